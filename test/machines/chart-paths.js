import { createActor } from 'xstate';
import { getShortestPaths } from 'xstate/graph';
import { titleOf, transitionsOf } from '../../adapters/scenarios/transitions.ts';
import { noticeMachine, stopsSubmit } from '../../machines/notice.ts';
import { submitMachine } from '../../machines/submit.ts';

// Paths through the notice and submit charts. Each event has a `move`, which says how a user or a page brings it about.

export const titlesOf = (machine) => transitionsOf(machine).map(titleOf);

/** The transitions that some events take. */
function takenBy(machine, input, events) {
  const titles = new Map(transitionsOf(machine).map((found) => [found.definition, titleOf(found)]));
  const taken = [];
  const inspect = ({ _transitions = [] }) => taken.push(..._transitions.map((each) => titles.get(each)));
  const actor = createActor(machine, { input, inspect }).start();
  for (const event of events) actor.send(event);
  actor.stop();
  return taken.filter(Boolean);
}

/** For each transition that the events reach, the shortest path that ends in it. */
function pathsOf(machine, inputs, eventsAt) {
  const paths = new Map();
  for (const input of inputs)
    for (const { state, steps } of getShortestPaths(machine, {
      input,
      events: eventsAt,
      serializeState: ({ value }) => value,
    }))
      for (const last of state.status === 'active' ? eventsAt(state) : []) {
        const before = steps.slice(1).map(({ event }) => event);
        const taken = takenBy(machine, input, [...before, last]);
        const isNew = taken.length > before.length && !paths.has(taken.at(-1));
        if (isNew) paths.set(taken.at(-1), { title: taken.at(-1), input, events: [...before, last], taken });
      }
  return [...paths.values()];
}

export const NOTICE_PATHS = pathsOf(
  noticeMachine,
  [true, false].map((isSerious) => ({ id: 'notice', isSerious })),
  (snapshot) => {
    if (snapshot.matches('pending')) return [{ type: 'raise', move: 'tab' }];
    const gesture = (snapshot.context.stopped?.gesture ?? 0) + 1;
    const press = (move, by, button) => {
      const trigger = { by, gesture, button };
      return { type: stopsSubmit(snapshot, trigger) ? 'stop' : 'pass', trigger, move };
    };
    return [
      press('save', 'user', 1),
      press('saveLate', 'either', 2),
      press('saveLateElsewhere', 'either', 3),
      { type: 'leave', trigger: { by: 'script' }, move: 'remove' },
      { type: 'end', move: 'reset' },
    ];
  },
);

const check = (move, facts) => ({ type: 'check', move, ...facts });

const SUBMIT_EVENTS = {
  ready: [{ type: 'submit', move: 'none' }],
  committing: [
    check('submitValid'),
    check('submitInvalid', { hasObstacle: true }),
    check('submitInvalid', { hasObstacle: true, canRetry: true }),
    check('submitSaving', { isSaving: true }),
  ],
  waiting: [
    check('resolve'),
    check('reject', { hasObstacle: true }),
    check('reject', { hasObstacle: true, canRetry: true }),
    check('moveCaret', { isSaving: true }),
    check('typeAndResolve', { hasDraft: true }),
    { type: 'xstate.after.longWait.submit.waiting', move: 'waitLong' },
    { type: 'cancel', move: 'reset' },
  ],
  confirming: [
    { type: 'confirm', move: 'none' },
    { type: 'recheck', move: 'answerLate' },
  ],
  postponed: [
    check('moveCaret', { hasObstacle: true }),
    check('mend', { hasChanged: true }),
    check('escape'),
  ],
};

export const SUBMIT_PATHS = pathsOf(submitMachine, [undefined], ({ value }) => SUBMIT_EVENTS[value] ?? []);
