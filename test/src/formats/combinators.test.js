import {
  affix,
  createField,
  date,
  defineFormat,
  duration,
  fraction,
  mapFormat,
  mask,
  number,
  readable,
  showLast,
  text,
  unreadable,
} from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const plain = number({ locale: 'en-US' });

describe('defineFormat', () => {
  const parsing = (parse, more) => defineFormat({ parse, format: String, example: '12', ...more });
  it('hands parse normalised text, or raw text when asked', () => {
    expect(
      outcome(
        pasted(
          parsing((entered) => entered),
          ' １２ ',
        ),
      ),
    ).toBe('12');
    expect(
      outcome(
        pasted(
          parsing((entered) => entered, { raw: true }),
          ' １２ ',
        ),
      ),
    ).toBe(' １２ ');
  });
  it.each([[0], [false], [{ ok: true, value: 1, more: 2 }]])('takes %j for a value', (value) =>
    expect(
      outcome(
        typed(
          parsing(() => value),
          'x',
        ),
      ),
    ).toEqual(value),
  );
  it.each([() => undefined, () => null, Number, (entered) => new Date(entered), JSON.parse])(
    'takes a failure of %s for unreadable text',
    (parse) => {
      const field = typed(parsing(parse), 'x', { onError: (error) => expect.soft(error).toBeUndefined() });
      expect(field.getSnapshot().error).toEqual({
        code: 'syntax',
        message: 'Enter a valid value, such as 12.',
      });
    },
  );
  it('passes on a reading, and the message of a plain Error', () => {
    expect(
      outcome(
        typed(
          parsing(() => unreadable('incomplete')),
          'x',
        ),
      ),
    ).toEqual({ error: 'incomplete' });
    expect(
      outcome(
        typed(
          parsing(() => readable(null)),
          'x',
        ),
      ),
    ).toBe(null);
    const throwing = parsing(() => {
      throw new Error('Enter a colour.');
    });
    expect(typed(throwing, 'x').getSnapshot().error.message).toBe('Enter a colour.');
  });
  it('keeps other members, and drops shaping with live: false', () => {
    const more = { step: (value, count) => value + count, shape: () => null };
    expect(outcome(typed(parsing(Number, more), '5↑'))).toBe(1);
    expect(outcome(typed(parsing(Number, { ...more, live: false }), '5↑'))).toBe(6);
  });
});

describe('mapFormat', () => {
  const day = mapFormat(date({ locale: 'en-GB' }), {
    to: (iso) => new Date(`${iso}T00:00Z`),
    from: (value) => value.toISOString().slice(0, 10),
  });
  it('keeps shaping', () => {
    const field = typed(day, '09032026');
    expect([shown(field), outcome(field)]).toEqual(['09/03/2026|', new Date('2026-03-09')]);
  });
  it('keeps bounds and stepping', () => {
    const bounds = { max: new Date('2026-03-10') };
    expect(outcome(typed(day, '11032026', bounds))).toEqual({ error: 'tooHigh' });
    const field = focused({ format: day, value: new Date('2026-03-09'), ...bounds });
    field.select(1);
    expect(outcome(press(field, '↑↑↑'))).toEqual(new Date('2026-03-10'));
  });
  it('does not emit an equal value again', () => {
    const field = focused({ format: day, value: new Date('2026-03-09') });
    const values = [];
    field.value$.subscribe((value) => values.push(value));
    press(field, '⌫6⏎');
    expect(values).toHaveLength(1);
  });
  it('submits the inner value, follows the locale, and may refuse a value', () => {
    expect(day.toPlain(new Date('2026-03-09'))).toBe('2026-03-09');
    expect(day.fromPlain('2026-03-09')).toEqual(readable(new Date('2026-03-09')));
    const even = mapFormat(plain, { to: (n) => (n % 2 ? undefined : { n }), from: ({ n }) => n });
    expect(even.localize('de-DE').format({ n: 1234 })).toBe('1.234');
    expect(outcome(typed(even, '3'))).toEqual({ error: 'syntax' });
  });
});

