import fc from 'fast-check';
import { date, datePattern, dateTime, relativeDates, time, zonedDateTime } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { fuzzing, sampled } from '../../fuzzing.js';
import { focused, outcome, pasted, press, typed } from '../../typist.js';

const LOCALES =
  `en-US en-GB en-CA en-IN de-DE fr-FR fr-CA es-ES es-MX pt-BR it-IT nl-NL sv-SE da-DK fi-FI pl-PL cs-CZ
  hu-HU hr-HR bg-BG ru-RU uk-UA el-GR tr-TR lt-LT eu-ES ky-KG he-IL ar-EG fa-IR ps-AF hi-IN bn-BD mr-IN my-MM th-TH
  vi-VN ja-JP ko-KR zh-CN zh-TW`.split(/\s+/);

const instants = fc
  .integer({ min: Date.UTC(1900, 0) / 1000, max: Date.UTC(2099, 11, 31) / 1000 })
  .map((seconds) => new Date(seconds * 1000));
const day = (instant) => instant.toISOString().slice(0, 10);
const minute = (instant) => instant.toISOString().slice(11, 16);
const second = (instant) => instant.toISOString().slice(11, 19);
const dayAndMinute = (instant) => `${day(instant)}T${minute(instant)}:00`;
const dayAndSecond = (instant) => `${day(instant)}T${second(instant)}`;

function expectCaretInside(field) {
  const { text, selection } = field.getSnapshot();
  for (const end of [selection.anchor, selection.head]) expect(end >= 0 && end <= text.length).toBe(true);
}

function checkLaws(format, valueOf) {
  const laws = fc.property(instants, (instant) => {
    const value = valueOf(instant);
    const text = format.format(value);
    expect(format.parse(text), text).toEqual({ ok: true, value });
    expect(outcome(pasted(format, text)), `pasting ${text}`).toBe(value);
    const field = typed(format, text);
    expect(field.getSnapshot().error, `typing ${text} gave ${field.getSnapshot().text}`).toBe(null);
    expect(outcome(field), `typing ${text}`).toBe(value);
    field.select(text.length);
    for (let presses = 0; presses < text.length; presses++) expectCaretInside(press(field, '⌫'));
    expect(field.getSnapshot().text, `erasing ${text}`).toBe('');
  });
  fc.assert(laws, fuzzing(2, 4));
}

describe.each(sampled(LOCALES))('%s', (locale) => {
  it('reads, types and erases what it writes', () => {
    checkLaws(date({ locale }), day);
    checkLaws(date({ locale, dateStyle: 'long' }), day);
    checkLaws(time({ locale }), minute);
    checkLaws(time({ locale, hour12: true, seconds: true }), second);
    checkLaws(dateTime({ locale }), dayAndMinute);
    checkLaws(dateTime({ locale, hour12: true }), dayAndMinute);
    checkLaws(dateTime({ locale, dateStyle: 'full', timeStyle: 'medium' }), dayAndSecond);
  });

  it("reads Intl's own output", () => {
    const cases = [
      // Kyrgyz has a default of year, day, month, which looks like an ISO date.
      ...(locale === 'ky-KG' ? [] : [[date, day, {}]]),
      ...['medium', 'long', 'full'].map((dateStyle) => [date, day, { dateStyle }]),
      [time, minute, { timeStyle: 'short' }],
      [time, minute, { timeStyle: 'short', hour12: true }],
      [dateTime, dayAndMinute, { dateStyle: 'long', timeStyle: 'short' }],
    ];
    for (const [make, valueOf, options] of cases) {
      const intl = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
      const reads = fc.property(instants, (instant) => {
        const text = intl.format(instant);
        expect(outcome(pasted(make({ locale }), text)), text).toBe(valueOf(instant));
      });
      fc.assert(reads, fuzzing(4, 10));
    }
  });

  it('writes a long date as Intl does', () => {
    const intl = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
    const format = date({ locale, dateStyle: 'long' });
    const spaced = (text) => text.replace(/\u202f/g, ' ');
    const alike = (instant) => void expect(format.format(day(instant))).toBe(spaced(intl.format(instant)));
    fc.assert(fc.property(instants, alike), fuzzing(10, 10));
  });
});

const PATTERNS = [
  ['yyyyMMdd', day],
  ['yyMMdd', day],
  ['M/d/yy', day],
  ['yy/MM/dd', day],
  ['dd-MMM-yyyy', day],
  ['EEE, d MMMM yyyy G', day],
  ['MM/yyyy', (instant) => day(instant).slice(0, 7)],
  ['Hmm', minute],
  ['kk:mm', minute],
  ['a K:mm', minute],
  ["H'h'mm'm'ss", second],
  ["yyyy-MM-dd'T'HH:mm:ss", dayAndSecond],
  ["M/d/yy 'at' h:mm a", dayAndMinute],
];

