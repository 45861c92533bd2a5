import type { Change } from '../text/change.js';
import type { Draft } from '../text/draft.js';
import { changeFor } from '../text/intent.js';
import { attempt, passedAsIs, type Attempt, type Entered, type Judged } from './attempt.js';
import { quotedEntry } from './import.js';
import { keepKey } from './keep-key.js';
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

  const adjusted = doubt ? { text: quotedEntry(pasteOf(run), run.base), reason: doubt } : inherited;
  // Under `strict` even a refused key changes the verdict.
  const rejudged = !made && settings.strict && (adjusted ?? run.adjusted);
  const verdict = rejudged ? judgeDraft(draft, settings) : made?.verdict;
  return {
    ...entered,
    made: verdict ? { draft, verdict: strictly(verdict, adjusted, settings) } : null,
    run: { ...run, shaped: null, adjusted, refusal: entered.refusal },
  };
}

function strike<T>(draft: Draft, key: Key, settings: Settings<T>): [Change, Attempt<T>] {
  const change = changeFor(draft, { type: 'edit.insert', ...key }, settings.overwrite)!;
  return [change, attempt(draft, change, settings)];
}

/** Plays one more key of a run. */
function play<T>(shown: Draft, run: Run, key: Key, settings: Settings<T>): Entered<T> | Attempt<T> {
  const before = run.shaped ?? shown;
  // What the application's own filters and protection refuse is no key of the run. What they rewrite ends it. They judge
  // a verbatim text too, and one that was there before the run is mended with no run at all.
  let [change, tried] = strike(shown.verbatim ? shown : before, key, settings);
  if (!passedAsIs(tried, change) || (run.start.verbatim && !isWholeText(run))) return tried;
  if (shown.verbatim) [change, tried] = strike(before, key, settings);
  if (!tried.passed || !passedAsIs(tried, change)) return tried;

  // The first key may replace more than is selected: all of a zero that only stands in for an entry.
  const { selection } = change.before;
  const base = run.keys.length || selection === before.selection ? run.base : { ...before, selection };
  const extended = extendRun({ ...run, base }, key, tried.passed.insert, before, tried.made?.draft);
  const longer = { ...extended, previous: { run, draft: shown } };
  // A lone composition is an import, and has been read as one.
  const entered =
    key.source === 'compose' && !run.keys.length && !longer.refused && isWholeText(longer)
      ? { ...tried, run: { ...longer, adjusted: tried.adjusted, refusal: tried.refusal } }
      : settle(shown.verbatim ? before : shown, longer, tried, settings);
  return settings.keepTyped ? keepKey(shown, before, entered, settings) : entered;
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

/** Adds a key to a run. One that can be no part of it comes back as a lone attempt, with no run. */
export function enterKey<T>(
  shown: Draft,
  run: Run,
  key: Key,
  settings: Settings<T>,
): Entered<T> | Attempt<T> {
  return play(shown, isFull(run) ? shorten(run, settings) : run, key, settings);
}
