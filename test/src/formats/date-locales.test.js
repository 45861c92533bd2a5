import fc from 'fast-check';
import { date, time } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { isLong, sampled, seed } from '../../fuzzing.js';
import { pasted, typed } from '../../typist.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const SCRIPTS = 'Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Mtei Nkoo Olck Orya Telu Tfng Vaii'.split(' ');
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const supported = (tags) =>
  [...new Set(Intl.DateTimeFormat.supportedLocalesOf(tags))].filter((tag) => !tag.includes('-'));

/** Intl does not list its locales, so this asks it about every language, and then their scripts and regions. */
function everyLocale() {
  const has = (tag) => new Intl.DisplayNames(tag, { type: 'region' }).resolvedOptions().locale === tag;
  const withEach = (endings) => (tag) => [tag, ...endings.map((ending) => `${tag}-${ending}`).filter(has)];
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const regions = [...PAIRS.map((pair) => pair.toUpperCase()), '001', '150', '419'].filter((it) =>
    names.of(it),
  );
  return supported([...PAIRS, ...PAIRS.flatMap((pair) => LETTERS.map((letter) => pair + letter))])
    .flatMap(withEach(SCRIPTS))
    .flatMap(withEach(regions));
}

const AWKWARD = 'ky mt ug rw zu oc ckb ckb-IR haw zh-SG zh-TW fr-CA'.split(' ');
const LOCALES = isLong
  ? everyLocale()
  : [...new Set([...sampled(AWKWARD), ...sampled(supported(PAIRS), 12)])];

/** Some style of these has marks or numbers that are no part of a date elsewhere, and gives an error or a notice. */
const ODD = /^(bo|dz|mgo|tok|vai-Latn|yo|yrl)\b/;

const minutes = fc.noBias(fc.integer({ min: Date.UTC(1990, 0) / 60_000, max: Date.UTC(2040, 0) / 60_000 }));
/** The first has a day that could be a month, and the second one that could be a year. */
const instantsFor = (index) => [
  new Date('2026-04-07T15:20:00Z'),
  new Date('2025-10-23T00:05:00Z'),
  new Date(fc.sample(minutes, { seed: seed + index, numRuns: 1 })[0] * 60_000),
];
const write = (locale, options, instant) => instant.toLocaleString(locale, { ...options, timeZone: 'UTC' });

function left(field) {
  field.blur();
  const { value, message } = field.getSnapshot();
  return { value, message };
}

describe.each(LOCALES.map((locale, index) => [locale, instantsFor(index)]))('%s', (locale, instants) => {
  it("reads Intl's four date styles and its short and medium times, typed and pasted", () => {
    for (const instant of instants) {
      const [day, minute] = instant.toISOString().slice(0, 16).split('T');
      const cases = [
        ...['short', 'medium', 'long', 'full'].map((dateStyle) => [date, { dateStyle }, day]),
        ...['short', 'medium'].map((timeStyle) => [time, { timeStyle }, minute]),
      ];
      for (const [make, style, value] of cases) {
        const text = write(locale, style, instant);
        for (const enter of [pasted, typed]) {
          const result = left(enter(make({ locale }), text));
          if (result.message && ODD.test(locale)) continue;
          expect.soft(result, `${enter.name} ${text}`).toEqual({ value, message: '' });
        }
      }
    }
  });

  it("takes Intl's default date rightly, or says so", () => {
    for (const instant of instants.slice(0, 2)) {
      const text = instant.toLocaleDateString(locale, { timeZone: 'UTC' });
      for (const enter of [pasted, typed]) {
        const { value, message } = left(enter(date({ locale }), text));
        if (!message) expect.soft(value, `${enter.name} ${text}`).toBe(instant.toISOString().slice(0, 10));
      }
    }
  });

  it('takes its own text key by key under allowInvalid: false', () => {
    const cases = [
      [date({ locale }), '1996-02-29'],
      [date({ locale, dateStyle: 'full' }), '2026-04-07'],
      [time({ locale }), '15:20'],
    ];
    for (const [format, value] of cases) {
      const text = format.format(value);
      expect.soft(left(typed(format, text, { allowInvalid: false })), text).toEqual({ value, message: '' });
    }
  });
});
