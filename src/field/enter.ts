import type { Change } from '../text/change.js';
import { enteredAround, type Draft } from '../text/draft.js';
import { changeFor, type Intent } from '../text/intent.js';
import { endOf, startOf } from '../text/selection.js';
import { attempt, type Entered } from './attempt.js';
import { deleteAhead, enterDeletion, takeBack } from './deletion.js';
import { quotedEntry } from './import.js';
import { keepEdit } from './keep-edit.js';
import { enterKey } from './keys.js';
import { overAll, withLostPaste, withPasteDoubt } from './paste.js';
import { isWholeText, pasteOf, startRun, type Run } from './run.js';
import type { Settings } from './settings.js';
import { otherMark, typedMarkAfter } from './typed-mark.js';
import { judgeDraft, strictly } from './verdict.js';

const DIRECTIONS = { 'edit.deleteBackward': 'backward', 'edit.deleteForward': 'forward' } as const;

/** Where every key is taken as it is, the field is a plain input already and needs no run. */
const mayLoseKeys = <T>({ format, allowInvalid }: Settings<T>): boolean =>
  !!format.shape || allowInvalid === false;

/** The run that a key goes into. One that names a range of its own starts another. */
function runFor(draft: Draft, run: Run | null, intent: Intent): [shown: Draft, run: Run] {
  const { selection } = draft;
  if (
    intent.type === 'edit.replace' &&
    (intent.from !== startOf(selection) || intent.to !== endOf(selection))
  ) {
    const selected = { ...draft, selection: { anchor: intent.from, head: intent.to } };
    return [selected, startRun(selected)];
  }
  if (!run || run.closed) return [draft, startRun(draft, run?.adjusted)];
  // The field would not be emptied, so the key replaces what was to go.
  return run.deletionRefused && !run.keys.length && isWholeText(run)
    ? [run.base, startRun(run.base)]
    : [draft, run];
}

function route<T>(
  draft: Draft,
  run: Run | null,
  intent: Intent,
  change: Change | null,
  settings: Settings<T>,
): Entered<T> | null {
  const open = run?.closed ? null : run;
  const direction = DIRECTIONS[intent.type as keyof typeof DIRECTIONS];
  if (direction && open?.keys.length) {
    const mended = (direction === 'backward' ? takeBack : deleteAhead)(draft, open, settings);
    if (mended) return mended;
  }
  if (!change) return null;
  const { insert: text, source } = change;
  if (!mayLoseKeys(settings)) return attempt(draft, change, settings);
  if (!text && source !== 'write') return enterDeletion(draft, open, change, direction, settings);
  if (source !== 'type' && source !== 'compose') {
    const tried = attempt(draft, change, settings);
    return keepEdit(draft, tried, settings) ?? withLostPaste(draft, change, tried, settings);
  }
  // A key that names its range overwrites no more than that.
  const rules = intent.type === 'edit.replace' ? { ...settings, overwrite: false } : settings;
  const [shown, joined] = runFor(draft, run, intent);
  const entered = enterKey(shown, joined, { text, source }, rules);
  return (
    (!entered.run && 'passed' in entered && keepEdit(shown, entered, settings, joined.inherited)) || entered
  );
}

/** Has the new draft remember what its typed mark means, and judges it again if that mark has turned. */
function withTypedMark<T>(
  entered: Entered<T>,
  before: Draft,
  change: Change | null,
  isFirst: boolean,
  settings: Settings<T>,
) {
  const { made, run, adjusted } = entered;
  if (!made || !otherMark(settings) || !(run ?? change)) return entered;
  const entry = run ? quotedEntry(pasteOf(run), run.base) : quotedEntry(change!, before);
  const kept = isFirst && change ? enteredAround(change, before.added).join('') : null;
  const typedMark = typedMarkAfter(before, { entry, kept, run, value: made.verdict.parsed }, settings);
  const was = made.draft.typedMark;
  if (typedMark?.role === was?.role && typedMark?.meant === was?.meant) return entered;
  const draft = { ...made.draft, typedMark };
  const verdict = strictly(judgeDraft(draft, settings), run?.adjusted ?? adjusted, settings);
  return { ...entered, made: { draft, verdict } };
}

/** Takes what a person asks for through the whole pipeline. `null` if there is nothing for it to change. */
export function enter<T>(
  draft: Draft,
  run: Run | null,
  intent: Intent,
  settings: Settings<T>,
): Entered<T> | null {
  const asked = changeFor(draft, intent, settings.overwrite);
  const change = asked && overAll(draft, asked, settings);
  const entered = route(draft, run, intent, change, settings);
  const isFirst = !run?.keys.length || !!run.closed || entered?.run?.start !== run.start;
  return (
    entered &&
    withPasteDoubt(withTypedMark(entered, draft, change, isFirst, settings), draft, change, settings)
  );
}
