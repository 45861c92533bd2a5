import fc from 'fast-check';
import { affix, calculator, normalise, number, numberPattern, text } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { fuzzing, isQuick } from '../../fuzzing.js';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const sums = (locale, options) => calculator(number({ locale, ...options }));
const money = (locale, currency, options) => sums(locale, { style: 'currency', currency, ...options });
const en = sums('en-US');
const usd = money('en-US', 'USD');
const ledger = money('en-US', 'USD', { currencySign: 'accounting' });
const euros = money('de-DE', 'EUR');
const yen = money('ja-JP', 'JPY');
const rupees = money('en-IN', 'INR');

/** What Enter leaves, with the reason for a notice if there is one. */
function result(field) {
  const value = outcome(field);
  const reason = field.getSnapshot().adjusted?.reason;
  return value?.error ?? (reason ? [value, reason] : value);
}

describe.each(Object.entries({ typed, pasted }))('%s', (_, enter) => {
  it.each([
    ['100-20', usd, 80],
    ['100 + 50', usd, 150],
    ['3*(4-1)', usd, 9],
    ['0.1+0.2', en, 0.3],
    ['1/3*3', en, 1],
    ['12 × 3 ÷ 4 − 1', en, 8],
    ['3x4', en, 12],
    ['=5--3', en, 8],
    ['1e-3*1000', en, 1],
    ['200+10%', usd, 220],
    ['200-10%', usd, 180],
    ['200*7.125%', usd, 14.25],
    ['100+10%+10%', usd, 121],
    ['$1,000.50+$5', usd, 1005.5],
    ['$(5+2)', usd, 7],
    ['0.125*8', usd, 1],
    ['-5', usd, -5],
    ['45-', usd, -45],
    ['(45)', usd, -45],
    ['(45)+5', usd, 50],
    ['($45.00)+5', ledger, -40],
    ['(45)+5', ledger, [50, 'ambiguous']],
    ['1.000.000', usd, 1000000],
    ['1.000+2,5', euros, 1002.5],
    ['１００ー２０', yen, 80],
    ['5%+2%', sums('en-US', { style: 'percent' }), 0.07],
    ['5 km/h+3', sums('en-US', { style: 'unit', unit: 'kilometer-per-hour' }), 8],
    ['1,000+5', sums('en-US', { live: false }), 1005],
    ['1/8', calculator(numberPattern('0.00', { locale: 'en-US' })), [0.12, 'rounded']],

    ['2.5k', usd, 2500],
    ['$1.234K', usd, 1234],
    ['1.5M-2k', yen, 1498000],
    ['2 million', usd, 2000000],
    ['2,5 Mio. €', euros, 2500000],
    ['1 crore 20 lakh', rupees, 12000000],
    ['Rs.5L', rupees, 500000],
    ['3万円', yen, 30000],
    ['1億2千5百万', yen, 125000000],
    ['1만5천원', money('ko-KR', 'KRW'), 15000],
    ['3万5', yen, [30005, 'ambiguous']],
    ['5M', sums('id-ID'), [5e9, 'ambiguous']],
    ['5t', usd, [5e12, 'ambiguous']],
    ['5k', sums('en-US', { style: 'unit', unit: 'kilometer' }), [5000, 'ambiguous']],
    ['5 k', sums('sv-SE', { style: 'currency', currency: 'SEK' }), [5000, 'ambiguous']],
    ['500m', sums('en-US', { style: 'unit', unit: 'kilometer' }), [5e8, 'ambiguous']],
    ['۱۲/۵', sums('fa-IR'), [2.4, 'ambiguous']],

    ['10/3', usd, [3.33, 'rounded']],
    ['$10/3', usd, [3.33, 'rounded']],
    ['0.125*3', usd, [0.38, 'rounded']],
    ['10.000+5', usd, [15, 'ambiguous']],
    ['2/3', en, [0.666666666666667, 'rounded']],
    ['1/3', sums('en-US', { as: 'string' }), ['0.33333333333333333333', 'rounded']],
    ['7/2', sums('en-US', { as: 'bigint' }), [4n, 'rounded']],
    ['1/3', money('en-US', 'USD', { roundingMode: 'ceil' }), [0.34, 'rounded']],
    ['9007199254740992+1', sums('en-US', { as: 'string' }), '9007199254740993'],

    ['9007199254740992+1', en, 'precision'],
    ['(1.5)', sums('en-US', { maximumFractionDigits: 0 }), 'precision'],
    ['12.-', usd, 'ambiguous'],
    ['10%', usd, 'incomplete'],
    ['10%+200', usd, 'syntax'],
    ['5km', usd, 'syntax'],
    ['5+€4', usd, 'syntax'],
    ['0x10', en, 'syntax'],
    ['100 (20)', en, 'syntax'],
    ['5 1/2', en, 'syntax'],
  ])('%s', (entry, format, expected) => expect(result(enter(format, entry))).toEqual(expected));

  it.each([
    ['1/(2-2)', 'syntax', 'A number cannot be divided by zero.'],
    ['2*(3+4', 'incomplete', 'Close the bracket that is still open.'],
    ['2+3)', 'syntax', 'A bracket is closed that was never opened.'],
    ['2+', 'incomplete', 'Finish the calculation with a number.'],
    ['2+alert(1)', 'syntax', 'This cannot be calculated. Use numbers, brackets and the signs + − × ÷.'],
    [`${'('.repeat(51)}1${')'.repeat(51)}`, 'tooLong', 'Use at most 50 levels of brackets.'],
    [
      '1*1e999*1e999*1e999',
      'tooLong',
      'Enter a number with at most 1000 digits either side of the decimal mark.',
    ],
  ])('bad input %# is an error, and the text stays', (entry, code, message) => {
    const field = press(enter(usd, entry, { value: null }), '⏎');
    expect(field.getSnapshot()).toMatchObject({ text: entry, value: null, error: { code }, message });
  });

  it.skipIf(isQuick && enter === typed)('a very long sum is an error, and the text stays', () => {
    const entry = `1${'+123456789'.repeat(100)}`;
    expect(press(enter(usd, entry, { value: null }), '⏎').getSnapshot()).toMatchObject({
      text: entry,
      value: null,
      error: { code: 'tooLong' },
      message: 'A calculation can have at most 1000 characters.',
    });
  });
});

