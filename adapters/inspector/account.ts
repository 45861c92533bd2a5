import type { AnyMachineSnapshot, StateValue } from 'xstate';
import type { Discarded } from '../../src/field/notice.js';
import type { FieldEvent } from '../../machines/field-context.js';
import type { RefusalReason } from '../../src/field/edit.js';
import { excerpt } from '../scenarios/data.js';
import { stepFor } from './export.js';
import { contextOf, type Entry, type Track } from './recorder.js';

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

export interface Account {
  readonly event: string;
  readonly detail: string;
  /** The states entered, in order. Empty if the state did not change. */
  readonly states: readonly string[];
  readonly flag: 'refused' | 'discarded' | 'differs' | undefined;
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
  if (action === 'configure') return Object.keys(argument as object).join(', ');
  if (event.type === 'edit.step') return `${event.count > 0 ? '+' : ''}${event.count}`;
  if (action === undefined || action === 'key' || (argument === null && !('value' in event))) return '';
  const source = 'source' in event && event.source !== 'type' ? ` ${event.source}` : '';
  if (hidden) return HIDDEN + source;
  if (action === 'select') return [...new Set(argument as readonly number[])].join('–');
  const shown = 'text' in event ? event.text : action === 'reject' ? argument : event.value;
  return shown === undefined ? '' : excerpt(shown, 40) + source;
}

export function accountOf(entry: Entry, { isField }: Track, hidden: boolean): Account {
  const { event, before, after, taken, differences = [] } = entry;
  const entered = taken.flatMap(({ target = [] }) => target.map(({ path }) => path.join('.')));
  const starts = before === after && !entry.number;
  const why: string[] = [];
  let flag: Account['flag'];
  if (isField) {
    const [was, { refusal, discarded }] = [contextOf(before), contextOf(after)];
    const quote = (message: string | undefined) => (hidden || !message ? '' : ` ${message}`);
    if (refusal && refusal !== was.refusal) {
      flag = 'refused';
      why.push(`Refused ${REFUSALS[refusal.reason]}.${quote(refusal.message)}`);
    } else if (discarded && discarded !== was.discarded) {
      flag = 'discarded';
      why.push(`The draft was discarded ${DISCARDS[discarded.reason]}.${quote(discarded.error?.message)}`);
    }
  }
  if (differences.length) {
    flag = 'differs';
    why.push(...(hidden ? ['This differs from the file.'] : differences));
  }
  return {
    event: starts ? 'start' : event.type,
    // Another machine's events and context are not shown, since there is no telling which parts are secret.
    detail: isField ? detailOf(entry, hidden) : '',
    states: starts ? activeIn(after) : entered,
    flag,
    why,
  };
}
