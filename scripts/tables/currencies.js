// The decimal places of ISO 4217, from the standard's own list, and the currencies for which CLDR has others.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Chromium has CLDR 47's 0 for RSD, and Debian 12's WebKit does not know UYW. */
const CHANGED = ['RSD', 'UYW'];

export function currencyTable() {
  const list = readFileSync(require.resolve('currency-codes/iso-4217-list-one.xml'), 'utf8');
  // Gold and its like have "N.A.", which Intl takes as 2.
  const entries = list.matchAll(/<Ccy>(\w+)<\/Ccy>\s*<CcyNbr>\d+<\/CcyNbr>\s*<CcyMnrUnts>(\d)</g);
  const iso = Object.fromEntries(Array.from(entries, ([, code, places]) => [code, Number(places)]));
  const { fractions } = require('cldr-core/supplemental/currencyData.json').supplemental.currencyData;
  const codes = Object.keys(iso).sort();
  const places = {};
  for (const code of codes) if (iso[code] !== 2) (places[iso[code]] ??= []).push(code);
  const isDisputed = (code) => CHANGED.includes(code) || Number(fractions[code]?._digits ?? 2) !== iso[code];
  return { places, disputed: codes.filter(isDisputed) };
}
