import type { FieldEvent, FieldState, Given } from '../../machines/field-context.js';
import type { Adjusted } from '../../src/field/notice.js';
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

/** The actions by which the application gives a field a value. */
export const GIVING = ['setValue', 'receive', 'reset'] as const;

export const KEY_EVENTS: Record<Key, FieldEvent> = {
  Backspace: { type: 'edit.deleteBackward' },
  Delete: { type: 'edit.deleteForward' },
  Enter: { type: 'commit' },
  Escape: { type: 'revert' },
  ArrowUp: { type: 'edit.step', count: 1 },
  ArrowDown: { type: 'edit.step', count: -1 },
  Undo: { type: 'edit.undo' },
  Redo: { type: 'edit.redo' },
};

/** What can be seen of a field. A driver leaves out what it cannot see, and a step what it does not care about. */
export interface Observation {
  /** The text on show. */
  readonly text?: string;
  /** The selection's head, in UTF-16 code units. */
  readonly caret?: number;
  /** The committed value, compared by structure. */
  readonly value?: unknown;
  /** The valid draft's value, or else the committed one. */
  readonly liveValue?: unknown;
  /** The snapshot's `warning`. A step may expect only that there is one, or none. */
  readonly warning?: string | boolean | null;
  /** Whether the text could be committed. */
  readonly valid?: boolean;
  /** The state of the lifecycle. */
  readonly state?: FieldState;
  /** The error's code, or `null`. */
  readonly error?: ErrorCode | null;
  /** The snapshot's `adjusted`. A step may expect the reason alone. */
  readonly adjusted?: Adjusted | Adjusted['reason'] | null;
  /** The snapshot's sentence. A step may expect only that there is one, or none. */
  readonly message?: string | boolean;
}

/** The options of `createField`, with formats written as `[exportName, ...arguments]`. */
export type ScenarioOptions = Readonly<Record<string, unknown>>;

/** A value from the application that comes with more than a `setValue`, `receive` or `reset` step can say. */
export interface Giving extends Given<unknown> {
  readonly by: (typeof GIVING)[number];
}

type StepOf<Action, Argument> = readonly [action: Action, argument: Argument, expected?: Observation];

/** An action, its argument and, if it has any, what it expects. */
export type Step =
  | StepOf<'focus' | 'blur' | 'insist' | 'heed' | 'timeout', null>
  | StepOf<'type' | 'paste' | 'drop' | 'compose' | 'fill', string>
  | StepOf<'key', Key>
  | StepOf<'select', readonly [anchor: number, head: number]>
  | StepOf<'replace', readonly [from: number, to: number, text: string, source: ChangeSource]>
  | StepOf<'step' | 'hold', number>
  | StepOf<'pick' | 'setValue' | 'receive' | 'reset', unknown>
  | StepOf<'configure', ScenarioOptions>
  | StepOf<'give', Giving>
  | StepOf<'resolve' | 'follow', { readonly value: unknown } | null>
  | StepOf<'reject', string | null>;

/** A field's options and what happens to it: one line of a scenario file. */
export interface Scenario {
  /** The version of the file format. The default is 1. */
  readonly version?: number;
  /** A name, shown in failures. */
  readonly id: string;
  /** The texts are stand-ins for secret ones. */
  readonly redacted?: boolean;
  /** The options of `createField`, as data. */
  readonly field: ScenarioOptions;
  /** What happens, in order. */
  readonly steps: readonly Step[];
}

/** As the value of `onCommit`: each call waits for a `resolve`, `reject` or `timeout` step. */
export const SCRIPTED = 'scripted';

/** The events of the two steps whose names in a file differ from the chart's. */
export const EVENT_OF_STEP = { insist: 'showErrors', heed: 'acknowledge' } as const;
