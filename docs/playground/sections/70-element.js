import 'fieldwright/element';
import { h } from '../markup.js';

const control = (label, name, attributes) =>
  h(
    'div',
    {},
    h('label', { for: `order-${name}` }, label),
    h('fieldwright-input', { id: `order-${name}`, name, ...attributes }),
  );

const sent = h('output', { 'aria-label': 'Sent' }, 'Nothing has been sent.');

function submit(event) {
  event.preventDefault();
  sent.textContent = JSON.stringify(Object.fromEntries(new FormData(event.target)));
}

export default {
  title: 'In a form',
  intro: 'The custom element is configured by attributes. Enter an amount over 500 and click Send.',
  cards: [
    h(
      'form',
      { class: 'card wide', submit },
      h(
        'div',
        { class: 'controls' },
        control('Amount', 'amount', {
          currency: 'EUR',
          locale: 'de-DE',
          value: '19.9',
          min: 0,
          max: 500,
          required: '',
        }),
        control('Telephone', 'telephone', { mask: '(###) ###-####', guide: '' }),
        control('Delivery', 'delivery', { format: 'date', locale: 'en-GB', value: '2027-01-15', guide: '' }),
        control('Boxes', 'boxes', { format: 'number', value: 2, min: 1, max: 9, step: 1, spinner: '' }),
      ),
      h('div', { class: 'row' }, h('button', {}, 'Send'), h('button', { type: 'reset' }, 'Reset'), sent),
    ),
  ],
};
