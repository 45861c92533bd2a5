import { createActor, type AnyActorScope, type AnyTransitionDefinition, type SnapshotFrom } from 'xstate';
import type { FieldContext, FieldEvent, FieldState } from '../../machines/field-context.js';
import { fieldMachine } from '../../machines/field.js';
import { graphemes } from '../../src/text/graphemes.js';
import { decode } from '../scenarios/data.js';
import { expecting } from '../scenarios/expectation.js';
import { EVENT_OF_STEP, KEY_EVENTS, type Step } from '../scenarios/scenario.js';

/** A state of the machine with the way that led to it. Only the last stretch of the way is held here. */
export interface Position {
  readonly snapshot: SnapshotFrom<typeof fieldMachine>;
  readonly previous: Position | undefined;
  /** The steps from the previous position, each with what the machine made of it. */
  readonly steps: readonly Step[];
  /** The transitions that those steps took, a list for each event. */
  readonly taken: readonly (readonly AnyTransitionDefinition[])[];
}

/** What a step means to the machine. No adapter is asked, since they are what the model is there to check. */
function eventsFor([action, argument]: Step, { settings }: FieldContext): FieldEvent[] {
  switch (action) {
    case 'focus':
    case 'blur':
      return [{ type: action }];
    case 'insist':
    case 'heed':
      return [{ type: EVENT_OF_STEP[action] }];
    case 'select':
      return [{ type: 'select', anchor: argument[0], head: argument[1] }];
    case 'type':
      return graphemes(argument).map((text) => ({ type: 'edit.insert', text, source: action }));
    case 'paste':
    case 'drop':
    case 'compose':
      return [{ type: 'edit.insert', text: argument, source: action }];
    case 'fill':
      return [{ type: 'edit.setText', text: argument }];
    case 'key':
      return [{ ...KEY_EVENTS[argument] }];
    case 'replace':
      return [
        { type: 'edit.replace', from: argument[0], to: argument[1], text: argument[2], source: argument[3] },
      ];
    case 'step':
    case 'hold':
      return [
        argument ? { type: 'edit.step', count: argument, held: action === 'hold' } : { type: 'autosave' },
      ];
    case 'pick':
      return [{ type: 'edit.pick', value: decode(argument) }];
    case 'setValue':
    case 'receive':
    case 'reset':
      return [{ type: action, value: decode(argument) }];
    case 'give':
      return [{ ...argument, type: argument.by, value: decode(argument.value) }];
    case 'follow':
      return [{ type: action, source: argument && { value: decode(argument.value) } }];
    case 'configure':
      return [{ type: 'configure', settings: { ...settings, ...argument } }];
    case 'resolve':
      return [{ type: 'save.resolve', value: argument ? decode(argument.value) : undefined }];
    case 'reject':
      return [{ type: 'save.reject', message: argument ?? undefined }];
    case 'timeout':
      return [{ type: 'save.timeout' }];
  }
}

/** The field machine as a pure function of steps, which notes the transitions that it takes. */
export function createModel(input: FieldContext) {
  let heard: AnyTransitionDefinition[] = [];
  // The actor never starts. It lends its system, through which the machine reports each transition.
  const self = createActor(fieldMachine, {
    input,
    inspect: (event) => event.type === '@xstate.microstep' && heard.push(...event._transitions),
  });
  const ignore = () => {};
  const scope = {
    self,
    system: self.system,
    defer: ignore,
    actionExecutor: ignore,
  } as unknown as AnyActorScope;

  const start: Position = { snapshot: self.getSnapshot(), previous: undefined, steps: [], taken: [] };
  function advance(previous: Position, steps: readonly Step[]): Position {
    let { snapshot } = previous;
    const taken: AnyTransitionDefinition[][] = [];
    const checked = steps.map((step) => {
      for (const event of eventsFor(step, snapshot.context)) {
        taken.push((heard = []));
        snapshot = fieldMachine.transition(snapshot, event, scope);
      }
      return expecting(step, snapshot.value as FieldState, snapshot.context);
    });
    return { snapshot, previous, steps: checked, taken };
  }
  return { start, advance };
}

export type Model = ReturnType<typeof createModel>;

/** The positions from the start to this one. */
export function wayTo(position: Position): Position[] {
  const way: Position[] = [];
  for (let at: Position | undefined = position; at; at = at.previous) way.push(at);
  return way.reverse();
}
