import { enteredText, offsetAfter, unshaped, type Draft } from '../text/draft.js';
import { alphanumerics } from '../text/parts.js';
import { mapSelection } from '../text/selection.js';
import { guarded, sameValue } from './guard.js';
import { blankOf, readImported } from './import.js';
import { replay } from './keys.js';
import type { Adjusted } from './notice.js';
import { isWholeText, keysOf, startRun, type Key, type Run } from './run.js';
import type { Settings } from './settings.js';
import { judgeDraft } from './verdict.js';

// New options may arrive between two keys. The entry so far is then typed again in the new format, so that it keeps
// its meaning, gains no padding, and can be carried on.

/** No entry that is typed again is longer, since each of its keys costs as much as a person's. */
const LONGEST = 256;

export interface Respelled {
  readonly draft: Draft;
  readonly run: Run;
}

/** A key as it would be struck for the new format, whose decimal mark may be the old one's group mark. */
function translate<T>({ text, source }: Key, { format: old }: Settings<T>, { format }: Settings<T>): Key {
  const [was, is] = [old.decimalMark, format.decimalMark];
  if (!was || !is || was === is) return { text, source };
  const other = is === ',' ? '.' : ',';
  const swap = (key: string) =>
    key === was || (key === '.' && was !== ',') ? is : /[.,]/.test(key) ? other : key;
  return { text: [...text].map(swap).join(''), source };
}

function retype<T>(keys: readonly Key[], old: Settings<T>, settings: Settings<T>) {
  const empty = startRun(blankOf(settings));
  return replay(
    empty,
    keys.map((key) => translate(key, old, settings)),
    settings,
  );
}

/** Whether the new format has the old one's values but takes their keys in another order, as dates do. */
function isReordered<T>(old: Settings<T>, settings: Settings<T>): boolean {
  const { example } = old.format;
  const { parsed: value } = judgeDraft(unshaped(example ?? ''), old);
  try {
    if (value == null || settings.format.check?.(settings.format.adopt?.(value) ?? value)) return false;
  } catch {
    return false;
  }
  const keys = keysOf(
    enteredText(guarded(old, () => old.format.draft?.(value), undefined) ?? unshaped(example!)),
  );
  const unbounded = { ...settings, allowInvalid: true, filters: undefined };
  return !sameValue(settings, value, retype(keys, old, unbounded).made.verdict.parsed);
}

/** Whether the same number is another value in the new format, as 1 is 100 in cents and 1 in yen. */
export function isRescaled<T>(old: Settings<T>, settings: Settings<T>): boolean {
  if (!old.format.decimalMark || !settings.format.decimalMark) return false;
  const [was, is] = [old, settings].map((each) => readImported('1', each));
  return !!was?.ok && !!is?.ok && String(was.value) !== String(is.value);
}

/** What has to be said of an unfinished entry that goes on under new settings, if its keys now mean something else. */
export function doubtAboutUnfinished<T>(
  draft: Draft,
  old: Settings<T>,
  settings: Settings<T>,
): Adjusted | null {
  const isAtRisk = alphanumerics(enteredText(draft)) && isReordered(old, settings);
  return isAtRisk ? { text: draft.text, reason: 'ambiguous' } : null;
}

/** A draft and its run under new settings, or `undefined` if the same keys would not say the same there. */
export function respell<T>(
  draft: Draft,
  run: Run | null,
  old: Settings<T>,
  settings: Settings<T>,
): Respelled | undefined {
  const entry = enteredText(draft);
  const { parsed, error } = judgeDraft(draft, old);
  const isUnfinished = parsed === undefined || draft.wasUnfinished;
  if (!old.format.shape || !settings.format.shape || entry.length > LONGEST) return undefined;
  if (parsed === undefined && error?.code !== 'incomplete') return undefined;

  const hasAllKeys = !!run?.keys.length && !run.closed && isWholeText(run);
  const { made, run: retyped } = retype(hasAllKeys ? run.keys : keysOf(entry), old, settings);
  const saysTheSame =
    isUnfinished || isRescaled(old, settings) || sameValue(settings, parsed, made.verdict.parsed);
  if (!retyped || !saysTheSame || alphanumerics(enteredText(made.draft)) !== alphanumerics(entry))
    return undefined;
  if (hasAllKeys) return { draft: made.draft, run: retyped };

  const selection = mapSelection(draft.selection, (offset) =>
    offsetAfter(made.draft, enteredText(draft, 0, offset).length),
  );
  const carried = { ...made.draft, selection };
  return { draft: carried, run: startRun(carried, run?.adjusted) };
}
