import { nameOf, statesOf } from '../scenarios/transitions.js';
import { accountOf, activeIn } from './account.js';
import type { Builder } from './markup.js';
import { enteredBy, type Entry, type Track } from './track.js';

/** What the panel shows first: a machine's states in a row, and the last event that changed its state. */
export function drawOverview(h: Builder, entry: Entry, track: Track, hidden: boolean): HTMLElement[] {
  const isChange = (each: Entry) => enteredBy(each).length > 0 || each.event.type === 'xstate.init';
  const change = track.entries.findLast((each) => each.number <= entry.number && isChange(each));
  const way = change ? [activeIn(change.before).join(', '), ...enteredBy(change)] : [];
  const active = activeIn(entry.after);
  const states = statesOf(entry.after.machine.root)
    .filter(({ parent, states: inner }) => parent && !Object.keys(inner).length)
    .map(nameOf)
    .map((name) => {
      const isActive = active.includes(name);
      const look = isActive ? 'state active' : way.includes(name) ? 'state passed' : 'state';
      return h('li', { class: look, 'data-name': name, 'aria-current': isActive ? 'true' : undefined }, name);
    });
  const account = change && way.length > 1 && accountOf(change, track, hidden);
  return [
    h('ol', { class: 'states', 'aria-label': 'States' }, ...states),
    account
      ? h(
          'p',
          { class: 'transition' },
          h('b', {}, way.join(' → ')),
          ` on ${account.event} `,
          h('span', { class: 'aside' }, account.detail),
        )
      : h('p', { class: 'transition aside' }, 'No change of state yet'),
  ];
}