describe('affix', () => {
  const score = affix(plain, { suffix: ' / 10' });
  const invoice = affix(text(), { prefix: 'INV-' });
  it.each([
    [score, '6', '6| / 10', 6],
    [score, '1234→→5', '12,345| / 10', 12345],
    [score, '6 / 10', '6| / 10', 6],
    [score, '6/10', '6| / 10', 6],
    [score, '6/12', '6| / 10', { error: 'incomplete' }],
    [score, '6⌫', '|', null],
    [score, '6⏎↑', '7| / 10', 7],
    [affix(fraction(), { suffix: ' in' }), '1 1/2 in', '1 1/2| in', 1.5],
    [affix(plain, { suffix: '000' }), '10', '10|000', 10],
    [affix(plain, { prefix: 'No. ' }), 'No. 5', 'No. 5|', 5],
    [affix(plain, { prefix: 'No. ' }), 'N', 'No. |', { error: 'incomplete' }],
    [affix(plain, { prefix: 'No. ' }), 'N⌫', '|', null],
    [affix(duration(), { prefix: 'T+' }), '013000', 'T+01:30:00|', 5400],
    [
      affix(mask('##-##', { mode: 'overwrite', filler: '_' }), { prefix: '<', suffix: '>' }),
      '123',
      '<12-3|_>',
      { error: 'incomplete' },
    ],
    [invoice, 'I7', 'INV-I7|', 'I7'],
    [invoice, 'INV-7', 'INV-7|', '7'],
  ])('%#: shapes typing', (format, keys, expected, value) => {
    const field = typed(format, keys);
    expect([shown(field), outcome(field)]).toEqual([expected, value]);
  });
  it.each(['6', '6 / 10', ' ６/10 '])('reads %j', (entered) =>
    expect(shown(pasted(score, entered))).toBe('6| / 10'),
  );
  it('keeps text with another suffix as it came', () => {
    const field = pasted(score, '6 / 12');
    expect([shown(field), outcome(field)]).toEqual(['6 / 12|', { error: 'syntax' }]);
  });
  it('does not find its suffix inside a number', () =>
    expect(outcome(pasted(affix(plain, { suffix: ' 10' }), '610'))).toBe(610));
  it('selects only the entry, and words bounds with the affixes', () => {
    const field = typed(score, '11', { max: 10 });
    field.select(0, 99);
    expect([shown(field), field.getSnapshot().error.message]).toEqual([
      '[11] / 10',
      'Enter 10 / 10 or less.',
    ]);
  });
});

describe('showLast', () => {
  const account = mask('####-####');
  it.each([
    [{ format: account, displayFormat: showLast(account, { count: 2 }) }],
    [{ format: showLast(account, { count: 2 }) }],
  ])('hides the start while unfocused', (options) => {
    const field = createField({ ...options, value: '12345678' });
    expect(field.getSnapshot().text).toBe('••••-••78');
    field.focus();
    expect(shown(press(field, '⌫9'))).toBe('1234-5679|');
    field.blur();
    expect(field.getSnapshot()).toMatchObject({ text: '••••-••79', value: '12345679' });
  });
  it('is sensitive, counts graphemes, and never shows a whole value', () => {
    const secret = showLast(text(), { count: 2, filler: '*' });
    expect([secret.sensitive, secret.format('a 🇸🇪b🇳🇴'), secret.format('ab')]).toEqual([true, '***b🇳🇴', '**']);
  });
  it('does not store its own hidden form', () =>
    expect(outcome(pasted(showLast(text()), '••••5678'))).toEqual({ error: 'syntax' }));
});

describe.each([
  ['affix', (inner) => affix(inner, { suffix: ' kg' }), ' kg'],
  ['mapFormat', (inner) => mapFormat(inner, { to: (n) => n, from: (n) => n }), ''],
  ['showLast', showLast, ''],
  ['defineFormat', defineFormat, ''],
])('%s passes on', (_, wrap, suffix) => {
  const inner = {
    format: String,
    parse: (entered) => (entered === 'x' ? duration().parse('1:75:00') : readable(1, 'ambiguous')),
    locale: 'de',
    shorthand: true,
    sensitive: true,
    hint: (language) => language,
    isFormula: (entered) => entered === '1+1',
  };
  const format = wrap(inner);
  it('doubts', () => expect(pasted(format, `1${suffix}`).getSnapshot().adjusted.reason).toBe('ambiguous'));
  it('phrases', () => {
    const field = pasted(format, 'x', { messages: { 'duration.range': 'Under 60.' } });
    expect(field.getSnapshot().message).toBe('Under 60.');
  });
  it('the other members', () => {
    expect(format).toMatchObject({ locale: 'de', shorthand: true, sensitive: true });
    expect([format.hint('fr'), format.isFormula(`1+1${suffix}`)]).toEqual([`fr${suffix}`, true]);
  });
});

it.each([
  ['parse', () => defineFormat({ format: String })],
  ['from', () => mapFormat(plain, { to: String })],
  ['format', () => affix(number, { prefix: '#' })],
  ['prefix', () => affix(plain, {})],
  ['count', () => showLast(plain, { count: -1 })],
  ['filler', () => showLast(plain, { filler: '' })],
])('names the wrong option %s', (name, make) => expect(make).toThrow(`"${name}"`));
