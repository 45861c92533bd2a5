// Formats under every pair of their own options, as `[name, format, values]`, and every pair of a field's options.
import * as fw from 'fieldwright';
import { withNameCompletion } from '../src/formats/name-completion.js';

/** None, each one and every two of some named options, as `[name, options]`. Two that set the same member are no pair. */
function pairsOf(named) {
  const all = Object.entries(named);
  const pairs = all.flatMap(([name, options], at) =>
    all
      .slice(at + 1)
      .filter(([, other]) => !Object.keys(other).some((key) => key in options))
      .map(([otherName, other]) => [`${name}, ${otherName}`, { ...options, ...other }]),
  );
  return [['', {}], ...all, ...pairs];
}

const NUMBERS = pairsOf({
  register: { entry: 'register' },
  'own separators': { groupSeparator: ' ', decimalSeparator: '.' },
  'swapped separators': { groupSeparator: '.', decimalSeparator: ',' },
  'no groups': { groupSeparator: '', decimalSeparator: '.' },
  'minor units': { minorUnits: true },
  accounting: { currencySign: 'accounting' },
  'not live': { live: false },
}).flatMap(([name, options]) =>
  Object.entries({ 'en-US': 'USD', 'de-DE': 'EUR' }).map(([locale, currency]) => [
    `${currency} ${name}`,
    fw.number({ locale, style: 'currency', currency, ...options }),
    [-45000, 105, 1250, 700, 123456, 12500000].map((cents) => (options.minorUnits ? cents : cents / 100)),
  ]),
);

const PATTERNS = [
  ['(###) ###-####', '2025550143', '3035550199'],
  ['0# ## ## ## ##', '612345678', '140506070'],
  ['##/##/20##', '030927', '122031'],
  ['UUU-####', 'ABC1234', 'XYZ0987'],
];

const MASKS = pairsOf({
  eager: { eager: true },
  function: { mode: 'insert' },
  overwrite: { mode: 'overwrite' },
  literals: { keepLiterals: true },
}).flatMap(([name, options]) =>
  PATTERNS.map(([pattern, ...values]) => {
    const format = fw.mask(options.mode === 'insert' ? () => pattern : pattern, options);
    return [`${pattern} ${name}`, format, values.map((value) => format.fromPlain(value).value)];
  }),
);

const byLeadingOne = (entered) => (entered[0] === '1' ? '1 (###) ###-####' : '(###) ###-####');

const DAYS = ['2027-03-09', '2027-12-25', '2031-07-04'];
const TIMES = ['01:45', '09:30', '13:05', '22:15'];
const ENDS = [
  ['date', fw.date({ locale: 'en-US' }), DAYS],
  ['German date', fw.date({ locale: 'de-DE' }), DAYS],
  ['month in words', fw.date({ locale: 'en-US', month: 'long' }), DAYS],
  ['weekday', fw.date({ locale: 'en-US', weekday: 'short' }), DAYS],
  ['full date', fw.date({ locale: 'en-GB', dateStyle: 'full' }), DAYS],
  ['12-hour time', fw.time({ locale: 'en-US' }), TIMES],
  ['24-hour time', fw.time({ locale: 'en-GB' }), TIMES],
];

const RANGES = pairsOf({ open: { open: true }, overnight: { overnight: true } }).flatMap(([name, options]) =>
  ENDS.filter(([, , values]) => !options.overnight || values === TIMES).map(
    ([kind, inner, [first, second, third]]) => [
      `range of ${kind} ${name}`,
      fw.dateRange(inner, options),
      [
        `${first}/${second}`,
        options.overnight ? `${third}/${first}` : `${second}/${third}`,
        ...(options.open ? [`${second}/..`, `../${third}`] : []),
      ],
    ],
  ),
);

const byParts = ([name, format, values]) =>
  withNameCompletion(format) === format ? [] : [[`${name} by parts`, withNameCompletion(format), values]];

export const FORMAT_PAIRS = [
  ...NUMBERS,
  ...MASKS,
  ...[false, true].map((eager) => [
    `mask by a leading 1, eager ${eager}`,
    fw.mask(byLeadingOne, { eager }),
    ['12025550143', '3035550199'],
  ]),
  ...ENDS,
  ...RANGES,
  ...[...ENDS, ...RANGES].flatMap(byParts),
  ['code', fw.oneTimeCode(6, { groups: [3, 3] }), ['012345', '998877']],
  ['code with letters', fw.oneTimeCode(6, { letters: true }), ['A1B2C3', 'XK7XK9']],
  ['dollar sign', fw.affix(fw.number({ locale: 'en-US' }), { prefix: '$' }), [-5, 12.5, -1234.56]],
];

/** Every pair of a field's options. The bounds are as tight as the values allow, so that keys pass through values outside them. */
export function fieldPairs(format, values) {
  const order = format.rangeEnds?.format ?? format;
  const ends = values.flatMap((value) => format.rangeEnds?.of(value) ?? value).sort(order.compare);
  return pairsOf({
    allowInvalid: { allowInvalid: false },
    strict: { strict: true },
    keepTyped: { keepTyped: true },
    bounds: { min: ends[0], max: ends.at(-1) },
    required: { required: true },
  }).map(([, options]) => options);
}
