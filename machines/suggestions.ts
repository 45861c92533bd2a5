import { assertEvent, assign } from 'xstate';
import { setup } from './setup.js';

export interface SuggestionsContext {
  /** The value that Enter would take. It is not an index, since the suggestions may be replaced meanwhile. */
  readonly active: unknown;
}

export type SuggestionsEvent =
  /** Shows the list, and leaves the keys to the text. */
  | { readonly type: 'suggestions.open' }
  | { readonly type: 'suggestions.activate'; readonly value: unknown }
  /** The person has gone back to the text. */
  | { readonly type: 'suggestions.release' }
  | { readonly type: 'suggestions.close' };

/** The list of a combo box. An open list with nothing to offer is not shown. */
export const suggestionsMachine = setup({
  types: {} as { context: SuggestionsContext; events: SuggestionsEvent },
  actions: {
    activate: assign(({ event }) => {
      assertEvent(event, 'suggestions.activate');
      return { active: event.value };
    }),
    release: assign({ active: null }),
  },
}).createMachine({
  id: 'suggestions',
  initial: 'closed',
  context: { active: null },
  on: {
    'suggestions.open': '.open',
    'suggestions.activate': { target: '.choosing', actions: 'activate' },
    'suggestions.close': '.closed',
  },
  states: {
    closed: {},
    open: {},
    choosing: { exit: 'release', on: { 'suggestions.release': 'open' } },
  },
});
