import type { Draft } from '../text/draft.js';
import { changeFor } from '../text/intent.js';
import { attempt, passedAsIs, type Entered, type Judged } from './attempt.js';
import { entryOf } from './import.js';
import { ruleOn } from './ruling.js';
import { extendRun, isWholeText, pasteOf, startRun, withoutKeys, type Key, type Run } from './run.js';
import type { Settings } from './settings.js';
import { judgeDraft, readDraft, strictly } from './verdict.js';

// A run keeps the draft before each of its keys, so these bound its memory, and the cost of reading it as a paste.
const MOST_KEYS = 256;
const FEWEST_KEYS = 8;
const MOST_CHARACTERS = 4_000_000;

function valueOf<T>(draft: Draft, settings: Settings<T>): T | null | undefined {
  const reading = readDraft(draft, settings);
  return reading.ok ? reading.value : undefined;
}

/** Decides what a run shows and what it has to say, once shaping has taken or refused its latest edit. */
export function settle<T>(shown: Draft, run: Run, entered: Entered<T>, settings: Settings<T>): Entered<T> {
  const { made } = entered;
  const draft = made?.draft ?? shown;
  const inherited = isWholeText(run) ? null : run.inherited;
  const value = made ? made.verdict.parsed : valueOf(shown, settings);
  const { paste, doubt } = ruleOn(run, { draft, value }, settings);

  const pasted = paste && attempt(run.base, paste, settings);
  if (pasted?.made && !pasted.refusal) {
    const shaped = run.refused ? null : draft;
    return {
      made: pasted.made,
      refusal: null,
      run: { ...run, shaped, adjusted: inherited, refusal: null },
      adjusted: null,
    };
  }

  const adjusted = doubt ? { text: entryOf(pasteOf(run), run.base), reason: doubt } : inherited;
  // Under `strict` even a refused key changes the verdict.
  const rejudged = !made && settings.strict && (adjusted ?? run.adjusted);
  const verdict = rejudged ? judgeDraft(draft, settings) : made?.verdict;
  return {
    ...entered,
    made: verdict ? { draft, verdict: strictly(verdict, adjusted, settings) } : null,
    run: { ...run, shaped: null, adjusted, refusal: entered.refusal },
  };
}

/** Plays one more key of a run. */
function play<T>(shown: Draft, run: Run, key: Key, settings: Settings<T>): Entered<T> {
  const before = run.shaped ?? shown;
  const change = changeFor(before, { type: 'edit.insert', ...key }, settings.overwrite)!;
  const tried = attempt(before, change, settings);
  // What the application's own filters and protection refuse is no key of the run. What they rewrite ends it.
  if (!tried.passed || !passedAsIs(tried, change)) return tried;

  // The first key may replace more than is selected: all of a zero that only stands in for an entry.
  const { selection } = change.before;
  const base = run.keys.length || selection === before.selection ? run.base : { ...before, selection };
  const extended = extendRun({ ...run, base }, key, tried.passed.insert, before, tried.made?.draft);
  const longer = { ...extended, previous: { run, draft: shown } };
  // A lone composition is an import, and has been read as one.
  if (key.source === 'compose' && !run.keys.length && !longer.refused && isWholeText(longer))
    return { ...tried, run: { ...longer, adjusted: tried.adjusted, refusal: tried.refusal } };
  return settle(shown, longer, tried, settings);
}

/** Plays keys from the start of a run. The result has a draft even if they are all refused. */
export function replay<T>(
  run: Run,
  keys: readonly Key[],
  settings: Settings<T>,
): Entered<T> & { readonly made: Judged<T> } {
  const start = { draft: run.start, verdict: judgeDraft(run.start, settings) };
  let entered = settle(
    run.start,
    withoutKeys(run),
    { made: start, refusal: null, run, adjusted: null },
    settings,
  );
  let made = entered.made!;
  for (const key of keys) {
    entered = play(made.draft, entered.run ?? startRun(made.draft), key, settings);
    made = entered.made ?? made;
  }
  return { ...entered, made };
}

/** The same run with its older keys as part of its base. What they had to say is still said. */
function shorten<T>(run: Run, settings: Settings<T>): Run {
  const count = Math.ceil(run.keys.length / 2);
  let cut = run.previous!;
  while (cut.run.keys.length > count) cut = cut.run.previous!;
  const rest = startRun(cut.draft, cut.run.adjusted);
  return replay(rest, run.keys.slice(cut.run.keys.length), settings).run ?? rest;
}

const isFull = ({ keys, base }: Run): boolean =>
  keys.length >= MOST_KEYS ||
  (keys.length >= FEWEST_KEYS && keys.length * base.text.length > MOST_CHARACTERS);

/** Adds a key to a run. */
export function enterKey<T>(shown: Draft, run: Run, key: Key, settings: Settings<T>): Entered<T> {
  return play(shown, isFull(run) ? shorten(run, settings) : run, key, settings);
}
