import * as fw from 'fieldwright';
import { phone } from 'fieldwright/phone';

const NUMBER_LOCALES = {
  'en-US': 'USD',
  'de-DE': 'EUR',
  'fr-FR': 'EUR',
  'de-CH': 'CHF',
  'en-IN': 'INR',
  'sv-SE': 'SEK',
  'pt-BR': 'BRL',
  'pl-PL': 'PLN',
  'ru-RU': 'RUB',
  'ja-JP': 'JPY',
  'ar-EG': 'EGP',
  'fa-IR': 'IRR',
  'he-IL': 'ILS',
  'es-PA': 'PAB',
};
const DATE_LOCALES = [
  'en-US',
  'en-GB',
  'de-DE',
  'fr-CA',
  'nl-NL',
  'hu-HU',
  'fi-FI',
  'el-GR',
  'ja-JP',
  'ko-KR',
  'zh-TW',
  'th-TH',
  'ar-EG',
  'fa-IR',
];
const WHOLE = [0, 7, 45, -320, 1000, 12500, -1234567];
const AMOUNTS = [...WHOLE, 0.5, 19.9, -1234.56];
const DAYS = ['2026-12-31', '1985-03-04', '2011-11-01', '2030-01-20'];
const TIMES = ['00:05', '01:15', '09:30', '12:00', '13:47', '23:59'];

const money = (locale, more) =>
  fw.number({ locale, style: 'currency', currency: NUMBER_LOCALES[locale], ...more });

/** Every built-in format as `[name, format, values]`, in many locales where it has one. */
export const EVERY_FORMAT = [
  ...Object.keys(NUMBER_LOCALES).flatMap((locale) => {
    const amounts = /JP|IR/.test(locale) ? WHOLE : AMOUNTS;
    return [
      [`number ${locale}`, fw.number({ locale }), AMOUNTS],
      [`money ${locale}`, money(locale), amounts],
      [`accounting ${locale}`, money(locale, { currencySign: 'accounting' }), amounts],
      [`percent ${locale}`, fw.number({ locale, style: 'percent' }), [0.25, -0.07, 12]],
      [`unit ${locale}`, fw.number({ locale, style: 'unit', unit: 'kilometer' }), AMOUNTS],
    ];
  }),
  ...DATE_LOCALES.flatMap((locale) => [
    [`date ${locale}`, fw.date({ locale }), DAYS],
    [`time ${locale}`, fw.time({ locale }), TIMES],
    [`dateTime ${locale}`, fw.dateTime({ locale }), DAYS.map((day, at) => `${day}T${TIMES[at + 1]}:00`)],
  ]),
  ['register', money('en-US', { entry: 'register' }), AMOUNTS],
  ['register de-DE', money('de-DE', { entry: 'register' }), AMOUNTS],
  ['own separators', fw.number({ locale: 'en-US', groupSeparator: '.', decimalSeparator: ',' }), AMOUNTS],
  ['own group mark', money('de-DE', { groupSeparator: ' ', decimalSeparator: '.' }), AMOUNTS],
  ['rare separators', fw.number({ locale: 'en-US', groupSeparator: '_', decimalSeparator: '·' }), AMOUNTS],
  ['no group mark', fw.number({ locale: 'en-US', groupSeparator: '' }), AMOUNTS],
  ['cents', money('en-US', { minorUnits: true }), [0, 5, 1999, -123456, 100000]],
  ['cents as a bigint', money('de-DE', { minorUnits: true, as: 'bigint' }), [0n, 5n, 1999n, -123456n]],
  ['scientific', fw.number({ locale: 'en-US', notation: 'scientific' }), [1500, -0.025]],
  ['numberPattern', fw.numberPattern('#,##0.00;#,##0.00 CR', { locale: 'en-US' }), AMOUNTS],
  ['datePattern', fw.datePattern('yyyy.MM.dd', { locale: 'en-US' }), DAYS],
  ['wordy datePattern', fw.datePattern('MMM d, yyyy', { locale: 'en-US' }), DAYS],
  ['text', fw.text({ pattern: '[a-z ]+' }), ['hello there']],
  ['mask', fw.mask('(###) ###-####'), ['2025550123', '1115550143']],
  ['mask with a code', fw.mask('+7 ### ###-##-##'), ['9123456789', '7123456789']],
  ['mask with choices', fw.mask(['U{1,3}-#{2,4}', '##.##']), ['AB123', '1234']],
  ['mask of letters and digits', fw.mask('UUU-####'), ['ABC1234', 'XYZ0987']],
  ['mask that alternates', fw.mask('U#U #U#'), ['K1A0B1', 'M5V3L9']],
  ['mask with no literal', fw.mask('UU###'), ['AB123', 'XY987']],
  [
    'mask of varying length',
    fw.mask('U{1,3}-U{1,2} #{1,4}', { keepLiterals: true }),
    ['M-AB 123', 'HRO-X 7'],
  ],
  ['mask with an optional part', fw.mask('#####[-####]'), ['12345', '987654321']],
  ['eager mask', fw.mask('(###) ###-####', { eager: true }), ['2025550123', '1115550143']],
  ['eager mask with a code', fw.mask('+7 (###) ###-##-##', { eager: true }), ['9123456789', '7123456789']],
  ['eager mask of two kinds', fw.mask('UUU-#### x', { eager: true }), ['ABC1234', 'XYZ0987']],
  ['mask with an open repeat', fw.mask('U{1,}-#{2,}'), ['AB123', 'X1234567']],
  [
    'mask by length',
    fw.mask((entered) => (entered.length > 11 ? '##.###.###/####-##' : '###.###.###-##')),
    ['12345678901', '12345678000195'],
  ],
  [
    'mask by start',
    fw.mask((entered) => (/^3[47]/.test(entered) ? '#### ###### #####' : '#### #### #### ####'), {
      eager: true,
    }),
    ['378282246310005', '4242424242424242'],
  ],
  ['overwrite mask', fw.mask('UU-####', { mode: 'overwrite' }), ['AB1234']],
  ['email', fw.email(), ['ann@example.com']],
  ['url', fw.url(), ['https://example.com/a']],
  ['ipv4', fw.ipv4(), ['192.168.0.1', '10.0.0.255']],
  ['fraction', fw.fraction(), [1.5, 0.25, -3]],
  ['duration', fw.duration(), [93784, 90]],
  ['list', fw.list(['Ant', 'Antelope', 'Bee']), ['Ant', 'Antelope']],
  ['card', fw.card(), ['4242424242424242', '378282246310005']],
  ['cardExpiry', fw.cardExpiry(), ['08/31', '12/28']],
  ['iban', fw.iban(), ['DE89370400440532013000', 'GB29NWBK60161331926819']],
  ['phone US', phone({ country: 'US' }), ['+12025550123', '+442079460958']],
  ['phone DE', phone({ country: 'DE' }), ['+4930901820']],
  ['phone GB', phone({ country: 'GB' }), ['+447400123456', '+4930901820']],
  [
    'phone of some countries',
    phone({ country: 'US', countries: ['US', 'GB'] }),
    ['+12025550123', '+442079460958'],
  ],
  ['oneTimeCode', fw.oneTimeCode(6), ['012345', '998877']],
  ...['en-US', 'nl-NL', 'fr-CA', 'ko-KR', 'ar-EG'].map((locale) => [
    locale === 'nl-NL' ? 'dateRange' : `dateRange ${locale}`,
    fw.dateRange(fw.date({ locale })),
    ['2027-03-09/2027-03-12', '1985-11-01/2030-01-20'],
  ]),
  [
    'dateRange of relativeDates',
    fw.dateRange(fw.relativeDates(fw.date({ locale: 'en-US' }))),
    ['2027-03-09/2027-03-12', '1985-11-01/2030-01-20'],
  ],
  ['calculator', fw.calculator(money('en-US')), AMOUNTS],
  ['relativeDates', fw.relativeDates(fw.date({ locale: 'en-GB' })), DAYS],
  [
    'zonedDateTime',
    fw.zonedDateTime({ locale: 'en-US', timeZone: 'America/New_York' }),
    ['2026-07-01T12:05:00-04:00', '2026-12-24T09:30:00-05:00'],
  ],
  [
    'mapFormat',
    fw.mapFormat(fw.mask('UU-##'), { to: (code) => code.toLowerCase(), from: (code) => code.toUpperCase() }),
    ['ab12', 'xy90'],
  ],
  ['affix', fw.affix(fw.number({ locale: 'en-US' }), { suffix: ' pts' }), AMOUNTS],
];

