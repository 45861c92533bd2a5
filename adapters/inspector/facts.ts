import { conflictOf } from '../../machines/field-context.js';
import { dueAdjustment, dueWarning, messageOf } from '../../src/field/message.js';
import { endOf, startOf, type TextState } from '../../src/text/selection.js';
import { excerpt } from '../scenarios/data.js';
import { accountOf, activeIn, HIDDEN } from './account.js';
import type { Builder } from './markup.js';
import { contextOf, type Entry, type Track } from './track.js';

/** How much of a text is shown on either side of the caret. */
const REACH = 80;

const STAND_INS = 'This file is redacted. Its texts are stand-ins, so its states are not compared.';

export const stateChip = (h: Builder, name: string) => h('span', { class: 'chip', 'data-name': name }, name);

function textWithCaret(h: Builder, { text, selection }: TextState, focused: boolean): HTMLElement {
  const [from, to] = [startOf(selection), endOf(selection)];
  const clip = (part: string) => (part.length > REACH ? `${part.slice(0, REACH)}…` : part);
  return h(
    'span',
    { class: focused ? 'text focused' : 'text' },
    from > REACH && '…',
    text.slice(Math.max(0, from - REACH), from),
    h('mark', { class: from === to ? 'caret' : 'range' }, clip(text.slice(from, to))),
    clip(text.slice(to)),
  );
}

/** What a field held just after an entry, and why, if that entry was a refusal, a loss or an adjustment. */
export function drawFacts(h: Builder, entry: Entry, track: Track, hidden: boolean): HTMLElement[] {
  const list = h('dl');
  const add = (name: string, ...content: (Node | string | false)[]) =>
    list.append(h('dt', {}, name), h('dd', { 'data-fact': name }, ...content));
  const aside = (text: string) => h('span', { class: 'aside' }, text);
  const { event, detail, why, flag } = accountOf(entry, track, hidden);

  if (track.isField) {
    const context = contextOf(entry.after);
    const { draft, value, verdict, discarded, focused, run } = context;
    const [adjusted, message] = [dueAdjustment(context), messageOf(context)];
    const { anchor, head } = draft.selection;
    const show = (item: unknown) => (hidden ? HIDDEN : excerpt(item));
    const { error } = verdict;
    add('text', hidden ? `${HIDDEN} ` : textWithCaret(h, draft, focused), hidden && aside('redacted'));
    add('value', show(value));
    add(
      'error',
      error ? h('b', {}, error.code) : aside('none'),
      !!error && !hidden && aside(` ${error.message}`),
    );
    add('message', message && hidden ? HIDDEN : aside(message || 'none'));
    if (discarded) add('discarded', show(discarded.text), aside(` ${discarded.reason}`));
    if (adjusted) add('adjusted', show(adjusted.text), aside(` ${adjusted.reason}`));
    if (dueWarning(context)) add('warning', aside('The value is unlikely, which stops one submit.'));
    if (run?.keys.length) add('keys', show(run.text));
    add(
      'caret',
      hidden ? HIDDEN : anchor === head ? `${head}` : `${anchor}–${head}`,
      !focused && aside(' unfocused'),
    );
    const conflict = conflictOf(context);
    if (conflict) add('conflict', show(conflict.value));
  }
  add('state', ...activeIn(entry.after).map((name) => stateChip(h, name)));
  add('event', `${event} `, aside(detail));
  const lines = [...why, ...(track.hasStandIns ? [STAND_INS] : [])];
  return [list, ...lines.map((line) => h('p', { class: 'why', 'data-flag': flag }, line))];
}
