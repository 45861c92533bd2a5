// Writes the tables that stand in for an engine's Intl. With --check it writes nothing, and fails if a file is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { root } from '../entries.js';
import { currencyTable } from './currencies.js';
import { localeTable } from './locales.js';

const spaced = (table) =>
  JSON.stringify(
    Object.fromEntries(Object.entries(table).map(([key, names]) => [key, names.join(' ')])),
    null,
    1,
  )
    // No-break spaces cannot be told from each other on a screen.
    .replace(/[\u00a0\u202f]/g, (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`);

const { places, disputed } = currencyTable();

const FILES = {
  'src/formats/locale/table.ts': `// Made by scripts/tables/write.js from the Unicode CLDR, which is under the Unicode License v3.

    /**
     * The locales of each row. A row is a group separator, a decimal separator, a date's order and its separator, and then
     * what follows -u-hc- in a language tag.
     */
    export const LOCALES: Readonly<Record<string, string>> = ${spaced(localeTable())};`,
  'src/formats/number/currency-table.ts': `// Made by scripts/tables/write.js from ISO 4217's list one.

    /** The currencies with each number of decimal places other than 2. */
    export const PLACES: Readonly<Record<string, string>> = ${spaced(places)};

    /** The currencies to which some engine's \`Intl\` gives another number. */
    export const DISPUTED = '${disputed.join(' ')}';`,
};

for (const [name, source] of Object.entries(FILES)) {
  const filepath = root + name;
  const text = await format(source, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else if (readFileSync(filepath, 'utf8').replaceAll('\r\n', '\n') !== text) {
    console.error(`${name} does not match its source. Run: npm run tables`);
    process.exitCode = 1;
  }
}
