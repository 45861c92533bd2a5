import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

// Each format names its locale and each year has four digits, so a file passes anywhere and on any day.

const US = { locale: 'en-US' };

/** A format, with a text to type and another to paste. One that a release lacks is left out of its file. */
const ENTRIES = {
  number: (f) => [f.number(US), '1234.5', '9,876'],
  currency: (f) => [f.number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }), '1234,5', '19,90 €'],
  bigint: (f) => [f.number({ ...US, as: 'bigint' }), '12345678901234567890', '7'],
  numberPattern: (f) => [f.numberPattern("#,##0.0 'kg'", US), '72.5', '1,000.0 kg'],
  text: (f) => [f.text({ pattern: /[a-z]+/i }), 'Ada', 'Grace'],
  mask: (f) => [f.mask('(###) ###-####'), '2025550123', '202.555.0147'],
  date: (f) => [f.date(US), '03092026', '2027-12-31'],
  time: (f) => [f.time({ locale: 'de-DE' }), '0905', '13:30'],
  dateTime: (f) => [f.dateTime({ locale: 'de-DE' }), '090320261305', '2027-12-31T09:30'],
  datePattern: (f) => [f.datePattern('yyyy/MM/dd', US), '20260309', '2027/12/31'],
  card: (f) => [f.card(), '4242424242424242', '5555 5555 5555 4444'],
  cardExpiry: (f) => [f.cardExpiry(), '1230', '03/2031'],
  iban: (f) => [f.iban(), 'DE89370400440532013000', 'GB82 WEST 1234 5698 7654 32'],
  email: (f) => [f.email(), 'ada@example.com', 'grace@example.org'],
  url: (f) => [f.url(), 'https://example.com/a', 'https://example.org/'],
  ipv4: (f) => [f.ipv4(), '192.0.2.1', '198.51.100.7'],
  fraction: (f) => [f.fraction(), '3/4', '1 1/2'],
  duration: (f) => [f.duration(), '1:30', '2:45'],
  list: (f) => [f.list(['Small', 'Medium', 'Large']), 'Medium', 'Large'],
  affix: (f) => [f.affix(f.number(US), { suffix: ' / 10' }), '6', '8'],
  showLast: (f) => [f.showLast(f.mask('####-####')), '40128888', '1111-2222'],
  calculator: (f) => f.calculator && [f.calculator(f.number(US)), '100+50', '3*(4-1)'],
  relativeDates: (f) => f.relativeDates && [f.relativeDates(f.date(US)), '03092026', '2027-12-31'],
  zonedDateTime: (f) =>
    f.zonedDateTime && [
      f.zonedDateTime({ locale: 'de-DE', timeZone: 'Europe/Berlin' }),
      '010720261200',
      '2026-01-15T16:00:00Z',
    ],
  dateRange: (f) => f.dateRange && [f.dateRange(f.date(US)), '0309202703122027', '2027-12-24/2027-12-31'],
  oneTimeCode: (f) => f.oneTimeCode && [f.oneTimeCode(6), '123456', 'Your code is 654 321.'],
  minorUnits: (f) => [
    f.number({ ...US, style: 'currency', currency: 'USD', minorUnits: true }),
    '19.99',
    '$1,250',
  ],
  separators: (f) => [f.number({ ...US, groupSeparator: ' ', decimalSeparator: ',' }), '1234,5', '9 876'],
  eagerMask: (f) => [f.mask('(###) ###-####', { eager: true }), '2025550123', '202.555.0147'],
};

function exportFromInspector(core, { createInspector }) {
  const inspector = createInspector({ redact: 'none' });
  for (const [id, entryFor] of Object.entries(ENTRIES)) {
    const [format, typed, pasted] = entryFor(core) ?? [];
    if (!format) continue;
    const field = core.createField({ id, format, inspect: inspector.inspect });
    field.focus();
    for (const key of typed) field.insert(key);
    field.commit();
    field.select(0, field.getSnapshot().text.length);
    field.insert(pasted, 'paste');
    field.blur();
    field.setValue(null);
  }
  return inspector.export();
}

function generate({ number }, { generateScenarios, stringifyScenarios }) {
  const { scenarios } = generateScenarios(
    { format: number(US), value: 5, max: 100, onCommit() {} },
    // These tours are of the lifecycle. What a key does in the middle of an entry is for the ordinary tests.
    {
      valid: ['42', '7'],
      invalid: ['500'],
      skip: ['Backspace', 'Delete', 'ArrowUp', 'ArrowDown', 'configure'],
    },
  );
  return stringifyScenarios(scenarios);
}

/** Scenario files by name, as the build in a checkout saves them. */
export async function scenarioFilesOf(checkout) {
  const load = (entry) => import(pathToFileURL(join(checkout, 'dist/adapters', entry, 'index.js')).href);
  const core = await load('');
  return {
    'exported.jsonl': exportFromInspector(core, await load('inspector')),
    'generated.jsonl': generate(core, await load('testing')),
  };
}
