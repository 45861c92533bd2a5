import { setup } from './setup.js';

export type EditPhase = 'still' | 'composing' | 'dragging';

export interface EditPhaseEvent {
  readonly type: 'compose' | 'drag' | 'end';
}

/**
 * The edits that a browser makes in several steps. A write between two of them would break the edit, so an element
 * is written to only while it is `still`.
 */
export const editPhaseMachine = setup({ types: {} as { events: EditPhaseEvent } }).createMachine({
  id: 'editPhase',
  initial: 'still',
  states: {
    still: { on: { compose: 'composing', drag: 'dragging' } },
    composing: { on: { end: 'still' } },
    dragging: { on: { compose: 'composing', end: 'still' } },
  },
});
