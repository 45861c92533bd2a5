import fc from 'fast-check';
import { calculator, number, numberPattern } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { fuzzing } from '../../fuzzing.js';
import { focused, outcome, press, shown } from '../../typist.js';

const LOCALES =
  'en-US en-IN de-DE de-CH fr-FR nl-NL da-DK sv-SE pt-BR es-PA ar-EG he-IL fa-IR ja-JP fy-NL'.split(' ');
const STYLES = [
  {},
  { style: 'currency', currency: 'USD' },
  { style: 'currency', currency: 'DKK' },
  { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
  { style: 'percent', maximumFractionDigits: 2 },
  { style: 'unit', unit: 'kilometer-per-hour' },
];
const formats = fc
  .tuple(fc.constantFrom(...LOCALES), fc.constantFrom(...STYLES))
  .map(([locale, style]) => ({ locale, ...style }));
const cents = fc.oneof(
  fc.integer({ min: -1e12, max: 1e12 }),
  fc.integer({ min: -99, max: 99 }).map((count) => count * 1e7),
);
const amounts = cents.filter((count) => Math.abs(count) > 1000).map((count) => count / 100);
const usd = number({ locale: 'en-US', style: 'currency', currency: 'USD' });

/** Cuts a range as a browser does, and gives what the clipboard then holds. */
function cut(field, from, to) {
  const { text } = field.getSnapshot();
  field.select(from, to);
  field.replace(from, to, '', 'cut');
  return text.slice(from, to);
}

function rangeIn(field, a, b) {
  const size = field.getSnapshot().text.length + 1;
  return [a % size, b % size].sort((x, y) => x - y);
}

function expectQuietly(field, value, note) {
  expect({ value: outcome(field), adjusted: field.getSnapshot().adjusted }, note).toEqual({
    value,
    adjusted: null,
  });
}

/** All the digits with half a label or one bracket may be an error or in doubt: 5 k could be anybody's text, and not 5 kr cut short. */
function expectCutGoesBack(field, from, to) {
  const { text, value } = field.getSnapshot();
  const piece = cut(field, from, to);
  const tookAllDigits = !/\p{N}/u.test(field.getSnapshot().text);
  field.insert(piece, 'paste');
  const mayBeForeign = tookAllDigits && piece !== text && /[\p{L}\p{Sc}()]/u.test(piece);
  const { error, adjusted } = field.getSnapshot();
  if (!mayBeForeign || !(error || adjusted?.reason === 'ambiguous'))
    expectQuietly(field, value, `${piece} of ${text}`);
}

describe('a piece of the field’s own text', () => {
  it.each([
    ['a number', number],
    ['a register', (options) => number({ ...options, entry: 'register', maximumFractionDigits: 2 })],
    ['a calculator', (options) => calculator(number(options))],
  ])('is cut from %s and pasted back without changing it', (_, make) => {
    const law = (options, value, a, b) => {
      const field = focused({ format: make(options), value });
      const [from, to] = rangeIn(field, a, b);
      const { text } = field.getSnapshot();
      // A piece with no digit is covered below.
      fc.pre(/\p{N}/u.test(text.slice(from, to)));
      expectCutGoesBack(field, from, to);
    };
    fc.assert(fc.property(formats, amounts, fc.nat(), fc.nat(), law), fuzzing(250));
  });

  it.each([
    [usd, -1234567.5],
    [number({ locale: 'en-US', style: 'currency', currency: 'USD', currencySign: 'accounting' }), -1000.05],
    [number({ locale: 'de-CH', style: 'currency', currency: 'CHF' }), -10500],
    [number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }), 1234.5],
    [number({ locale: 'da-DK', style: 'currency', currency: 'DKK' }), 1234.5],
    [number({ locale: 'en-IN' }), 123456789],
    [numberPattern('#,####.00;#,####.00 CR', { locale: 'en-US' }), -123456789],
  ])('goes back from every range of text %#', (format, value) => {
    const text = format.format(value);
    for (let from = 0; from < text.length; from++)
      for (let to = from + 1; to <= text.length; to++)
        expectCutGoesBack(focused({ format, value }), from, to);
  });

  it.each([
    [{ locale: 'da-DK', style: 'unit', unit: 'kilometer-per-hour' }, 1e6, '.000 k'],
    [{ locale: 'fy-NL', style: 'currency', currency: 'USD' }, -1e6, '000.000,00-'],
  ])('is not taken for a sum in a calculator %#', (options, value, piece) => {
    const field = focused({ format: calculator(number(options)), value });
    const from = field.getSnapshot().text.replace(/\s/g, ' ').indexOf(piece);
    expect(from).toBeGreaterThan(0);
    expectCutGoesBack(field, from, from + piece.length);
  });

  it('keeps its digits as digits wherever it is dragged to', () => {
    const law = (locale, value, a, b, target) => {
      const format = number({ locale, numberingSystem: 'latn' });
      const field = focused({ format, value });
      const piece = cut(field, ...rangeIn(field, a, b));
      const { text } = field.getSnapshot();
      fc.pre(!!piece && !!text);
      const at = target % (text.length + 1);
      field.select(at);
      field.insert(piece, 'drop');
      const digits = (text.slice(0, at) + piece + text.slice(at)).replace(/\D/g, '');
      expectQuietly(field, Number(digits), `${piece} into ${text} at ${at}`);
    };
    const values = fc.integer({ min: 1000, max: 1e13 });
    fc.assert(
      fc.property(fc.constantFrom(...LOCALES), values, fc.nat(), fc.nat(), fc.nat(), law),
      fuzzing(400),
    );
  });

  it('is not confused with decimals that are pasted after a number', () => {
    const field = focused({ format: number({ locale: 'en-US' }), value: 12 });
    field.insert(',5', 'paste');
    expectQuietly(field, 12.5);
  });
});

