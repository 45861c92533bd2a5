import { createField } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { inspect } from './dock.js';
import { followLanguage } from './language.js';
import { h, literal, slug } from './markup.js';
import { followPolicy } from './policy.js';

const isDateOrTime = (format) => /date|time/i.test(format?.recipe?.[0] ?? '');

function readout(field) {
  const [state, draft, value] = [h('span', { class: 'state' }), h('dd'), h('dd')];
  field.state$.subscribe((name) => (state.textContent = state.dataset.name = name));
  field.draft$.subscribe((parsed) => (draft.textContent = literal(parsed)));
  field.value$.subscribe((stored) => (value.textContent = literal(stored)));
  return [state, h('dl', {}, h('dt', {}, 'draft'), draft, h('dt', {}, 'value'), value)];
}

/**
 * One field with its state, draft and value on show. The input's id is the title's slug.
 * `extras({ field, input, row })` may add controls beside the input, and returns any that go under it.
 */
export function card({ title, hint, options, attachOptions, attributes, rows, wide, extras }) {
  const id = slug(title);
  const field = createField({ id, inspect, ...options });
  if (!options.policy) followPolicy(field);
  const input = h(rows ? 'textarea' : 'input', {
    id,
    rows,
    // On a right-to-left page, 1920 × 1080 would otherwise show as 1080 × 1920.
    dir: 'auto',
    autocomplete: 'off',
    spellcheck: 'false',
    ...attributes,
  });
  const message = h('p', { class: 'message', dir: 'auto' });
  followLanguage(field, options.format, message);
  const row = h('div', { class: 'row' }, input);
  const [state, values] = readout(field);
  attach(input, field, { message, hint: isDateOrTime(options.format), ...attachOptions });
  return h(
    'article',
    { class: wide ? 'card wide' : 'card' },
    h('header', {}, h('label', { for: id }, title), state),
    h('p', { class: 'hint' }, hint),
    row,
    extras?.({ field, input, row }) ?? '',
    message,
    values,
  );
}
