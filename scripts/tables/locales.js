// The separators, date order and clock of the locales for which some engine's Intl has no data, or old data.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const read = (path) => JSON.parse(readFileSync(createRequire(import.meta.url).resolve(path), 'utf8'));

/** The languages that Chromium ships, and so every engine. */
const EVERYWHERE =
  `af am ar bg bn ca cs da de el en es et fa fi fil fr gu he hi hr hu id it ja kn ko lt lv ml mr ms nb nl
  no pl pt ro ru sk sl sr sv sw ta te th tr uk ur vi zh`.split(/\s+/);

/** Locales of those languages that CLDR has added or changed since version 42, which Debian 12's WebKit has. */
const CHANGED =
  `en-CA en-CZ en-EE en-ES en-FR en-GE en-GS en-HU en-ID en-IT en-JP en-LT en-LV en-NO en-PL en-PT
  en-RO en-SK en-UA sv-AX sv-FI`.split(/\s+/);

/** The separators and the date that a locale inherits until CLDR has its own. */
const ROOT = ',.y-MM-dd';

const { coverageLevels } = read('cldr-core/coverageLevels.json');
const { calendarPreferenceData } = read('cldr-core/supplemental/calendarPreferenceData.json').supplemental;
const { likelySubtags } = read('cldr-core/supplemental/likelySubtags.json').supplemental;

function subtagsOf(tag) {
  const { language, script, region } = new Intl.Locale(tag);
  const likely = [`${language}-${script}`, `${language}-${region}`, language].map(
    (key) => likelySubtags[key],
  );
  const [, likelyScript, likelyRegion] = likely.find(Boolean).split('-');
  return { language, script: script ?? likelyScript, region: region ?? likelyRegion };
}

/** A locale's row, as `src/formats/locale/data.ts` reads it. `undefined` if CLDR has little more than its name. */
function rowOf(tag) {
  const { numbers } = read(`cldr-numbers-full/main/${tag}/numbers.json`).main[tag];
  const { gregorian } = read(`cldr-dates-full/main/${tag}/ca-gregorian.json`).main[tag].dates.calendars;
  const { group, decimal } = numbers['symbols-numberSystem-latn'];
  const [date, time] = [gregorian.dateFormats.short, gregorian.timeFormats.short].map((pattern) =>
    (pattern._value ?? pattern).replace(/'.*?'/g, ''),
  );
  const { language, script, region } = subtagsOf(tag);
  const isCovered =
    coverageLevels[script === subtagsOf(language).script ? language : `${language}-${script}`];
  if (!isCovered && group + decimal + date === ROOT) return undefined;
  const order = [...new Set(date.toLowerCase().match(/[ymd]/g))].join('');
  const separator = /[./-]/.exec(date)?.[0] ?? '/';
  const [calendar] = calendarPreferenceData[region] ?? ['gregorian'];
  const digits = numbers.defaultNumberingSystem;
  const extensions = [
    /[hK]/.test(time) ? 'h12' : 'h23',
    calendar !== 'gregorian' && `ca-${calendar}`,
    digits !== 'latn' && `nu-${digits}`,
  ];
  return group + decimal + order + separator + extensions.filter(Boolean).join('-');
}

/** Each row with its locales. A locale is left out if it finds the same row by a shorter tag. */
export function localeTable() {
  const tags = read('cldr-core/availableLocales.json')
    .availableLocales.full.filter((tag) => tag !== 'und' && !/-[a-z]{5}/.test(tag))
    .filter((tag) => CHANGED.includes(tag) || !EVERYWHERE.includes(tag.split('-')[0]))
    .sort((a, b) => a.split('-').length - b.split('-').length);
  const rows = new Map();
  for (const tag of tags) {
    const { language, script, region } = subtagsOf(tag);
    const chain = [
      `${language}-${script}-${region}`,
      `${language}-${region}`,
      `${language}-${script}`,
      language,
    ];
    const row = rowOf(tag);
    if (row && row !== chain.map((name) => rows.get(name)).find(Boolean)) rows.set(tag, row);
  }
  const table = {};
  for (const [tag, row] of [...rows].sort(([a, x], [b, y]) => (x + a < y + b ? -1 : 1)))
    (table[row] ??= []).push(tag);
  return table;
}
