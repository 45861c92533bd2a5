import { expect, it } from 'vitest';
import { usePerson } from '../person.js';

const person = usePerson(`
  import 'fieldwright/element';
  Object.assign(window, { sent: [], logged: [] });
  console.error = (message) => logged.push(message);
  addEventListener('submit', (event) => (event.preventDefault(), sent.push(new FormData(event.target).get('x'))));
`);
const INPUT = '#x input';
const sent = () => person.run(() => window.sent);
const logged = () => person.run(() => window.logged);
const message = () => person.page.textContent('[part=message]');

/** Gives an element that is in the page its attributes one by one, as a framework does, and selects its text. */
async function opens(attributes) {
  await person.opens(
    null,
    '<form><fieldwright-input id="x" name="x"></fieldwright-input><button>Send</button></form>',
  );
  await person.run((entries) => entries.forEach((entry) => window.x.setAttribute(...entry)), attributes);
  await person.focuses(INPUT);
  await person.presses('Control+a');
}

const eitherWay = (attributes) => [[Object.entries(attributes)], [Object.entries(attributes).reverse()]];

it.each(eitherWay({ calculator: '', currency: 'EUR', locale: 'de-DE', value: '1.5' }))(
  'works out a sum, and sends its result (order %#)',
  async (attributes) => {
    await opens(attributes);
    expect(await person.text(INPUT)).toMatch(/^1,50\s€$/);
    await person.types('2,5k-0,1');
    expect(await message()).toContain('2.499,90');
    await person.presses('Enter');
    await expect.poll(sent).toEqual(['2499.9']);
    expect(await logged()).toEqual([]);
  },
);

it.each(eitherWay({ relative: '', format: 'date', locale: 'fr-FR' }))(
  'reads a relative date, and sends its day (order %#)',
  async (attributes) => {
    await person.page.clock.setFixedTime(new Date(2027, 1, 28, 12));
    await opens(attributes);
    await person.types('demain\n');
    await expect.poll(sent).toEqual(['2027-03-01']);
    expect([await person.text(INPUT), await logged()]).toEqual(['01/03/2027', []]);
  },
);

it.each([
  ...eitherWay({ 'time-zone': 'Europe/London', locale: 'en-GB', value: '2026-01-01T12:00:00Z' }),
  ...eitherWay({
    format: 'date-time',
    relative: '',
    'time-zone': 'Europe/London',
    locale: 'en-GB',
    value: '2026-01-01T12:00Z',
  }),
])('sends a zoned time with its offset (order %#)', async (attributes) => {
  await opens(attributes);
  expect(await person.run(() => window.x.value)).toBe('2026-01-01T12:00:00+00:00');
  await person.types('01/07/2026 09:30\n');
  await expect.poll(sent).toEqual(['2026-07-01T09:30:00+01:00']);
  await person.run(() => window.x.setAttribute('time-zone', 'Asia/Tokyo'));
  expect(await person.text(INPUT)).toContain('17:30');
  expect(await person.run(() => new FormData(document.forms[0]).get('x'))).toBe('2026-07-01T09:30:00+01:00');
  expect(await logged()).toEqual([]);
});

it.each(eitherWay({ strict: '', currency: 'USD', locale: 'en-US' }))(
  'does not round under strict (order %#)',
  async (attributes) => {
    await opens(attributes);
    await person.pastes('1.2345');
    await person.presses('Enter');
    expect(await person.run(() => [window.x.value, window.x.checkValidity()])).toEqual([null, false]);
    await person.run(() => window.x.removeAttribute('strict'));
    await person.presses('Control+a');
    await person.pastes('1.2345');
    await person.presses('Enter');
    await expect.poll(sent).toEqual(['1.23']);
  },
);

it.each([
  [{ calculator: '', format: 'date' }, 'calculator="" with format="date"'],
  [{ relative: '', format: 'number' }, 'relative="" with format="number"'],
  [{ 'time-zone': 'Mars/Olympus' }, 'time-zone="Mars/Olympus"'],
  [{ 'time-zone': 'UTC', format: 'date' }, 'time-zone="UTC" with format="date"'],
])('names the attributes in %o that it cannot use', async (attributes, named) => {
  await opens(Object.entries(attributes));
  expect(await logged()).toEqual([expect.stringContaining(named)]);
});

it.each([
  [{ format: 'date-range', locale: 'en-US', min: '2027-01-01' }, '3/9/27-3/12/27', '2027-03-09/2027-03-12'],
  [{ range: '', format: 'time', locale: 'de' }, '9:00-17:30', '09:00/17:30'],
  [{ currency: 'USD', locale: 'en-US', options: '{"minorUnits":true}', max: '5000' }, '19.99', '1999'],
  [
    { format: 'number', locale: 'en-US', options: '{"groupSeparator":".","decimalSeparator":","}' },
    '1.234,5',
    '1234.5',
  ],
  [{ mask: '(##) #{2,}', locale: 'en-US', options: '{"eager":true}' }, '12345', '12345'],
  [{ format: 'one-time-code', length: '4' }, '0123', '0123'],
])('with %j sends what was typed, and warns of nothing', async (attributes, keys, plain) => {
  const warnings = [];
  const hear = (entry) => warnings.push(entry.text());
  person.page.on('console', hear);
  await opens(Object.entries(attributes));
  await person.types(`${keys}\n`);
  await expect.poll(sent).toEqual([plain]);
  person.page.off('console', hear);
  expect([await logged(), warnings]).toEqual([[], []]);
});

it("asks for a code's autofill", async () => {
  await opens([['format', 'oneTimeCode']]);
  expect(await person.page.getAttribute(INPUT, 'autocomplete')).toBe('one-time-code');
});
