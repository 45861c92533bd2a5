import { affix, bind, boundedProperty, number } from 'fieldwright';
import { attachSpinner } from 'fieldwright/dom';
import { card } from '../card.js';
import { h } from '../markup.js';

const whole = number({ locale: 'en-US', maximumFractionDigits: 0 });
const percent = number({ locale: 'en-US', style: 'percent' });
const volume = boundedProperty({ value: 0.4, min: 0, max: 1 });

function slider() {
  const input = h('input', { type: 'range', 'aria-label': 'Volume slider', min: 0, max: 1, step: 0.01 });
  input.addEventListener('input', () => volume.set(input.valueAsNumber));
  volume.value$.subscribe((value) => (input.valueAsNumber = value));
  return input;
}

function spinner({ input, row }) {
  const decrement = h('button', { 'aria-label': 'Decrease' }, '−');
  const increment = h('button', { 'aria-label': 'Increase' }, '+');
  row.append(decrement, increment);
  attachSpinner(input, { decrement, increment });
}

async function saveStock(value, { signal }) {
  const response = await fetch('/api/stock', { method: 'POST', body: String(value), signal });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

const isPrime = (n) => {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n > 1;
};
const nextPrime = (by) => (from) => {
  for (let n = Math.min(Math.max(from ?? 1, 1), 1e6) + by; n > 1; n += by) if (isPrime(n)) return n;
};

export default {
  title: 'State and saving',
  intro: 'A value from elsewhere never destroys what you are typing.',
  cards: [
    card({
      title: 'Volume as a percentage',
      hint: 'Two editors and a slider on one bounded property.',
      options: { format: percent },
      extras: ({ field, row }) => {
        bind(field, volume);
        row.append(slider());
      },
    }),
    card({
      title: 'Volume as a factor',
      hint: 'Under PERSIST, leave a draft here and move the slider.',
      options: { format: number({ locale: 'en-US', maximumFractionDigits: 2 }) },
      extras: ({ field }) => void bind(field, volume),
    }),
    card({
      title: 'Stock',
      hint: 'A slow server rounds up to fives, and fails every third time.',
      options: {
        format: whole,
        value: 20,
        min: 0,
        step: 5,
        required: true,
        onCommit: saveStock,
        commitTimeout: 5000,
      },
      extras: spinner,
    }),
    card({
      title: 'Rating',
      hint: 'Hold a button, or use the wheel while it has focus.',
      options: { format: affix(whole, { suffix: ' / 10' }), value: 6, min: 0, max: 10, step: 1 },
      attachOptions: { wheel: true },
      extras: spinner,
    }),
    card({
      title: 'Prime',
      hint: 'Steps by any next and previous rule.',
      options: {
        format: whole,
        value: 13,
        max: 10000,
        stepper: { next: nextPrime(1), previous: nextPrime(-1) },
        validate: (value) => !isPrime(value) && 'Enter a prime, such as 13.',
      },
      extras: spinner,
    }),
    card({
      title: 'Age',
      hint: 'Keeps focus while invalid. Escape and Cancel let go.',
      options: { format: whole, value: 30, min: 18, max: 120 },
      attachOptions: { keepFocus: true },
      extras: ({ field, row }) =>
        row.append(
          h(
            'button',
            { type: 'button', 'data-fieldwright-exempt': '', click: () => field.revert() },
            'Cancel',
          ),
        ),
    }),
  ],
};
