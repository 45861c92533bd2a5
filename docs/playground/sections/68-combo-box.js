import { list, number } from 'fieldwright';
import { attachSuggestions } from 'fieldwright/dom';
import 'fieldwright/element';
import { card } from '../card.js';
import { h, literal, slug } from '../markup.js';

const CITIES = ['Aarhus', 'Kraków', 'Lisbon', 'Ljubljana', 'London', 'Lyon', 'Málaga', 'Malmö', 'Zürich'];

function comboCard(title, hint, attributes, ...options) {
  const id = slug(title);
  const value = h('dd', {}, 'null');
  const change = ({ target }) => (value.textContent = literal(target.value));
  return h(
    'article',
    { class: 'card' },
    h('header', {}, h('label', { for: id }, title)),
    h('p', { class: 'hint' }, hint),
    h('fieldwright-input', { id, change, ...attributes }, ...options),
    h('dl', {}, h('dt', {}, 'value'), value),
  );
}

/** Offers what has been typed as hundreds and as thousands. */
function suggestRoundSums({ target }) {
  const { field } = target;
  const typed = field.getSnapshot().text.replace(/\D/g, '');
  target.suggestions = /^[1-9]\d{0,2}$/.test(typed) ? [typed * 100, typed * 1000] : [];
}

export default {
  title: 'Combo boxes',
  intro:
    'A field offers suggestions, and any other entry still goes through its format. Type, or press Down.',
  cards: [
    comboCard(
      'Destination',
      'Any city will do. Try “mal”.',
      {},
      ...CITIES.map((city) => h('option', {}, city)),
    ),
    comboCard(
      'Share of the bill',
      'A third is shown rounded, and stored as it was given.',
      { format: 'percent', locale: 'en-US' },
      h('option', { value: 0.25 }, 'A quarter'),
      h('option', { value: 0.3333 }, 'A third'),
      h('option', { value: 0.5 }, 'Half'),
    ),
    comboCard('Round sum', 'The page replaces the suggestions as you type. Try 25.', {
      currency: 'EUR',
      locale: 'de-DE',
      list: '',
      unfiltered: '',
      input: suggestRoundSums,
    }),
    card({
      title: 'Donation',
      hint: 'A plain input with the browser’s own list.',
      options: { format: number({ locale: 'en-US', style: 'currency', currency: 'USD' }), min: 1 },
      extras: ({ input }) => void attachSuggestions(input, [10, 25, 100, 1000]),
    }),
    card({
      title: 'Paper size',
      hint: 'A list format offers its own items, and takes nothing else.',
      options: { format: list(['A3', 'A4', 'A5', 'Legal', 'Letter']) },
      extras: ({ input }) => void attachSuggestions(input),
    }),
  ],
};
