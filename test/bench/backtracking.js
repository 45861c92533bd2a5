import { inFreshPage, median, printTable, scriptOf } from './measure.js';

/** Texts that invite a pattern to go back over them, as `[start, repeated, end]`. Every format gets every one. */
const TEXTS = [
  ...['1', '0', ' ', '.', ',', '-', '(', 'a', ':', '/', '+', '%', '$', '٣', '\u200f', '\u0301', 'ー'].map(
    (unit) => ['', unit, 'x'],
  ),
  ...[
    '1,',
    '1.',
    '1 ',
    '1:',
    '1/',
    '1-',
    '1+',
    '1e',
    '1h',
    'a.',
    'a@',
    'a-',
    '(1',
    '%31',
    'May ',
    '1\u00a0',
  ].map((unit) => ['', unit, '!']),
  ['1', ' ', '1'],
  ['1', ' ', 'x'],
  ['1.', '0', '1x'],
  ['0.', '0', '1'],
  ['a@', 'a', '!'],
  ['a@', 'a.', '.'],
  ['https://', 'a.', ' x'],
  ['tel:', '%20', 'x'],
];

const MODULE = `
  import * as fw from 'fieldwright';
  import { phone } from 'fieldwright/phone';
  const locale = 'en-US';
  const money = { locale, style: 'currency', currency: 'USD' };
  const formats = {
    text: fw.text({ maxLength: 20 }),
    number: fw.number({ locale }),
    currency: fw.number(money),
    register: fw.number({ ...money, entry: 'register' }),
    numberPattern: fw.numberPattern('#,##0.00;#,##0.00 CR', { locale }),
    calculator: fw.calculator(fw.number(money)),
    mask: fw.mask('(###) ###-####'),
    'overwrite mask': fw.mask('UU-####', { mode: 'overwrite' }),
    date: fw.date({ locale }),
    time: fw.time({ locale }),
    relativeDates: fw.relativeDates(fw.date({ locale })),
    zonedDateTime: fw.zonedDateTime({ locale, timeZone: 'America/New_York' }),
    dateRange: fw.dateRange(fw.relativeDates(fw.date({ locale }))),
    'mask function': fw.mask((entered) => (entered.length > 4 ? '###-#{1,}' : '##-##'), { eager: true }),
    'open repeats': fw.mask('A{1,}-A{1,}-#{2,}'),
    'own separators': fw.number({ ...money, groupSeparator: '_', decimalSeparator: ',', minorUnits: true }),
    oneTimeCode: fw.oneTimeCode(6),
    card: fw.card(),
    cardExpiry: fw.cardExpiry(),
    iban: fw.iban(),
    phone: phone({ country: 'US' }),
    email: fw.email(),
    url: fw.url(),
    ipv4: fw.ipv4(),
    fraction: fw.fraction(),
    duration: fw.duration(),
    list: fw.list(['Ant', 'Antelope', 'Bee']),
    affix: fw.affix(fw.number({ locale }), { suffix: ' pts' }),
  };
  export const names = Object.keys(formats);

  /** Milliseconds to paste a text, type a key in it, delete one and leave. */
  export function enter(name, [start, unit, end], length) {
    const field = fw.createField({ format: formats[name] });
    const text = start + unit.repeat(length / unit.length) + end;
    field.focus();
    const began = performance.now();
    field.insert(text, 'paste');
    field.insert('1');
    field.deleteBackward();
    field.blur();
    field.getSnapshot();
    return performance.now() - began;
  }
`;

// The first two are within most formats' own limits on length, and the last two beyond them.
const LENGTHS = [100, 1000, 10_000, 100_000];

export async function measureBacktracking(browser, server) {
  const rows = await inFreshPage(browser, server, await scriptOf(MODULE), async ({ page }) => {
    const times = (name, texts, length) =>
      page.evaluate(
        (given) => given.texts.map((text) => window.contestant.enter(given.name, text, given.length)),
        { name, texts, length },
      );
    const found = [];
    for (const name of await page.evaluate(() => window.contestant.names)) {
      const row = [name];
      let worst;
      for (const length of LENGTHS) {
        const all = await times(name, TEXTS, length);
        // One slow reading may be a pause for garbage, so the three slowest texts are measured again.
        const suspects = TEXTS.toSorted((a, b) => all[TEXTS.indexOf(b)] - all[TEXTS.indexOf(a)]).slice(0, 3);
        const again = [];
        for (const text of suspects) again.push(median(await times(name, [text, text, text], length)));
        worst = suspects[again.indexOf(Math.max(...again))];
        row.push(Math.max(...again).toFixed(1));
      }
      found.push([...row, JSON.stringify(worst)]);
    }
    return found;
  });
  const header = ['format', ...LENGTHS.map((length) => length.toLocaleString('en')), 'slowest at the last'];
  printTable(`The slowest of ${TEXTS.length} texts by length, ms`, header, rows);
}