/** Formats as an application might write them, which know nothing of the field's options. */
export const OWN_FORMATS = [
  [
    'own format that refuses keys',
    fw.defineFormat({
      example: '#1A2B3C',
      format: (value) => `#${value}`,
      parse: (text) =>
        /^#?([\dA-F]{6})$/.exec(text.toUpperCase())?.[1] ??
        fw.unreadable(/^#?[\dA-F]{0,5}$/i.test(text) ? 'incomplete' : 'syntax'),
      draft: (value) => ({ text: `#${value}`, added: [0] }),
      shape(change, added) {
        const [left, right] = fw.enteredAround(change, added);
        const start = (left + change.insert.replace(/^#/, '')).toUpperCase();
        if (!/^[\dA-F]{0,6}$/.test(start + right)) return null;
        const text = start + right && `#${start}${right}`;
        return fw.caretAfter({ text, added: text ? [0] : [] }, start.length);
      },
    }),
    ['00FF7F', '123456'],
  ],
  [
    'own format that drops keys',
    fw.defineFormat({
      format: String,
      parse: (text) => (/^[1-9]\d*$/.test(text) ? Number(text) : undefined),
      shape({ before, from, to, insert }) {
        const [left, right] = [before.text.slice(0, from) + insert, before.text.slice(to)].map((half) =>
          half.replace(/\D/g, ''),
        );
        return fw.caretAfter({ text: left + right, added: [] }, left.length);
      },
    }),
    [7, 1250, 33],
  ],
];
