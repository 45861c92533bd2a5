import { initialTransition, transition, type AnyActorLogic, type SnapshotFrom } from 'xstate';
import { getAdjacencyMap } from 'xstate/graph';
import { initialContext } from '../../../machines/field-context.js';
import { submitMachine, type SubmitEvent } from '../../../machines/submit.js';
import { toSettings } from '../../../src/field/settings.js';
import { readable, unreadable, type Format } from '../../../src/formats/format.js';
import type { Step } from '../../scenarios/scenario.js';
import { createModel, type Position } from '../model.js';

// What a user can do to one field of a form, found by running the field and submit charts side by side. Nothing is
// known of a black box's formats, so the field here has one with a valid text and an invalid one.

const ENTRIES = ['type', 'paste', 'slip', 'wrong'] as const;
const SUBMITS = ['submit', 'enter', 'doubleClick'] as const;

/** `wrong` enters an invalid text. `refill` is a reset, after which the whole form is filled in again. */
const MOVES = [...ENTRIES, ...SUBMITS, 'tab', 'action', 'reset', 'refill'] as const;
export type FormMove = (typeof MOVES)[number];

interface Situation {
  readonly field: Position;
  readonly submit: SnapshotFrom<typeof submitMachine>;
  /** The latest move, and the latest that gave the field its text. */
  readonly last?: FormMove;
  readonly entry?: FormMove;
  readonly isOver: boolean;
}

export interface FormEdge {
  readonly move: FormMove;
  readonly situation: string;
  readonly sends: boolean;
  /** The form may have been sent, and an application may then close or clear it. */
  readonly ends: boolean;
  /** What the move tests. */
  readonly goals: readonly string[];
}

const isOneOf = (moves: readonly FormMove[], move: FormMove | undefined): boolean => moves.includes(move!);

const format: Format<string> = {
  format: String,
  parse: (text) => (text === 'wrong' ? unreadable('syntax') : readable(text)),
};

function fieldSteps(move: FormMove, { focused, draft }: Position['snapshot']['context']): Step[] {
  if (move === 'enter') return [['key', 'Enter']];
  const leave: Step[] = focused ? [['blur', null]] : [];
  if (move === 'reset' || move === 'refill') return [...leave, ['reset', 'first']];
  if (!isOneOf(ENTRIES, move)) return leave;
  return [
    ['focus', null],
    ['select', [0, draft.text.length]],
    ['paste', move === 'wrong' ? move : `${draft.text}+`],
  ];
}

function submitEvents(move: FormMove, hasObstacle: boolean): SubmitEvent[] {
  if (isOneOf(SUBMITS, move))
    return [{ type: 'submit' }, { type: 'check', hasObstacle }, { type: 'confirm' }];
  return move === 'tab' || move === 'action' ? [] : [{ type: 'cancel' }];
}

function canTake(move: FormMove, { field, isOver, last }: Situation): boolean {
  if (isOver) return false;
  // What a reset has left is checked at once. After an action the field may be out of reach.
  if (last === 'reset' || last === 'action') return move === 'submit';
  return move === 'tab' || move === 'enter' ? field.snapshot.context.focused : true;
}

const nameOf = ({ field: { snapshot }, submit, last, entry, isOver }: Situation): string =>
  [snapshot.value, snapshot.context.focused, submit.value, last, entry, isOver].join();

/**
 * Only a submit shows what a black box holds. So beside each move in each state of the field, the goals are a submit
 * straight after each move, and a payload from each kind of entry.
 */
function goalsOf(move: FormMove, from: Situation, to: Situation): string[] {
  const state = from.field.snapshot.value;
  if (move === 'reset' || move === 'refill') return [`${move} ${state === 'invalid'}`];
  if (!isOneOf(SUBMITS, move)) return [`${move} in ${state}`];
  if (from.submit.value === 'invalid') return ['a second submit'];
  const after = isOneOf(ENTRIES, from.last) ? 'an entry' : from.last;
  return [
    ...(state === 'idle' ? [] : [`${move} in ${state}`]),
    ...(after ? [`${to.submit.value} after ${after}`] : []),
    ...(to.submit.value === 'submitted' && from.entry ? [`a payload from ${from.entry}`] : []),
  ];
}

/** Whether a goal is about the whole form, so that one field's paths can meet it for all. */
export const isShared = (goal: string): boolean =>
  /refill|second|reset false|doubleClick in editing|action in idle|(slip|paste|wrong) in (editing|invalid)/.test(
    goal,
  );

/** Every move in every situation, and the situation of a field that holds a value. */
export function exploreForm(): { start: string; edges: ReadonlyMap<string, readonly FormEdge[]> } {
  const model = createModel(initialContext(toSettings<unknown>({ format, policy: 'COMMIT' }), 'first'));
  const start: Situation = { field: model.start, submit: initialTransition(submitMachine)[0], isOver: false };
  const logic = {
    getInitialSnapshot: () => start,
    transition(from: Situation, { type: move }: { type: FormMove }): Situation {
      const field = model.advance(from.field, fieldSteps(move, from.field.snapshot.context));
      const events = submitEvents(move, !!field.snapshot.context.verdict.error);
      const submit = events.reduce((at, event) => transition(submitMachine, at, event)[0], from.submit);
      const entry = isOneOf([...ENTRIES, 'reset', 'refill'], move) ? move : from.entry;
      // A second submit may pass a field that has discarded its entry.
      const isOver =
        submit.value === 'submitted' || (isOneOf(SUBMITS, move) && from.submit.value === 'invalid');
      return { field, submit, isOver, last: move, ...(entry && { entry }) };
    },
  };
  const adjacency = getAdjacencyMap(logic as unknown as AnyActorLogic, {
    events: (from: Situation) => MOVES.filter((move) => canTake(move, from)).map((type) => ({ type })),
    serializeState: nameOf,
  }) as unknown as Record<
    string,
    { state: Situation; transitions: Record<string, { event: { type: FormMove }; state: Situation }> }
  >;
  const edges = Object.entries(adjacency).map(([name, { state: from, transitions }]) => {
    const leaving = Object.values(transitions).map(({ event: { type: move }, state: to }) => ({
      move,
      situation: nameOf(to),
      sends: to.submit.value === 'submitted',
      ends: to.isOver,
      goals: goalsOf(move, from, to),
    }));
    return [name, leaving] as const;
  });
  return { start: nameOf(start), edges: new Map(edges) };
}
