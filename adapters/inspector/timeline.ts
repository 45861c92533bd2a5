import { accountOf, type Account } from './account.js';
import { stateChip } from './facts.js';
import { createListbox } from './listbox.js';
import type { Builder } from './markup.js';
import type { Entry, Track } from './track.js';

const KINDS: Record<string, (account: Account) => boolean> = {
  All: () => true,
  'State changes': ({ states }) => states.length > 0,
  Problems: ({ flag }) => flag !== undefined && flag !== 'taken back',
};

/** One track's entries, with the controls that filter them and step through them. No entry picked means live. */
export function createTimeline(h: Builder, pick: (entry: Entry | undefined) => void, changed: () => void) {
  const search = h('input', { type: 'search', placeholder: 'Filter', 'aria-label': 'Filter the timeline' });
  const kind = h(
    'select',
    { 'aria-label': 'Kind of entry' },
    ...Object.keys(KINDS).map((name) => h('option', {}, name)),
  );
  const button = (label: string, text: string) =>
    h('button', { type: 'button', 'aria-label': label, title: label }, text);
  const [previous, next] = [button('Previous entry', '‹'), button('Next entry', '›')];
  const live = h('button', { type: 'button', class: 'live' }, 'Live');
  const nothing = h('p', { class: 'empty' }, 'No entry matches.');

  let accounts = new WeakMap<Entry, Account>();
  let wasHidden = false;
  let shown: readonly Entry[] = [];
  let current: Entry | undefined;

  const list = createListbox<Entry>(h, {
    name: 'entries',
    label: 'Timeline',
    signature: (entry) => accounts.get(entry),
    draw(entry) {
      const { event, detail, states, flag } = accounts.get(entry)!;
      return [
        h('span', { class: 'number' }, `${entry.number} `),
        h('span', { class: 'what' }, `${event} `, h('span', { class: 'aside' }, `${detail} `)),
        flag && h('span', { class: 'flag', 'data-flag': flag }, `${flag} `),
        ...states.map((name) => stateChip(h, name)),
      ];
    },
    pick,
  });

  const move = (target: Entry | undefined) => target && pick(target);
  previous.addEventListener('click', () => move(shown.findLast(({ number }) => number < current!.number)));
  next.addEventListener('click', () => move(shown.find(({ number }) => number > current!.number)));
  live.addEventListener('click', () => pick(undefined));
  search.addEventListener('input', changed);
  kind.addEventListener('change', changed);

  function show(track: Track | undefined, picked: Entry | undefined, hidden: boolean): void {
    // Words that were written before a field was known to be secret are neither shown nor searched.
    if (hidden !== wasHidden) accounts = new WeakMap();
    wasHidden = hidden;
    const query = search.value.trim().toLowerCase();
    shown = (track?.entries ?? []).filter((entry) => {
      const stale = entry.differences && accounts.get(entry)?.flag !== 'differs';
      if (stale || !accounts.has(entry)) accounts.set(entry, accountOf(entry, track!, hidden));
      const account = accounts.get(entry)!;
      const matches = !query || Object.values(account).join(' ').toLowerCase().includes(query);
      return matches && KINDS[kind.value]!(account);
    });
    current = picked ?? track?.entries.at(-1);
    list.element.hidden = !shown.length;
    nothing.hidden = !track || shown.length > 0;
    list.show(shown, current);
    live.setAttribute('aria-pressed', String(!picked));
  }

  const element = h(
    'div',
    { class: 'pane timeline' },
    h('div', { class: 'bar' }, h('h3', {}, 'Timeline'), search, kind, previous, next, live),
    list.element,
    nothing,
  );
  return { element, show };
}
