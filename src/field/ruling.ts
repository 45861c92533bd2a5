import { areShorthand, type Doubt, type Reading } from '../formats/format.js';
import { createChange, proposedText, type Change } from '../text/change.js';
import { enteredText, type Draft } from '../text/draft.js';
import { graphemes } from '../text/graphemes.js';
import { isBlank } from '../text/normalise.js';
import {
  alphanumerics,
  countMarks,
  endOfPart,
  holdsKeys,
  isAlphanumeric,
  startOfPart,
} from '../text/parts.js';
import { endOf, startOf } from '../text/selection.js';
import { applyChange } from './edit.js';
import { isFormula, sameValue } from './guard.js';
import { doubtAbout, quotedEntry, readImported, shapeAlone } from './import.js';
import { isWholeText, pasteOf, startsText, type Run } from './run.js';
import type { Settings } from './settings.js';
import { certainValue, readDraft } from './verdict.js';

// Shaping takes keys one at a time, and cannot know what they will add up to. So after each key the run is read as a
// paste would be. That reading says what the keys mean; shaping says how they look.

/** What shaping has made of a run. `value` is `undefined` if the text cannot be read. */
export interface Shaping<T> {
  readonly draft: Draft;
  readonly value: T | null | undefined;
}

/** What the reader makes of a run. */
export interface Ruling {
  /** A paste into the run's base, for the field to show in place of the shaped text. */
  readonly paste?: Change | undefined;
  /** What has to be said if it keeps the shaped text. */
  readonly doubt?: Doubt | undefined;
}

const AGREED: Ruling = {};
const DROPPED: Ruling = { doubt: 'dropped' };

type Found<T> = Extract<Reading<T>, { ok: true }>;
const hasValue = <T>(reading: Reading<T> | undefined): reading is Found<T> =>
  !!reading?.ok && reading.value !== null;

function readPaste<T>(paste: Change, { base, refused }: Run, settings: Settings<T>): Reading<T> | undefined {
  // The filters have passed these keys already.
  const { format, protect, textLimit } = settings;
  // A format that threw at one of the keys has been reported.
  const onError = refused ? () => {} : settings.onError;
  const applied = applyChange(base, paste, { format, protect, textLimit, onError });
  if ('reason' in applied) return undefined;
  const reading = readDraft(applied.draft, settings);
  if (!reading.ok || reading.adjusted) return reading;
  return { ...reading, adjusted: doubtAbout(applied.change, base, reading.value, settings) };
}

/** What to say of the shaped text when the paste has a doubt of its own. */
function doubtful(doubt: Doubt, agrees: boolean, { refused }: Run): Ruling {
  if (agrees && !refused) return { doubt };
  return doubt === 'ambiguous' && (agrees || !refused) ? { doubt } : DROPPED;
}

/** Keys that make up the whole text mean what their paste means. */
function ruleOnWhole<T>(run: Run, { draft, value }: Shaping<T>, settings: Settings<T>): Ruling {
  const { format } = settings;
  const paste = pasteOf(run);
  const pasted = readPaste(paste, run, settings);
  if (!hasValue(pasted)) {
    if (run.refused) return DROPPED;
    if (pasted?.ok === false && pasted.code === 'ambiguous') return { paste, doubt: 'ambiguous' };
    // Shorthand that no paste could use is fine, so long as it loses no key.
    return holdsKeys(draft.text, run.text) ? AGREED : DROPPED;
  }
  if (format.shorthand && !run.refused) return AGREED;
  // A sum keeps every key, even one that its first number could not take alone. Its own draft has any doubt.
  if (run.refused && !format.shorthand && isFormula(run.text, settings))
    return { paste, doubt: pasted.adjusted };
  const agrees = sameValue(settings, pasted.value, value);
  if (pasted.adjusted) return doubtful(pasted.adjusted, agrees, run);
  return agrees ? AGREED : { paste, doubt: 'dropped' };
}

/** Whether a plain input would give a value too. A paste is shaped as a piece of the field's own text, and keys are not. */
function readsPlainly<T>(paste: Change, value: T | null, { base }: Run, settings: Settings<T>): boolean {
  return [proposedText(paste), quotedEntry(paste, base)].some((text) => {
    const reading = readImported(text, settings);
    return !!reading?.ok && sameValue(settings, reading.value, value);
  });
}

/** Keys that bring their own marks replace as many of the parts that follow, as `35.75` over the 12 of `12.5` does. */
function typedOver(run: Run): Change | undefined {
  const { base, text } = run;
  if (run.refused || run.actedElsewhere || !isAlphanumeric([...text].at(-1)!)) return undefined;
  const marks = countMarks(enteredText(base, 0, startOf(base.selection)).slice(-1) + text);
  const to = marks && endOfPart(base.text, endOf(base.selection), marks);
  return to ? pasteOf(run, to) : undefined;
}

