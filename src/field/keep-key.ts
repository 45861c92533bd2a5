import { areShorthand } from '../formats/format.js';
import { createChange } from '../text/change.js';
import { enteredText, unshaped, verbatimAfter, type Draft } from '../text/draft.js';
import { changeFor } from '../text/intent.js';
import { alphanumerics, foldCase, isAlphanumeric, showsKeys } from '../text/parts.js';
import { endOf } from '../text/selection.js';
import type { Entered } from './attempt.js';
import { isSound, mayBecomeValid } from './cause.js';
import { guarded, sameValue } from './guard.js';
import { shapeAlone } from './import.js';
import { advanced, isWholeText, pasteOf, startsText, type Run } from './run.js';
import type { Settings } from './settings.js';
import { certainValue, judgeDraft, readDraft, strictly } from './verdict.js';

// What `keepTyped` makes of a key. The run is shaped and read as in any field, and this decides only what is on show:
// the shaped text if it hides nothing, and otherwise a verbatim one.

/** One key, with the drafts that could show it. */
interface Choice {
  /** The run with the key in it. */
  readonly run: Run;
  readonly key: string;
  /** It was typed over a selection. */
  readonly replaces: boolean;
  /** What was on show before the key. */
  readonly shown: Draft;
  /** That, with the key at its caret. */
  readonly typed: Draft;
  /** What a field without `keepTyped` would show. */
  readonly shaped: Draft;
  /** Such a field would have something to say of it. */
  readonly isDoubted: boolean;
}

const verbatimKeys = ({ text }: Run): Draft => ({ ...unshaped(text), verbatim: true });

/** What a plain input would hold after a run's keys. */
function plainDraft(run: Run): Draft {
  const { base } = run;
  if (isWholeText(run)) return verbatimKeys(run);
  // What the format wrote at the end may have gone since, as all of `CR` does at one Backspace.
  const end = endOf(base.selection);
  return verbatimAfter(pasteOf(run, enteredText(base, end) ? end : base.text.length), base.added);
}

const countIn = (draft: Draft): number => alphanumerics(enteredText(draft)).length;

const withDroppedKeys = <T>({ run, shaped }: Pick<Choice, 'run' | 'shaped'>, settings: Settings<T>) =>
  run.refused
    ? undefined
    : guarded(settings, () => settings.format.withDroppedKeys?.(shaped, run.text), undefined);

/** Whether the shaped text has all the run's keys in it, and means what they do. */
function hidesNothing<T>(
  { run, key, shown, typed, shaped, isDoubted }: Choice,
  settings: Settings<T>,
): boolean {
  const reading = readDraft(shaped, settings);
  // A spreadsheet writes `$-` for zero, and a person on the way to `$-45`.
  const inventsDigit = /\p{N}/u.test(shaped.text) && !/\p{N}/u.test(typed.text);
  // The dash of `(202-5` was refused, and has still been understood.
  const isMeant = run.refused
    ? !settings.format.shorthand &&
      (reading.ok ? !isDoubted && !inventsDigit : isSound(readDraft(typed, settings)))
    : !isDoubted || !reading.ok || reading.adjusted;
  // A mark that was on show may go only once the text can be read with it, as `(45)` can.
  const mayLoseMarks =
    !shown.verbatim ||
    (reading.ok &&
      [typed, plainDraft(run)].some((draft) =>
        sameValue(settings, certainValue(draft, settings), reading.value),
      ));
  const keys = mayLoseMarks ? alphanumerics(run.text) : run.text;
  // A digit may be written in other numerals. So may a letter in a value that is just text, by a mask's `transform`.
  const mayRewrite =
    !shown.verbatim && !run.refused && !run.shaped && !(settings.format.compare && /\p{L}/u.test(key));
  const isRewritten =
    mayRewrite && countIn(shaped) === countIn(typed) && !withDroppedKeys({ run, shaped }, settings);
  return !!isMeant && (isRewritten || showsKeys(shaped.text.slice(0, endOf(shaped.selection)), keys));
}

/** How much the format has written ahead of the caret in this run, as it does the M of `9:30 P|M`. */
const completionIn = ({ text, selection }: Draft, { base }: Run): number =>
  text.length - selection.head - (base.text.length - endOf(base.selection));

/** If the key is on show just ahead of the caret: the text without it, which is what Backspace then has to give. */
function withoutKeyAhead({ run, key, shown }: Choice): Draft | undefined {
  const { anchor, head } = shown.selection;
  if (anchor !== head || foldCase(shown.text.slice(head, head + key.length)) !== foldCase(key))
    return undefined;
  const end = head + Math.max(key.length, completionIn(shown, run));
  return verbatimAfter(createChange(shown, head, end, '', 'delete'), shown.added);
}

