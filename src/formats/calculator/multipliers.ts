import { localeData } from '../locale/data.js';
import type { Notation } from '../number/notation.js';
import { tidy } from '../number/read.js';

/** A word that scales a number, such as the k of 2.5k. */
export interface Multiplier {
  /** Folded, and with no final dot. */
  readonly word: string;
  /** The power of ten. */
  readonly power: number;
  /** It stands before its number, as in Swahili. */
  readonly leads: boolean;
}

/** One number of each plural category that a compact form has. */
const SAMPLES = [1, 1.5, 2, 3, 5];
const MAX_POWER = 14;

/** The words of a locale's compact notation, short and long. */
function compactWords(locale: string | undefined, notation: Notation): Multiplier[] {
  const found: Multiplier[] = [];
  for (const compactDisplay of ['short', 'long'] as const) {
    const formatter = new Intl.NumberFormat(locale, {
      notation: 'compact',
      compactDisplay,
      numberingSystem: 'latn',
      useGrouping: false,
    });
    for (let size = 3; size <= MAX_POWER; size++)
      for (const sample of SAMPLES) {
        const text = tidy(formatter.format(sample * 10 ** size), notation);
        const [, before, integer, after] = /^(\D*)(\d+)(?:[.,]\d+)?(\D*)$/.exec(text) ?? [];
        if (!integer || !before === !after) continue;
        const word = (before! + after!).trim().replace(/\.$/, '');
        // Intl's Bengali uses the word for a crore again for ten thousand of them. The first use is the true one.
        if (!found.some((known) => known.word === word))
          found.push({ word, power: size + 1 - integer.length, leads: !!before });
      }
  }
  return found;
}

/** The multipliers of a locale, the longest first. Of two that are spelt alike, the locale's own is first. */
export function multipliersOf(locale: string | undefined, notation: Notation): Multiplier[] {
  // English words cannot stand in for a locale's: in Galician, B is a million millions.
  const { isLacking } = localeData(locale);
  const own = isLacking ? [] : compactWords(locale, notation);
  const [tag = new Intl.NumberFormat().resolvedOptions().locale] = Intl.getCanonicalLocales(locale);
  const { region = '' } = new Intl.Locale(tag).maximize();
  const everyday: Record<string, number> = {
    k: 3,
    ...(!isLacking && { M: 6 }),
    ...(/IN|PK|BD|NP|LK/.test(region) && { lakh: 5, lakhs: 5, lac: 5, lacs: 5, crore: 7, crores: 7, Cr: 7 }),
    // Where numbers count in ten thousands, these make up the rest, as in 3万5千.
    ...(own.some(({ power }) => power === 4) && { 百: 2, 千: 3, 万: 4, 萬: 4, 백: 2 }),
  };
  return [...own, ...Object.entries(everyday).map(([word, power]) => ({ word, power, leads: false }))].sort(
    (a, b) => b.word.length - a.word.length,
  );
}

/** A multiplier as a text has it. It is `doubtful` if its word has another meaning, as M has in Indonesian. */
export interface Found extends Multiplier {
  readonly doubtful: boolean;
  /** The text after it. */
  readonly rest: string;
}

/** The multiplier that a text starts with. Its case counts only where that tells two apart. */
export function multiplierAt(text: string, multipliers: readonly Multiplier[]): Found | undefined {
  const matching = multipliers.filter(
    ({ word }) =>
      text.slice(0, word.length).toLowerCase() === word.toLowerCase() &&
      !/^\p{LC}\p{LC}/u.test(text.slice(word.length - 1)),
  );
  const longest = matching.filter(({ word }) => word.length === matching[0]!.word.length);
  const exact = longest.filter(({ word }) => text.startsWith(word));
  const [first, ...others] = exact.length ? exact : longest;
  if (!first) return undefined;
  const rest = text.slice(first.word.length).replace(/^\.(?!\d)/, '');
  // 5k and 5m are everyday shorthand, but 5t is as likely a slip of the finger.
  const mayBeSlip = !exact.length && /^[^km]$/i.test(first.word);
  return {
    ...first,
    doubtful: mayBeSlip || others.some(({ power }) => power !== first.power),
    rest: rest.trimStart(),
  };
}
