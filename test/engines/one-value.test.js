import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../browser/serve.js';
import { ENGINES } from './engines.js';
import * as inNode from './spellings.js';

// Each engine writes every sample, and each reads what all four wrote.

const words = (text) => text.split(/\s+/);
const SHIPPED =
  words(`af am ar ar-EG ar-MA bg bn ca cs da de de-AT de-CH el en en-AU en-GB en-IN en-ZA es es-419 es-MX et
  fa fi fil fr fr-CA fr-CH gu he hi hr hu id it ja kn ko lt lv ml mr ms nb nl pl pt pt-PT ro ru sk sl sr sr-Latn sv sw ta
  te th tr uk ur vi zh zh-TW`);
/** Chromium has no data for these, or only claims it. */
const LACKING =
  words(`as az az-Cyrl be br bs cy eo eu fo fy ga gd gl ha hy ig is-IS jv ka kk km kok ky lb lo mi mn mt my ne
  nn or pa ps qu-BO rm sd si so sq tg tk uz uz-Cyrl xh yo zu`);
/** WebKit has older data for these, or that of the language alone. */
const CHANGED = words('en-CA en-ES en-FR en-JP en-PL sv-FI om ti ku');
const LOCALES = [...SHIPPED, ...LACKING, ...CHANGED];

const inEachLocale = (...cases) =>
  LOCALES.flatMap((locale) =>
    cases.flatMap(([name, options, ...values]) =>
      values.map((value) => [name, { locale, ...options }, value]),
    ),
  );

const NUMBERS = inEachLocale(
  ['number', {}, 1.234, 1234, 12345, -1234567.5],
  ['number', { style: 'percent' }, 0.25, 12.34],
  ['number', { style: 'currency', currency: 'EUR' }, 12345, -0.5],
  ['number', { style: 'currency', currency: 'EUR', minorUnits: true }, 1234567],
);
const DAYS = inEachLocale(
  ['date', {}, '2027-03-09', '2009-12-01'],
  ['date', { dateStyle: 'short' }, '2027-03-09'],
);
const CLOCKS = inEachLocale(['time', { hour12: false }, '00:05', '01:45', '13:45']);
const IN_WORDS = inEachLocale(
  ['time', {}, '00:05', '01:45', '12:05', '13:45'],
  ['dateTime', {}, '2027-03-09T01:45:00'],
  ['date', { dateStyle: 'long' }, '2027-03-09', '2027-05-01'],
);

const moneyIn = (currencies) =>
  currencies.flatMap((currency) =>
    ['en-US', 'de-DE'].flatMap((locale) => {
      const options = { locale, style: 'currency', currency, currencyDisplay: 'code' };
      return [150_000, 150_051].map((count) => ['number', { ...options, minorUnits: true }, count]);
    }),
  );

const NAMES = ['Node', ...Object.keys(ENGINES)];
let browsers = [];
beforeAll(async () => {
  const script = await bundle(`export * from './test/engines/spellings.js'`, { globalName: 'spellings' });
  browsers = await Promise.all(Object.values(ENGINES).map((start) => start()));
  await Promise.all(browsers.map((browser) => browser.evaluate(`void (0, eval)(${JSON.stringify(script)})`)));
});
afterAll(() => Promise.all(browsers.map((browser) => browser.close())));

/** Calls one of the module's functions in each engine, in the order of `NAMES`. */
async function inEach(name, ...args) {
  const call = `JSON.stringify(spellings.${name}(...${JSON.stringify(args)}))`;
  const answers = Promise.all(browsers.map(async (browser) => JSON.parse(await browser.evaluate(call))));
  return [inNode[name](...args), ...(await answers)];
}

/** Every reading that is not its sample's value. */
async function differences(samples) {
  const written = await inEach('write', samples);
  const texts = samples.map((_, index) => written.map((all) => all[index]));
  return (await inEach('read', samples, texts)).flatMap((readings, reader) =>
    samples.flatMap(([, options, value], index) =>
      readings[index].flatMap((read, writer) =>
        read === value
          ? []
          : { writer: NAMES[writer], reader: NAMES[reader], ...options, text: texts[index][writer], read },
      ),
    ),
  );
}

describe(`${LOCALES.length} locales`, () => {
  it.each([
    ['numbers', NUMBERS],
    ['dates in digits', DAYS],
    ['times on the 24-hour clock', CLOCKS],
  ])('reads every engine’s %s as the same value', async (_, samples) => {
    expect(await differences(samples)).toEqual([]);
  });

  it('reads every engine’s months and halves of the day as the same value, or says that it cannot', async () => {
    const found = await differences(IN_WORDS);
    expect(found.filter(({ read, reader, writer }) => !read.told || reader === writer)).toEqual([]);
    // Only words that the reader's Intl does not have are in the way.
    const withData = found.filter(({ locale }) => SHIPPED.includes(locale));
    expect(withData.filter(({ reader, writer }) => reader !== 'WebKit' && writer !== 'WebKit')).toEqual([]);
  });
});

describe('every currency', () => {
  let currencies;
  beforeAll(async () => (currencies = [...new Set((await inEach('currencies')).flat())]));

  it('counts the same minor units', async () => {
    expect(currencies.length).toBeGreaterThan(290);
    expect(await differences(moneyIn(currencies))).toEqual([]);
  });

  it('takes the same decimals, and a schema takes them too', async () => {
    const formats = currencies.map((currency) => ['number', { locale: 'en', style: 'currency', currency }]);
    const [first, ...others] = await inEach(
      'read',
      formats,
      Array(formats.length).fill(['1500', '1500.5', '1500.1234']),
    );
    for (const readings of others) expect(readings).toEqual(first);

    const committed = formats.flatMap((format, index) =>
      first[index].flatMap((value) => (value.told ? [] : [[...format, value]])),
    );
    for (const results of await inEach('validate', committed))
      expect(results).toEqual(committed.map(([, , value]) => [value, value]));
  });
});
