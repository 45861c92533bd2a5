import { enteredText, type Draft, type MarkRole, type TypedMark } from '../text/draft.js';
import { foldCharacters } from '../text/normalise.js';
import { endOf, startOf } from '../text/selection.js';
import { sameValue } from './guard.js';
import { readImported } from './import.js';
import type { Run } from './run.js';
import type { Settings } from './settings.js';

// In English a typed comma may be a group mark, as in 45,000, or a decimal mark, as in 45,5, and only the digits after
// it tell which. So one digit more or less can change a number a thousandfold, and a draft remembers what was meant.

/** The one of the two marks that is not the format's decimal mark, if it reads numbers as they are typed. */
export function otherMark({ format }: Pick<Settings<unknown>, 'format'>): '.' | ',' | undefined {
  if (!format.decimalMark || !format.shape || format.shorthand) return undefined;
  return format.decimalMark === ',' ? '.' : ',';
}

/** A group mark is one that the value does not depend on. */
function roleIn<T>(entry: string, mark: string, value: T, settings: Settings<T>): MarkRole | undefined {
  if (!new RegExp(`[${mark}]\\d`).test(entry) || !/[1-9]/.test(entry)) return undefined;
  const unmarked = readImported(entry.replaceAll(mark, ''), settings);
  if (!unmarked?.ok) return undefined;
  return sameValue(settings, unmarked.value, value) ? 'group' : 'decimal';
}

export interface MarkEdit<T> {
  /** All that the person has entered, as they entered it. */
  readonly entry: string;
  /** What the edit left of the earlier entry, or `null` if it only carries on a run. */
  readonly kept: string | null;
  readonly run: Run | null;
  readonly value: T | null | undefined;
}

// No number is that long, and folding a text takes many times its size in memory.
const fold = (text: string): string =>
  text.length < 100_000 ? foldCharacters(text).replaceAll('、', ',').replaceAll('。', '.') : '';

/** Whether a run has taken the decimal mark away from in front of its digits. */
function replacesDecimalMark({ base }: Run, decimalMark: string): boolean {
  const [from, to] = [startOf(base.selection), endOf(base.selection)];
  return enteredText(base, from, to).includes(decimalMark) && /^\p{Nd}/u.test(enteredText(base, to));
}

/**
 * What a draft has to remember of its mark after an edit. A group mark is meant as soon as it has its three digits. A
 * decimal mark is meant only once the run is over, since 1,2 is also on the way to 1,234.
 */
export function typedMarkAfter<T>(
  { typedMark }: Draft,
  { entry, kept, run, value }: MarkEdit<T>,
  settings: Settings<T>,
): TypedMark | undefined {
  const mark = otherMark(settings);
  const folded = mark ? fold(entry) : '';
  if (!mark || !folded.includes(mark)) return undefined;
  const role = value == null ? undefined : roleIn(folded, mark, value, settings);
  let meant = typedMark?.meant;
  if (kept !== null) meant = kept.includes(mark) ? (meant ?? typedMark?.role) : undefined;
  const keys = fold(run?.text ?? '');
  if (keys.endsWith(mark) && replacesDecimalMark(run!, settings.format.decimalMark!)) meant = 'decimal';
  // No slip makes five digits of a group, so 48,137154 is decimals. 1,500000 may have lost its second mark.
  if (!typedMark?.isOwn && new RegExp(`[${mark}]\\d{5}`).test(keys) && !keys.endsWith('000'))
    meant = undefined;
  if (role === 'group' && new RegExp(`[${mark}]\\d{3}`).test(folded)) meant ??= role;
  return { role, meant, isOwn: meant && typedMark?.isOwn };
}