it.each(PATTERNS)('the pattern %s reads, types and erases what it writes', (pattern, valueOf) => {
  checkLaws(datePattern(pattern, { locale: 'en-US' }), valueOf);
});

describe('fuzzing', () => {
  const formats = fc.constantFrom(
    ...['en-US', 'de-DE', 'ko-KR', 'ar-EG', 'fa-IR', 'th-TH', 'bg-BG', 'ff-Adlm', 'ja', 'zh', 'ky'].flatMap(
      (locale) => [date, time, dateTime].map((make) => make({ locale })),
    ),
    ...PATTERNS.map(([pattern]) => datePattern(pattern, { locale: 'en-US' })),
    ...['en-US', 'ja'].flatMap((locale) => [
      relativeDates(date({ locale })),
      relativeDates(dateTime({ locale })),
      zonedDateTime({ locale, timeZone: 'America/New_York' }),
    ]),
  );
  const PIECES = [
    ...'0123459/.-:, TZ+(٣年😀\u200f',
    '12',
    '31',
    '2026',
    '1405',
    'pm',
    'AM',
    'Mar',
    'Monday',
    '오후',
    ...'h noon night 24:00 令和 R 元 時 晚上 半 tomorrow 明日 w ago GMT -04:00 2026-11-01T01:30 2026-03-08'.split(
      ' ',
    ),
  ];
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));

  function expectSound(format, value) {
    expect(format.adopt(value)).toBe(value);
    // An offset from before standard time leaves seconds, which only the text for editing shows.
    const { text, added } = format.draft?.(value) ?? { text: format.format(value) };
    expect(format.parse(text, added).value).toBe(value);
  }

  it('any text is a problem or a value that reads back', () => {
    const reads = fc.property(formats, fc.oneof(texts, fc.string({ unit: 'binary' })), (format, text) => {
      const reading = format.parse(text);
      if (reading.ok) expectSound(format, reading.value);
      else expect(reading.code).toMatch(/^(incomplete|syntax|ambiguous|precision|tooLong)$/);
    });
    fc.assert(reads, fuzzing(3000, 40));
  });

  it('any actions keep the caret inside the text and throw nothing', () => {
    const action = fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(...'0112234567890/.: ap+-hz⌫⌫⌦←→↑↓⏎↶') },
      fc.tuple(fc.nat(22), fc.nat(22)),
      fc.record({ text: texts, source: fc.constantFrom('paste', 'compose') }),
    );
    const acts = fc.property(
      formats,
      fc.boolean(),
      fc.boolean(),
      fc.array(action, { maxLength: 40, size: 'max' }),
      (format, filled, overwrite, actions) => {
        const errors = [];
        const value = filled ? format.parse(format.example).value : null;
        const field = focused({ format, value, overwrite, onError: (error) => errors.push(error) });
        for (const each of actions) {
          if (typeof each === 'string') press(field, each);
          else if (Array.isArray(each)) field.select(...each);
          else field.insert(each.text, each.source);
          expectCaretInside(field);
        }
        const stored = field.getSnapshot().value;
        if (stored !== null) expect(format.adopt(stored)).toBe(stored);
        field.select(field.getSnapshot().text.length);
        press(field, '⌫'.repeat(field.getSnapshot().text.length));
        expect(field.getSnapshot().text).toBe('');
        expect(errors).toEqual([]);
      },
    );
    fc.assert(acts, fuzzing(400, 4));
  });

  it('any pattern throws with its position or writes a text', () => {
    const pieces = fc.constantFrom(..."yMdEaHhKkmsSGLzq'/:. -1", 'yyyy', 'MM', 'MMM', 'dd', "''", "'at'");
    const parses = fc.property(fc.array(pieces, { maxLength: 8 }), (list) => {
      const pattern = list.join('');
      let format;
      try {
        format = datePattern(pattern, { locale: 'en-US' });
      } catch (error) {
        expect(error).toBeInstanceOf(SyntaxError);
        expect(error.position).toBeLessThanOrEqual(pattern.length);
        return;
      }
      expect(format.format('2026-12-31T13:45:30')).toBe(format.example);
      const reading = format.parse(format.example);
      if (reading.ok) expect(format.format(reading.value)).toMatch(/./);
    });
    fc.assert(parses, fuzzing(500, 20));
  });
});
