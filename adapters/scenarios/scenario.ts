import type { FieldContext, FieldState } from '../../machines/field-context.js';
import type { ChangeSource } from '../../src/text/change.js';
import type { ErrorCode } from '../../src/messages/say.js';

/** The newest version of the stored format that this code reads, and the one that it writes. */
export const VERSION = 1;

export const KEYS = [
  'Backspace',
  'Delete',
  'Enter',
  'Escape',
  'ArrowUp',
  'ArrowDown',
  'Undo',
  'Redo',
] as const;
export type Key = (typeof KEYS)[number];

/** What can be seen of a field. A driver leaves out what it cannot see, and a step what it does not care about. */
export interface Observation {
  readonly text?: string;
  /** The selection's head. */
  readonly caret?: number;
  readonly value?: unknown;
  readonly valid?: boolean;
  readonly state?: FieldState;
  readonly error?: ErrorCode | null;
}

/** The options of `createField`, with formats written as `[exportName, ...arguments]`. */
export type ScenarioOptions = Readonly<Record<string, unknown>>;

type StepOf<Action, Argument> = readonly [action: Action, argument: Argument, expected?: Observation];

export type Step =
  | StepOf<'focus' | 'blur' | 'timeout', null>
  | StepOf<'type' | 'paste' | 'drop' | 'compose' | 'fill', string>
  | StepOf<'key', Key>
  | StepOf<'select', readonly [anchor: number, head: number]>
  | StepOf<'replace', readonly [from: number, to: number, text: string, source: ChangeSource]>
  | StepOf<'step' | 'hold', number>
  | StepOf<'setValue' | 'receive', unknown>
  | StepOf<'configure', ScenarioOptions>
  | StepOf<'resolve', { readonly value: unknown } | null>
  | StepOf<'reject', string | null>;

/** A field's options and what happens to it: one line of a scenario file. */
export interface Scenario {
  readonly version?: number;
  readonly id: string;
  /** The texts are stand-ins for secret ones. */
  readonly redacted?: boolean;
  readonly field: ScenarioOptions;
  readonly steps: readonly Step[];
}

/** As the value of `onCommit`: each call waits for a `resolve`, `reject` or `timeout` step. */
export const SCRIPTED = 'scripted';

export function observe(state: FieldState, { draft, value, verdict }: FieldContext): Required<Observation> {
  const { error } = verdict;
  return {
    text: draft.text,
    caret: draft.selection.head,
    value,
    valid: !error,
    state,
    error: error?.code ?? null,
  };
}
