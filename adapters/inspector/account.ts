import type { AnyMachineSnapshot, StateValue } from 'xstate';
import { dueAdjustment, noticeOf } from '../../src/field/message.js';
import type { Adjusted, Discarded } from '../../src/field/notice.js';
import type { FieldContext, FieldEvent } from '../../machines/field-context.js';
import type { RefusalReason } from '../../src/field/edit.js';
import { excerpt, sameData } from '../scenarios/data.js';
import { stepFor } from './export.js';
import { enteredBy, contextOf, type Entry, type Track } from './track.js';

// What the panel says of an entry. Messages can quote the text, so a secret field gets reasons and codes only.

export const HIDDEN = '••••••';

const REFUSALS: Record<RefusalReason, string> = {
  filter: 'by a filter',
  protected: 'because that text is protected',
  format: 'by the format',
  invalid: 'because the result would be invalid',
  tooLong: 'because the text would be too long',
  error: 'because a filter or the format threw',
};

const DISCARDS: Record<Discarded['reason'], string> = {
  escape: 'by Escape',
  invalid: 'because it was invalid on leaving',
  policy: 'by the policy on leaving',
  rejected: 'because the save was rejected',
  timeout: 'because the save timed out',
  replaced: 'because a new value replaced it',
};

const ADJUSTMENTS: Record<Adjusted['reason'], string> = {
  dropped: 'keys were left out or given another meaning',
  ambiguous: 'it can be read in more than one way',
  clamped: 'it was out of range',
  rounded: 'it had more fraction digits than the format keeps',
  corrected: 'the save gave another value',
};

/** What the events mean that leave the text and the value alone. */
const QUIET_EVENTS: Record<string, string> = {
  autosave:
    'A submit that the person did not ask for. It leaves the text as it is, and takes no doubtful entry.',
  showErrors: 'From now on an unfinished entry shows its error.',
  acknowledge: 'A submit was stopped to tell of a discard or an adjustment. That will not stop the next.',
};

export interface Account {
  readonly event: string;
  readonly detail: string;
  /** The states entered, in order. Empty if the state did not change. */
  readonly states: readonly string[];
  readonly flag: 'refused' | 'kept' | 'taken back' | 'discarded' | 'adjusted' | 'differs' | undefined;
  readonly why: readonly string[];
}

function pathsOf(value: StateValue | undefined): string[] {
  if (typeof value === 'string') return [value];
  return Object.entries(value ?? {}).flatMap(([key, inner]) => {
    const paths = pathsOf(inner);
    return paths.length ? paths.map((path) => `${key}.${path}`) : [key];
  });
}

/** The innermost states that a machine is in, as dotted paths. */
export const activeIn = ({ value }: AnyMachineSnapshot): string[] => pathsOf(value as StateValue);

function detailOf({ event, before }: Entry, hidden: boolean): string {
  const [action, argument] = stepFor(event as FieldEvent, contextOf(before)) ?? [];
  if (event.type === 'configure' && !action) return 'by its element';
  if (action === 'configure') return Object.keys(argument as object).join(', ');
  if (event.type === 'edit.step') return `${event.count > 0 ? '+' : ''}${event.count}`;
  if (action === undefined || action === 'key' || (argument === null && !('value' in event))) return '';
  const source = typeof event.source === 'string' && event.source !== 'type' ? ` ${event.source}` : '';
  if (hidden) return HIDDEN + source;
  if (action === 'select') return [...new Set(argument as readonly number[])].join('–');
  const shown =
    'text' in event
      ? event.text
      : action === 'reject'
        ? argument
        : (action === 'follow' ? event.source : event).value;
  return shown === undefined ? '' : excerpt(shown, 40) + source;
}

type Reason = readonly [flag: Account['flag'], line: string];

/** What a key did to its run, beyond what the text shows. */
function runReason({ run, shownRefusal, draft }: FieldContext, hidden: boolean): Reason | undefined {
  const keys = hidden ? 'The keys so far' : `The keys ${excerpt(run?.text, 40)}`;
  if (draft.verbatim || (run?.adjusted && !run.keys.length)) return undefined;
  if (run?.adjusted)
    return [undefined, `${keys} do not say what is on show: ${ADJUSTMENTS[run.adjusted.reason]}.`];
  return run?.keys.length && (run.shaped || run.broken) && !shownRefusal
    ? [undefined, `${keys} were read as a paste would be.`]
    : undefined;
}

function takeBackReason(key: string, { shownRefusal }: FieldContext, hidden: boolean): Reason {
  const named = hidden ? 'the last key' : `the key ${excerpt(key, 40)}`;
  const fate = shownRefusal ? ', which had been refused' : '';
  return ['taken back', `Backspace took back ${named}${fate}. The field is as it was before that key.`];
}

/** Why a field did something other than what it was asked. */
function reasonsFor({ event, before, after }: Entry, hidden: boolean): Reason[] {
  const [was, now] = [contextOf(before), contextOf(after)];
  const { lastRefusal: refusal, discarded } = now;
  const adjusted = dueAdjustment(now);
  const quote = (message: string | undefined) => (hidden || !message ? '' : ` ${message}`);
  const key = event.type === 'edit.deleteBackward' && now.run !== was.run ? now.run?.takenBack : undefined;
  // What comes back with an earlier state is no news.
  if (key !== undefined)
    return [takeBackReason(key, was, hidden), runReason(now, hidden)].filter((reason) => !!reason);
  const reasons: (Reason | false | null | undefined)[] = [
    refusal &&
      refusal !== was.lastRefusal && [
        'refused',
        `Refused ${REFUSALS[refusal.reason]}.${quote(refusal.message)}`,
      ],
    discarded &&
      discarded !== was.discarded && [
        'discarded',
        `The draft was discarded ${DISCARDS[discarded.reason]}.${quote(discarded.error?.message)}`,
      ],
    adjusted &&
      !sameData(adjusted, dueAdjustment(was)) && [
        'adjusted',
        `The entry was adjusted because ${ADJUSTMENTS[adjusted.reason]}.${quote(noticeOf(now))}`,
      ],
    now.draft.verbatim &&
      now.draft.text !== was.draft.text && [
        'kept',
        'The text stays as typed (keepTyped), because the format would hide or change some of it.',
      ],
    now.run !== was.run && event.type !== 'select' && runReason(now, hidden),
    event.type in QUIET_EVENTS && [undefined, QUIET_EVENTS[event.type]!],
  ];
  return reasons.filter((reason) => !!reason);
}

export function accountOf(entry: Entry, { isField }: Track, hidden: boolean): Account {
  const { event, before, after, differences = [] } = entry;
  const starts = event.type === 'xstate.init' || (before === after && !entry.number);
  const reasons = isField ? reasonsFor(entry, hidden) : [];
  const differing = hidden && differences.length ? ['This differs from the file.'] : differences;
  return {
    event: starts ? 'start' : event.type,
    // Another machine's events and context are not shown, since there is no telling which parts are secret.
    detail: isField ? detailOf(entry, hidden) : '',
    states: starts ? activeIn(after) : enteredBy(entry),
    flag: differences.length ? 'differs' : reasons[0]?.[0],
    why: [...reasons.map(([, line]) => line), ...differing],
  };
}