/** Keys that have run on through the format's marks replace the parts that they reached, as `145p` does over the 9 of `9:30 AM`. */
function ranOver(run: Run, { text, selection }: Draft): Change | undefined {
  const { base } = run;
  const from = startOf(base.selection);
  const marks =
    startOfPart(base.text, from) === from && /^\p{N}/u.test(run.text)
      ? countMarks(text.slice(from, endOf(selection)))
      : 0;
  const to = marks > countMarks(run.text) && endOfPart(base.text, endOf(base.selection), marks);
  return to ? pasteOf(run, to) : undefined;
}

/** Whether keys have stopped after one digit of the minutes, where `115` is likelier 1:15 than 11:05. */
const stopsShort = <T>({ text, selection }: Draft, { format }: Settings<T>): boolean =>
  !!format
    .partRanges?.(text)
    .some(({ unit, to, isFull }) => unit === 'minute' && to === selection.head && !isFull);

/** Whether keys that were to mend one part, and are no longer than it, have run on into the next. */
function spilled<T>({ base, text }: Run, draft: Draft, { format }: Settings<T>): boolean {
  const [from, to] = [startOf(base.selection), endOf(base.selection)];
  // A name's length says nothing of how many keys it takes.
  if (format.partRanges && /\p{L}/u.test(base.text.slice(from, to))) return false;
  const end = endOfPart(base.text, from)!;
  if (from === to || to > end || text.length > end - startOfPart(base.text, from) || countMarks(text))
    return false;
  const following = alphanumerics(draft.text.slice(startOf(draft.selection)));
  return !following.endsWith(alphanumerics(base.text.slice(end)));
}

/** Among other text, keys mean what a plain input would make of them. Where that is nothing, they may overwrite. */
function ruleOnPart<T>(run: Run, { draft, value }: Shaping<T>, settings: Settings<T>): Ruling {
  const { format } = settings;
  const agrees = (found: Found<T>) => sameValue(settings, found.value, value);
  const prefer = (paste: Change, found: Reading<T> | undefined): Ruling | undefined => {
    if (!hasValue(found) || found.adjusted) return undefined;
    if (agrees(found)) return AGREED;
    const isPlain = !settings.overwrite && readsPlainly(paste, found.value, run, settings);
    return isPlain ? { paste, doubt: 'dropped' } : undefined;
  };

  const paste = pasteOf(run);
  const pasted = readPaste(paste, run, settings);
  if (hasValue(pasted) && format.shorthand && !run.refused) return AGREED;
  const inPlace = prefer(paste, pasted);
  if (inPlace) return inPlace;
  // A whole entry that is typed from the start of the old one may have replaced all of it.
  const alone = startsText(run) ? readImported(run.text, settings) : undefined;
  if (hasValue(alone) && !alone.adjusted && agrees(alone)) return AGREED;
  if (run.broken)
    return hasValue(pasted) && pasted.adjusted ? doubtful(pasted.adjusted, agrees(pasted), run) : DROPPED;

  const over = !settings.overwrite && typedOver(run);
  if (!over) {
    if (!hasValue(pasted) && spilled(run, draft, settings)) return DROPPED;
    const reached = ranOver(run, draft);
    if (!reached) return AGREED;
    return (
      prefer(reached, readPaste(reached, run, settings)) ?? (stopsShort(draft, settings) ? DROPPED : AGREED)
    );
  }
  const overtyped = readPaste(over, run, settings);
  return (
    prefer(over, overtyped) ?? (overtyped?.ok === false && overtyped.code === 'incomplete' ? DROPPED : AGREED)
  );
}

/** Shorthand whose keys the format takes, though the field has refused some on the way, means what the format makes of them. */
function ruleOnShorthand<T>(run: Run, { value }: Shaping<T>, settings: Settings<T>): Ruling | undefined {
  const { base, text } = run;
  if (!run.refused || !areShorthand(text, settings.format) || isFormula(text, settings)) return undefined;
  const keyed = graphemes(text.trim()).reduce<Draft | undefined>(
    (draft, key) => draft && shapeAlone(draft, key, 'type', settings),
    base,
  );
  if (!keyed) return DROPPED;
  const paste = createChange(base, 0, base.text.length, keyed.text, 'paste');
  return sameValue(settings, certainValue(keyed, settings), value) ? AGREED : { paste, doubt: 'dropped' };
}

/** Holds a run against what shaping made of it. */
export function ruleOn<T>(run: Run, shaping: Shaping<T>, settings: Settings<T>): Ruling {
  if (isBlank(run.text)) return run.deletionRefused ? DROPPED : AGREED;
  // With no shaping, keys that were all taken are what their paste would be.
  if (!settings.format.shape && !run.broken) return AGREED;
  return (
    ruleOnShorthand(run, shaping, settings) ??
    (isWholeText(run) ? ruleOnWhole : ruleOnPart)(run, shaping, settings)
  );
}