describe('in a field', () => {
  it('shows the result while the sum is typed, replaces it at commit, and undo brings it back', () => {
    const field = typed(usd, '100+5');
    expect(field.getSnapshot()).toMatchObject({ text: '100+5', message: '= $105.00', value: null });
    expect(press(field, '0⏎').getSnapshot()).toMatchObject({ text: '$150.00', message: '', value: 150 });
    expect(shown(press(field, '↶'))).toBe('100+50|');
  });

  it('refuses no key of a sum, even with allowInvalid: false', () => {
    const field = focused({ format: usd, allowInvalid: false });
    for (const key of '1000 - 2 * (1.5k + 10%)')
      expect(press(field, key).getSnapshot().message, key).toMatch(/^(=|$)/);
    expect(result(field)).toBe(-2300);
  });

  it('types and groups a plain number as the inner format does', () => {
    const law = (keys) => {
      const [sum, alone] = [usd, number(usd.recipe[1][1])].map((format) => typed(format, keys));
      expect([shown(sum), sum.getSnapshot().message]).toEqual([shown(alone), alone.getSnapshot().message]);
      expect(result(sum)).toEqual(result(alone));
    };
    const keys = fc.string({ unit: fc.constantFrom(...'0123456789.,⌫←'), maxLength: 12 });
    fc.assert(
      fc.property(
        fc.tuple(fc.constantFrom('', '-'), keys).map((parts) => parts.join('')),
        law,
      ),
      fuzzing(100),
    );
  });

  it.each([
    [usd, 1200, '+50', '1200.00+50|', 1250],
    [usd, 1200, '-50', '1200.00-50|', 1150],
    [usd, 1200, '+⌫', '$1,200.00|', 1200],
    [usd, 1200, '←←←←←←←←3*', '3*|1200.00', 3600],
    [usd, 1200, '←←←←←←←←-', '-|$1,200.00', -1200],
    [ledger, -45, '*2', '-45.00*2|', -90],
    [euros, 1200.5, '+0,5', '1200,50+0,5|', 1201],
    [money('en-US', 'USD', { entry: 'register' }), 0.05, '*3', '0.05*3|', 0.15],
    [money('en-US', 'USD', { entry: 'register' }), 1, '+50', '1.00+50|', [51, 'ambiguous']],
  ])('goes on from a committed value: case %#', (format, value, keys, expected, stored) => {
    const field = press(focused({ format, value }), keys);
    expect([shown(field), result(field)]).toEqual([expected, stored]);
  });

  it('takes a sum from an input method in pieces', () => {
    const field = focused({ format: en });
    for (const piece of ['１００－', '２０']) field.insert(piece, 'compose');
    expect(result(field)).toBe(80);
  });

  it('has the bounds, steps and plain text of the inner format', () => {
    expect(result(typed(usd, '60*2', { max: 100 }))).toBe('tooHigh');
    expect(result(typed(usd, '60*2↑', { step: 0.5 }))).toBe(120.5);
    expect([usd.toPlain(1234.5), usd.fromPlain('1234.5').value, usd.fromPlain('1+2').ok]).toEqual([
      '1234.5',
      1234.5,
      false,
    ]);
  });

  it('has a recipe, and moves to another locale', () => {
    expect(en.recipe).toEqual(['calculator', ['number', { locale: 'en-US' }]]);
    expect(en.localize('de-DE').parse('1,5 Mio.').value).toBe(1500000);
  });

  it.each([undefined, text(), affix(number(), { suffix: ' kg' })])(
    'takes only a number format: %#',
    (format) => {
      expect(() => calculator(format)).toThrow(/"format" must be made by number/);
    },
  );
});

