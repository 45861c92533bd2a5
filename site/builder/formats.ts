import { call, type Call, type Options } from './call.js';
import { bound, choice, entry, toggle, type Option, type Setting, type Values } from './setting.js';

// The formats that the builder offers. Each turns its settings into a call.

export interface Offer<Each extends Option = Option> {
  readonly title: string;
  /** The label of the field in the form. */
  readonly label: string;
  /** The value's type. */
  readonly holds: 'number' | 'string';
  /** Something to try. */
  readonly keys: string;
  /** It can have a minimum and a maximum. */
  readonly hasOrder?: boolean;
  readonly steps?: boolean;
  readonly settings: readonly Each[];
  callFor(values: Values<Each> & { readonly locale: string }): Call;
}

/** Checks that a format's call reads only its own settings. */
const offer = <Each extends Option>(format: Offer<Each>): Offer => format;

const withoutSettings = (name: Call['call']) => ({ settings: [], callFor: () => call(name) });

const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => String(from + index));
const numberOf = (text: string) => (text === '' ? undefined : Number(text));

/** Leaves out what is empty or off, since that is each option's default. */
const given = (options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value || value === 0));

const CURRENCIES = 'USD EUR GBP JPY CHF CAD AUD INR CNY BRL MXN KRW SEK PLN TRY KWD'.split(' ');
const UNITS = ['kilogram', 'meter', 'liter', 'celsius', 'kilometer-per-hour', 'megabyte'];
const ZONES = [
  'America/New_York',
  'America/Los_Angeles',
  'Europe/London',
  'Europe/Berlin',
  'Asia/Kolkata',
  'Asia/Tokyo',
];
const COUNTRIES = 'US CA GB DE FR ES IT NL PL SE BR MX IN JP KR CN AU'.split(' ');

const decimals = choice('decimals', 'Decimal places', ['', ...range(0, 6)]);
const sums = toggle('calculator', 'Work out sums and 2.5k');
const seconds = toggle('seconds', 'Show seconds');
const clock = choice('hourCycle', 'Clock', ['', 'h12', 'h23']);
const words = toggle('relative', 'Read “tomorrow” and +3');

function numberCall(
  { locale, decimals, calculator }: { locale: string; decimals: string; calculator: boolean },
  options: Options,
) {
  const format = call('number', given({ locale, ...options, maximumFractionDigits: numberOf(decimals) }));
  return calculator ? call('calculator', format) : format;
}

function dateCall(name: Call['call'], { relative, ...options }: Options) {
  const format = call(name, given(options));
  return relative ? call('relativeDates', format) : format;
}

const NUMBER = { holds: 'number', hasOrder: true, steps: true } as const;
const TEXT = { holds: 'string' } as const;

