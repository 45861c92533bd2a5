import fc from 'fast-check';
import * as fieldwright from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { fuzzing } from '../../fuzzing.js';
import { focused, outcome, pasted, press, typed } from '../../typist.js';

const { affix, defineFormat, duration, email, fraction, ipv4, list, mapFormat, number, showLast, text, url } =
  fieldwright;
const plain = number({ locale: 'en-US' });
const ratio = fc
  .tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: 1, max: 1e4 }))
  .map(([a, b]) => a / b);
const cents = fc.integer({ min: -1e9, max: 1e9 }).map((count) => count / 100);
const LABELS = [
  'Niger',
  'Nigeria',
  'New York',
  'New Zealand',
  'Åland',
  'Straße',
  '日本',
  '한국',
  'mW',
  'MW',
  '🇸🇪 Sweden',
];
const hex = {
  parse: (entered) => (/^[\da-f]+$/.test(entered) ? parseInt(entered, 16) : undefined),
  format: (n) => n.toString(16),
};

/** Each format as a function of its options, and the values that it holds. */
const FORMATS = {
  email: [email, fc.emailAddress().filter((address) => address.length < 255)],
  url: [
    url,
    fc.webUrl({ withQueryParameters: true, withFragments: true }).map((address) => new URL(address).href),
  ],
  ipv4: [ipv4, fc.ipV4()],
  fraction: [fraction, ratio],
  'improper fraction': [(options) => fraction({ improper: true, ...options }), ratio],
  duration: [duration, fc.nat(5e6)],
  'duration in minutes': [
    (options) => duration({ seconds: false, ...options }),
    fc.nat(1e5).map((n) => n * 60),
  ],
  list: [
    (options) =>
      list(
        LABELS.map((label, value) => ({ value, label })),
        options,
      ),
    fc.nat(LABELS.length - 1),
  ],
  defineFormat: [(options) => defineFormat({ ...hex, example: 'ff', ...options }), fc.nat()],
  mapFormat: [
    (options) => mapFormat(plain, { to: (n) => ({ n }), from: ({ n }) => n, ...options }),
    cents.map((n) => ({ n })),
  ],
  'affixed number': [(options) => affix(plain, { prefix: 'No. ', suffix: ' / 10', ...options }), cents],
  'affixed fraction': [(options) => affix(fraction(), { suffix: ' in', ...options }), ratio],
  'affixed text': [
    (options) => affix(text({ example: 'ann' }), { prefix: 'to:', suffix: '@example.com', ...options }),
    fc.stringMatching(/^[a-z]{1,8}$/),
  ],
  showLast: [(options) => showLast(ipv4(), options), fc.ipV4()],
};

const holds = (...args) => fc.assert(fc.property(...args), fuzzing(50, 2));
const revive = (recipe) =>
  fieldwright[recipe[0]](
    ...recipe.slice(1).map((arg, index) => (!index && /affix|showLast/.test(recipe[0]) ? revive(arg) : arg)),
  );

describe.each(
  Object.keys(FORMATS).flatMap((name) => [
    [name, true],
    [name, false],
  ]),
)('%s, live: %s', (name, live) => {
  const [make, values] = FORMATS[name];
  const format = make({ live });
  const written = (value) => focused({ format, value }).getSnapshot().text;

  it('parses what it formats', () =>
    holds(values, (value) => void expect(format.parse(written(value))).toEqual({ ok: true, value })));

  it('gives the same value typed as pasted', () =>
    holds(values, (value) => {
      expect(outcome(typed(format, written(value)))).toEqual(value);
      expect(outcome(pasted(format, written(value)))).toEqual(value);
    }));

  it('takes its own text key by key when invalid drafts are not allowed', () =>
    holds(values, (value) => {
      const [wary, free] = [focused({ format, allowInvalid: false }), focused({ format })];
      for (const key of written(value)) {
        [wary, free].forEach((field) => field.insert(key));
        if (live && name !== 'defineFormat') expect(wary.getSnapshot().text).toBe(free.getSnapshot().text);
      }
      expect([outcome(wary), wary.getSnapshot().message]).toEqual([value, '']);
    }));

  it('is emptied by Backspace from the end', () =>
    holds(values, (value) => {
      for (const field of [focused({ format, value }), typed(format, written(value))])
        expect(press(field, '⌫'.repeat(written(value).length)).getSnapshot().text).toBe('');
    }));

  it('keeps the caret inside the text, and never throws', () =>
    holds(
      values,
      fc.array(fc.constantFrom(...'0159 .:/-@Nnie½٣😀⌫⌫⌦←←←→↑↓↶⏎'), { maxLength: 30, size: 'max' }),
      (value, keys) => {
        const errors = [];
        const field = focused({ format, value, onError: (error) => errors.push(error) });
        for (const key of keys) {
          const { text, selection } = press(field, key).getSnapshot();
          expect(Object.values(selection).every((end) => end >= 0 && end <= text.length)).toBe(true);
        }
        expect(errors).toEqual([]);
      },
    ));

  it('reads its example, and its own plain text', () => {
    expect(format.parse(format.example).ok).toBe(true);
    if (format.fromPlain)
      holds(
        values,
        (value) => void expect(format.fromPlain((format.toPlain ?? String)(value)).value).toEqual(value),
      );
  });

  if (!live)
    it('leaves text as typed', () => expect(typed(format, '1234 x,y').getSnapshot().text).toBe('1234 x,y'));

  if (!name.endsWith('Format'))
    it('is made again by its recipe', () => {
      const again = revive(JSON.parse(JSON.stringify(format.recipe)));
      expect(!!again.shape).toBe(live);
      holds(values, (value) => void expect(again.format(value)).toBe(format.format(value)));
    });
});