it('reads Intl’s own compact notation', () => {
  const locales =
    'en en-IN de fr es pt it nl sv da pl ru uk tr ar he hi ja ko zh zh-Hant th vi id sw ca'.split(' ');
  for (const locale of locales)
    for (const compactDisplay of ['short', 'long']) {
      const intl = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay });
      const format = sums(locale);
      for (let value = 2500; value < 1e14; value *= 10)
        expect(format.parse(intl.format(value)).value, `${locale} ${intl.format(value)}`).toBe(value);
    }
});

describe('random expressions', () => {
  // The oracle works on a tree and on fractions of bigints, and shares nothing with the reader.
  const OPERATIONS = {
    '+': ([a, b], [c, d]) => [a * d + c * b, b * d],
    '-': ([a, b], [c, d]) => [a * d - c * b, b * d],
    '*': ([a, b], [c, d]) => [a * c, b * d],
    '/': ([a, b], [c, d]) => [a * d, d && b * c],
  };
  const SPELLINGS = { '+': '++＋', '-': '-−－', '*': '*×⋅', '/': '/÷∕' };
  const rank = ({ operator }) => (operator ? ('+-'.includes(operator) ? 1 : 2) : 3);
  const leaf = fc.record({
    cents: fc.oneof(
      fc.integer({ min: -9, max: 9 }).map((n) => n * 100),
      fc.integer({ min: -1e8, max: 1e8 }),
    ),
    thousands: fc.boolean(),
  });
  const { branch } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 3 }, leaf, tie('branch')),
    branch: fc.record({
      operator: fc.constantFrom(...'+-*/'),
      left: tie('tree'),
      right: tie('tree'),
      spelling: fc.nat(2),
      space: fc.constantFrom('', ' '),
    }),
  }));

  const exactly = (node) =>
    node.operator
      ? OPERATIONS[node.operator](exactly(node.left), exactly(node.right))
      : [BigInt(node.cents) * (node.thousands ? 1000n : 1n), 100n];

  function write(node, intl, least = 0) {
    if (!node.operator) return intl.format(node.cents / 100) + (node.thousands ? 'k' : '');
    const sides = [write(node.left, intl, rank(node)), write(node.right, intl, rank(node) + 1)];
    const written = sides.join(node.space + SPELLINGS[node.operator][node.spelling] + node.space);
    return rank(node) < least ? `(${written})` : written;
  }

  /** Rounded to cents, half away from zero. */
  function expected([n, d]) {
    if (!d) return 'syntax';
    const [top, bottom] = [n < 0n ? -n : n, d < 0n ? -d : d];
    const cents = (top * 200n + bottom) / (bottom * 2n);
    const digits = String(cents)
      .padStart(3, '0')
      .replace(/\d\d$/, '.$&')
      .replace(/\.?0*$/, '');
    const value = cents && n < 0n !== d < 0n ? `-${digits}` : digits;
    return (top * 100n) % bottom ? [value, 'rounded'] : value;
  }

  it.each(Object.entries({ typed, pasted }))('agree with exact fractions when %s', (_, enter) => {
    const law = (locale, tree) => {
      const format = sums(locale, { as: 'string', maximumFractionDigits: 2 });
      const entry = write(tree, new Intl.NumberFormat(locale));
      const [found, right] = [result(enter(format, entry)), expected(exactly(tree))];
      // Two rising numbers may be a range, and three a date. The sum stands, with a notice.
      const mayBeNoSum =
        /^[^-/]+-[^-/]+$|^\d+( ?[-/] ?\d+){1,2}$/.test(normalise(entry)) && found[1] === 'ambiguous';
      expect(found, entry).toEqual(mayBeNoSum ? [[right].flat()[0], 'ambiguous'] : right);
    };
    const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'ar-EG');
    fc.assert(fc.property(locales, branch, law), fuzzing(enter === typed ? 60 : 300));
  });
});