export const FORMATS = {
  money: offer({
    ...NUMBER,
    title: 'Money',
    label: 'Price',
    keys: '1234.5',
    settings: [
      choice('currency', 'Currency', CURRENCIES),
      decimals,
      toggle('minorUnits', 'Store cents'),
      toggle('accounting', 'Negatives in brackets'),
      toggle('register', 'Type from the right'),
      sums,
    ],
    callFor: ({ currency, minorUnits, accounting, register, ...rest }) =>
      numberCall(rest, {
        style: 'currency',
        currency,
        currencySign: accounting && 'accounting',
        minorUnits,
        entry: register && 'register',
      }),
  }),
  number: offer({
    ...NUMBER,
    title: 'Number',
    label: 'Quantity',
    keys: '1234567',
    settings: [choice('unit', 'Unit', ['', ...UNITS]), decimals, sums],
    callFor: ({ unit, ...rest }) => numberCall(rest, { style: unit && 'unit', unit }),
  }),
  percent: offer({
    ...NUMBER,
    title: 'Percentage',
    label: 'Rate',
    keys: '25',
    settings: [decimals, sums],
    callFor: (settings) => numberCall(settings, { style: 'percent' }),
  }),
  numberPattern: offer({
    ...NUMBER,
    title: 'Number from a pattern',
    label: 'Weight',
    keys: '1234.5',
    settings: [entry('pattern', 'Pattern', "#,##0.0 'kg'")],
    callFor: ({ pattern, locale }) => call('numberPattern', pattern, { locale }),
  }),
  date: offer({
    ...TEXT,
    title: 'Date',
    label: 'Due date',
    hasOrder: true,
    keys: '2027-03-09',
    settings: [choice('dateStyle', 'Style', ['', 'short', 'medium', 'long']), words],
    callFor: (settings) => dateCall('date', settings),
  }),
  time: offer({
    ...TEXT,
    title: 'Time',
    label: 'Start time',
    hasOrder: true,
    steps: true,
    keys: '2130',
    settings: [clock, seconds],
    callFor: (settings) => dateCall('time', settings),
  }),
  dateTime: offer({
    ...TEXT,
    title: 'Date and time',
    label: 'Departure',
    hasOrder: true,
    keys: '2027-03-09 21:30',
    settings: [clock, seconds, words],
    callFor: (settings) => dateCall('dateTime', settings),
  }),
  zonedDateTime: offer({
    ...TEXT,
    title: 'Date and time in a zone',
    label: 'Meeting',
    hasOrder: true,
    keys: '2027-03-09 21:30',
    settings: [choice('timeZone', 'Time zone', ZONES), clock],
    callFor: (settings) => dateCall('zonedDateTime', settings),
  }),
  dateRange: offer({
    ...TEXT,
    title: 'Date range',
    label: 'Stay',
    hasOrder: true,
    keys: '2027-03-09 to 2027-03-12',
    settings: [],
    callFor: (settings) => call('dateRange', dateCall('date', settings)),
  }),
  datePattern: offer({
    ...TEXT,
    title: 'Date from a pattern',
    label: 'Day',
    keys: '09032027',
    settings: [entry('pattern', 'Pattern', 'dd.MM.yyyy')],
    callFor: ({ pattern, locale }) => call('datePattern', pattern, { locale }),
  }),
  mask: offer({
    ...TEXT,
    title: 'Mask',
    label: 'Reference',
    keys: '2025550143',
    settings: [
      entry('pattern', 'Pattern: # digit, U letter, A either', '(###) ###-####'),
      choice('mode', 'Mode', ['', 'overwrite']),
      toggle('eager', 'Show punctuation early'),
      toggle('keepLiterals', 'Store the punctuation'),
    ],
    callFor: ({ pattern, mode, eager, keepLiterals }) =>
      call('mask', pattern, given({ mode, eager, keepLiterals })),
  }),
  phone: offer({
    ...TEXT,
    title: 'Phone number',
    label: 'Phone',
    keys: '+12025550123',
    settings: [choice('country', 'Country', COUNTRIES)],
    callFor: ({ country }) => call('phone', { country }),
  }),
  card: offer({
    ...TEXT,
    title: 'Card number',
    label: 'Card number',
    keys: '4242424242424242',
    ...withoutSettings('card'),
  }),
  cardExpiry: offer({
    ...TEXT,
    title: 'Card expiry',
    label: 'Expiry',
    hasOrder: true,
    keys: '831',
    ...withoutSettings('cardExpiry'),
  }),
  iban: offer({
    ...TEXT,
    title: 'IBAN',
    label: 'Account',
    keys: 'be68539007547034',
    ...withoutSettings('iban'),
  }),
  oneTimeCode: offer({
    ...TEXT,
    title: 'One-time code',
    label: 'Code',
    keys: '042517',
    settings: [choice('length', 'Digits', ['6', '4', '5', '7', '8'])],
    callFor: ({ length }) => call('oneTimeCode', Number(length)),
  }),
  email: offer({
    ...TEXT,
    title: 'Email address',
    label: 'Email',
    keys: 'ann@Example.com',
    ...withoutSettings('email'),
  }),
  url: offer({
    ...TEXT,
    title: 'Web address',
    label: 'Website',
    keys: 'example.com',
    ...withoutSettings('url'),
  }),
  ipv4: offer({
    ...TEXT,
    title: 'IP address',
    label: 'Host',
    hasOrder: true,
    keys: '192168.0.1',
    ...withoutSettings('ipv4'),
  }),
  fraction: offer({
    ...NUMBER,
    title: 'Fraction',
    label: 'Width',
    keys: '1 1/2',
    settings: [toggle('improper', 'Write 3/2 for 1 1/2')],
    callFor: ({ improper }) => call('fraction', given({ improper })),
  }),
  duration: offer({
    ...NUMBER,
    title: 'Duration',
    label: 'Running time',
    keys: '90m',
    settings: [toggle('minutes', 'Hide seconds')],
    callFor: ({ minutes }) => call('duration', minutes ? { seconds: false } : {}),
  }),
  list: offer({
    ...TEXT,
    title: 'One of a list',
    label: 'Size',
    keys: 'me',
    settings: [entry('items', 'Items, with commas between', 'Small, Medium, Large')],
    callFor: ({ items }) =>
      call(
        'list',
        items
          .split(',')
          .map((item) => item.trim())
          .filter(Boolean),
      ),
  }),
  text: offer({
    ...TEXT,
    title: 'Text',
    label: 'Nickname',
    keys: 'Ada',
    settings: [choice('maxLength', 'Longest text', ['', '5', '10', '20', '50', '100'])],
    callFor: ({ maxLength }) => call('text', given({ maxLength: numberOf(maxLength) })),
  }),
};

export type FormatName = keyof typeof FORMATS;

/** The settings of the field around a format. */
export const rulesOf = ({ hasOrder, steps }: Offer): Setting[] => [
  choice('policy', 'Policy', ['COMMIT', 'COMMIT_OR_REVERT', 'PERSIST', 'REVERT']),
  ...(hasOrder ? [bound('min', 'Minimum'), bound('max', 'Maximum')] : []),
  ...(steps ? [bound('step', 'Step')] : []),
  { ...toggle('keepTyped', 'Keep what is typed'), first: true },
  { ...toggle('strict', 'Strict'), impliedBy: 'keepTyped' },
  toggle('required', 'Required'),
];
