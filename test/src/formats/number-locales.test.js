import fc from 'fast-check';
import { number } from 'fieldwright';
import { expect, it } from 'vitest';
import { isLong, sampled, seed } from '../../fuzzing.js';
import { outcome, pasted, press, typed } from '../../typist.js';

const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const pairs = letters.flatMap((a) => letters.map((b) => a + b));
const languages = Intl.NumberFormat.supportedLocalesOf([
  ...pairs,
  ...pairs.flatMap((ab) => letters.map((c) => ab + c)),
]);
const regions = pairs.map((pair) => pair.toUpperCase());

const bases = [...new Set(languages.map((tag) => new Intl.Locale(tag).language))];

/** These languages, and every regional or script form of one that Intl keeps data of its own for. */
function localesOf(chosen) {
  const resolve = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale;
  const known = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const places = [...regions.filter((region) => known.of(region)), '001', '150', '419'];
  const forms = [
    ...places,
    'Latn',
    'Cyrl',
    'Arab',
    'Hans',
    'Hant',
    'Adlm',
    'Deva',
    'Beng',
    'Guru',
    'Tfng',
    'Olck',
  ];
  return [...new Set(chosen.flatMap((base) => [base, ...forms.map((form) => resolve(`${base}-${form}`))]))];
}

const STYLES = {
  decimal: [{}, 3],
  currency: [{ style: 'currency', currency: 'EUR' }, 2],
  'currency name': [{ style: 'currency', currency: 'USD', currencyDisplay: 'name' }, 2],
  accounting: [{ style: 'currency', currency: 'USD', currencySign: 'accounting' }, 2],
  percent: [{ style: 'percent', maximumFractionDigits: 1 }, 3],
  unit: [{ style: 'unit', unit: 'kilometer-per-hour' }, 3],
  'long unit': [{ style: 'unit', unit: 'meter', unitDisplay: 'long' }, 3],
  scientific: [{ notation: 'scientific', maximumFractionDigits: 15 }, 8],
};

/** Each has digits, marks, signs or words that few others have. */
const AWKWARD =
  'ar-EG ar-MA fa he ccp ff-Adlm de-CH de-AT fr fr-CH en-IN es pt-CV sv nl fy sw si tr eu'.split(' ');
const locales = [...new Set([...sampled(AWKWARD), ...sampled(localesOf(sampled(bases, 40)), 50)])];

it('finds hundreds of locales to try', () => {
  expect(bases.length).toBeGreaterThan(200);
  if (isLong) expect(locales.length).toBeGreaterThan(500);
});

it.each(Object.entries(STYLES))("reads back Intl's own %s output in every locale", (_, [options, places]) => {
  const values = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.integer({ min: -(10 ** 12), max: 10 ** 12 }).map((count) => Number(`${count}e-${places}`)),
    fc.integer({ min: -99_999, max: 99_999 }).map((count) => Number(`${count}e-${places}`)),
  );
  locales.forEach((locale, index) => {
    const format = number({ locale, ...options });
    const intl = new Intl.NumberFormat(locale, options);
    const readsBack = (value) => {
      const written = intl.format(value);
      // Intl drops the sign where it writes "one metre" as a word.
      if (value < 0 && written === intl.format(-value)) return;
      const field = pasted(format, written);
      expect(outcome(field), `${locale} ${written}`).toBe(value);
      // The committed text is Intl's too, and can be edited without changing its meaning.
      if (/\p{N}/u.test(written)) expect(field.getSnapshot().text, locale).toBe(written);
      field.select(field.getSnapshot().text.length);
      expect(outcome(press(field, '--')), `${locale} ${written} edited`).toBe(value);
    };
    fc.assert(fc.property(values, readsBack), { seed: seed + index, numRuns: 5, endOnFailure: true });
  });
});

it.each(['decimal', 'currency', 'accounting', 'percent'])(
  'reads %s text typed key by key in every locale',
  (style) => {
    const [options] = STYLES[style];
    for (const locale of locales) {
      const format = number({ locale, ...options });
      for (const value of [-1234567.5, 1234, 0.25])
        expect(outcome(typed(format, format.format(value))), `${locale} ${format.format(value)}`).toBe(value);
    }
  },
);
