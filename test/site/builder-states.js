import { importSource } from '../../scripts/import-source.js';

// Node runs this for `test/package/` too, and cannot import TypeScript itself.
const { readAddress, WRITERS, FORMATS, planOf } = await importSource(
  ['address', 'code', 'formats', 'plan'].map((name) => `export * from './site/builder/${name}.ts';`).join(''),
);

/**
 * An address for each of the builder's formats. Between them they use each option and rule, and each has a language of
 * its own, so that code which left out its pack would not get it from a neighbour.
 */
const SETTINGS = {
  money: 'locale=de-DE&currency=EUR&minorUnits=true&accounting=true&calculator=true&max=500000&step=50',
  number: 'locale=fr-FR&unit=kilogram&decimals=1&min=10&required=true',
  percent: 'locale=tr-TR&decimals=2&max=0.5&strict=true',
  numberPattern: "locale=sv-SE&pattern=%23,%23%230.00 '<t>'&policy=COMMIT_OR_REVERT",
  date: 'locale=ja-JP&dateStyle=long&relative=true&min=2027-01-31',
  time: 'locale=ko-KR&hourCycle=h23&seconds=true&max=22:00:00&step=15',
  dateTime: 'locale=pl-PL&hourCycle=h12&policy=PERSIST',
  zonedDateTime: 'locale=it-IT&timeZone=Europe/Berlin&min=2027-01-31T17:30:00Z',
  dateRange: 'locale=nl-NL&max=2027-12-31',
  datePattern: 'locale=ru-RU',
  mask: 'locale=es-MX&mode=overwrite&keepLiterals=true',
  phone: 'locale=pt-BR&country=BR&required=true',
  card: 'locale=ar-EG',
  cardExpiry: 'locale=he-IL&min=01/27',
  iban: 'locale=uk-UA&policy=REVERT',
  oneTimeCode: 'locale=zh-CN&length=6',
  email: 'locale=vi-VN',
  url: 'locale=id-ID',
  ipv4: 'locale=th-TH&min=10.0.0.1',
  fraction: 'locale=hi-IN&improper=true&step=0.25',
  duration: 'locale=zh-TW&minutes=true&max=7200',
  list: `locale=en-GB&items=Small, Medium, </script>, "It's" %26 \`$\{x}\`, {{ 1 }}\\`,
  text: 'locale=en-IN&maxLength=5',
};

/** More addresses for which React and Vue get a component. */
const COMPONENTS = {
  money: 'currency=EUR&minorUnits=true&accounting=true&max=500000&step=50&policy=PERSIST',
  date: 'dateStyle=medium&min=2027-01-31',
  mask: 'pattern="%23%23%23" <%26> %23{7}&eager=true',
};

/** These are also run as saved links that do not name `keepTyped`. */
const WITHOUT_KEEP_TYPED = ['percent', 'numberPattern', 'mask', 'phone', 'iban'];

/** A name, a format and an address. */
export const ADDRESSES = [
  ...Object.keys(FORMATS).map((format) => [format, format, `${SETTINGS[format]}&keepTyped=true`]),
  ...Object.entries(COMPONENTS).map(([format, own]) => [
    `${format}Component`,
    format,
    `${own}&keepTyped=true`,
  ]),
  ...WITHOUT_KEEP_TYPED.map((format) => [`${format}Link`, format, SETTINGS[format]]),
].map(([name, format, settings]) => [name, format, `format=${format}&${settings}`]);

/** Each address's name and code, for a framework's own compiler. */
export const builderCode = (target) =>
  ADDRESSES.map(([name, , address]) => [name, WRITERS[target].write(planOf(readAddress(address).state))]);