/** The draft to show, and the one that Backspace goes back to. Their texts differ. */
function choose<T>(choice: Choice, isClear: boolean, settings: Settings<T>): [draft: Draft, earlier: Draft] {
  const { run, key, replaces, shown, typed, shaped, isDoubted } = choice;
  const isWord = isAlphanumeric(key);
  // A key over a selection may leave the text as it was though it shows, or change it though it is swallowed.
  const without = replaces ? shapeAlone(shown, '', 'delete', settings) : shown;
  const shows =
    // In overwrite mode, a key that meets its own like moves the caret on.
    (shaped.text !== without?.text || (!!settings.overwrite && isWord && !run.refused)) &&
    (!replaces || (isWord ? !run.refused : shaped.text !== shown.text && advanced(shown, shaped)));
  if (isClear && shows) return [shaped, shown];

  const isKnown = !isDoubted && !(run.refused && areShorthand(run.text, settings.format));
  const meant = isKnown ? certainValue(shaped, settings) : undefined;
  const says = (draft: Draft, value = meant) =>
    value !== undefined && sameValue(settings, certainValue(draft, settings), value);
  // A space after a finished entry changes nothing.
  if (!isWord && (says(typed) || says(typed, certainValue(shown, settings)))) return [typed, shown];

  const shorter = isClear && withoutKeyAhead(choice);
  if (shorter && (says(shorter) || (/\p{L}/u.test(key) && completionIn(shown, run) > 0)))
    return [{ ...shaped, selection: typed.selection }, shorter];

  // The format's own characters must not spoil the keys, or make another value of them: 100-20 is not -10020.
  const restored = withDroppedKeys(choice, settings);
  // Keys that have been typed over all of the old text are a text by themselves.
  const alone = startsText(run) && !enteredText(shaped, shaped.selection.head) && says(verbatimKeys(run));
  const plain: Draft = restored
    ? { ...restored, verbatim: true }
    : alone
      ? verbatimKeys(run)
      : plainDraft(run);
  if (says(typed) || !(says(plain) || certainValue(typed, settings) != null)) return [typed, shown];
  return [plain, plain.text === shown.text ? plainDraft(run.previous!.run) : shown];
}

/** Whether more keys may make sense of the text on show, or of the keys alone: `1 250 0` shows as `1,250 0`. */
const mayGoOn = <T>(run: Run, shown: Draft, settings: Settings<T>): boolean =>
  [...new Set([enteredText(shown), enteredText(plainDraft(run))])].some((entry) =>
    mayBecomeValid(entry, settings),
  );

/** Shows the latest key of a run. `before` is the shaped draft that it met, and `entered` what shaping made of it. */
export function keepKey<T>(
  shown: Draft,
  before: Draft,
  entered: Entered<T>,
  settings: Settings<T>,
): Entered<T> {
  const run = entered.run!;
  const earlier = run.previous!.run;
  const key = run.text.slice(earlier.text.length);
  const change = changeFor(shown, { type: 'edit.insert', text: key, source: 'type' })!;
  // A stray key ends the completion of a word, as it does in a browser's address bar.
  const ahead = /^\p{L}/u.test(shown.text.slice(change.to)) ? Math.max(completionIn(shown, run), 0) : 0;
  const replaces = change.from < change.to;
  const typed = verbatimAfter({ ...change, to: change.to + (replaces ? 0 : ahead) }, shown.added);
  const shaped = entered.made?.draft ?? (shown.verbatim ? before : shown);
  const adjusted = isWholeText(run) ? null : run.inherited;
  const isDoubted = run.adjusted !== adjusted;
  const choice = { run, key, replaces, shown, typed, shaped, isDoubted };
  const isClear = hidesNothing(choice, settings);
  const [draft, back] = choose(choice, isClear, settings);
  // A filter may have let only part of the key through.
  const refusal = entered.refusal?.reason === 'filter' ? entered.refusal : null;
  const isJudged = draft === entered.made?.draft && !isDoubted;
  const made = isJudged
    ? entered.made!
    : { draft, verdict: strictly(judgeDraft(draft, settings), adjusted, settings) };
  // A shaped text may be unread on its way too: 1,25 has too many decimals until it is 1,250.
  const isUnread = draft.verbatim
    ? made.verdict.parsed === undefined
    : made.verdict.error?.code === 'precision';
  const isFitting = draft.verbatim && isClear && !run.refused && !isDoubted;
  return {
    made,
    refusal,
    adjusted: null,
    run: {
      ...run,
      adjusted,
      refusal,
      mayBecomeValid: isUnread && (isFitting || mayGoOn(run, draft, settings)),
      shaped: run.shaped ?? (draft.verbatim ? shaped : null),
      previous: { run: back === shown ? earlier : { ...earlier, shaped: before }, draft: back },
    },
  };
}