it('never reads a group mark of its own as a decimal mark, whatever digits come and go', () => {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(...'⌫⌦0159'));
  const law = (locale, value, edits) => {
    const field = focused({ format: number({ locale, numberingSystem: 'latn' }), value });
    for (const [at, key] of edits) {
      field.select(at % (field.getSnapshot().text.length + 1));
      press(field, key);
    }
    const digits = field.getSnapshot().text.replace(/\D/g, '');
    expectQuietly(field, digits ? Number(digits) : null);
  };
  const cases = [
    fc.constantFrom(...LOCALES),
    fc.integer({ min: 1000, max: 1e8 }),
    fc.array(edit, { maxLength: 6 }),
  ];
  fc.assert(fc.property(...cases, law), fuzzing(300));
});

it('says so when, with no shaping, a mark may be what is left of its own', () => {
  const format = number({ locale: 'en-US', live: false });
  for (const keys of ['⌫', '5']) {
    const field = press(focused({ format, value: 1234 }), `${keys}⏎`);
    expect(field.getSnapshot().adjusted?.reason).toBe('ambiguous');
  }
});

describe('a zero', () => {
  it('gives way to an entry at either end and beside its first digit, in any locale', () => {
    const law = (options, value, place, source) => {
      const format = number(options);
      const field = focused({ format, value: 0 });
      const { text } = field.getSnapshot();
      const first = text.search(/\p{N}/u);
      field.select([0, first, first + 1, text.length][place]);
      const entry = String(value).replace('.', format.decimalMark);
      if (source === 'type') press(field, entry);
      else field.insert(entry, source);
      expectQuietly(
        field,
        options.style === 'percent' ? Number(`${value}e-2`) : value,
        `${entry} in ${text}`,
      );
    };
    const cases = [
      formats,
      fc.constantFrom(25, 7.5, -3, 0.05, 1200),
      fc.nat(3),
      fc.constantFrom('type', 'paste'),
    ];
    fc.assert(fc.property(...cases, law), fuzzing(300));
  });

  it('takes decimals where the caret was put among them', () => {
    expect(outcome(press(focused({ format: usd, value: 0 }), '←←25'))).toBe(0.25);
  });

  it('stays when it is what a Backspace left of a larger number', () => {
    expect(shown(press(focused({ format: usd, value: 10 }), '←←←←⌫2'))).toBe('$2|0.00');
  });

  it.each(['standard', 'register'])('is not lost to a sign alone, in %s entry', (entry) => {
    const format = number({ locale: 'en-US', style: 'currency', currency: 'USD', entry });
    for (const keys of ['-', '+', '--'])
      expect(outcome(press(focused({ format, value: 0 }), keys)), keys).toBe(0);
    expect(shown(press(focused({ format, value: 0 }), '-25'))).toBe(
      entry === 'register' ? '-$0.25|' : '-$25|',
    );
  });

  it('can be deleted', () => expect(outcome(press(focused({ format: usd, value: 0 }), '⌫⌫⌫⌫'))).toBeNull());

  it('does not hide a doubt about what replaces it', () => {
    const field = press(focused({ format: usd, value: 0 }), '10.000⏎');
    expect(field.getSnapshot().adjusted).toEqual({ text: '10.000', reason: 'ambiguous' });
  });
});
