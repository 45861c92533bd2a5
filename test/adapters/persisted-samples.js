import { card, createField, date, mask, number, protectTemplate } from 'fieldwright';
import { press } from '../typist.js';

const US = { locale: 'en-US' };
const dollars = number({ ...US, style: 'currency', currency: 'USD' });
const instant = {
  format: (day) => day.toISOString(),
  parse: (entry) => ({ ok: true, value: new Date(entry) }),
};
const point = {
  example: '1 2',
  format: ({ x, y }) => `${x} ${y}`,
  parse: (entry) => ({ ok: true, value: { x: +entry.split(' ')[0], y: +entry.split(' ')[1] } }),
};

/** By the name of each frozen sample: its field's options, and the keys that led to it. ⇥ leaves the field. */
export const SAMPLES = {
  'a value with hidden digits': [{ format: dollars, value: 100 / 1.19 }, ''],
  'a bigint': [{ format: number({ ...US, as: 'bigint' }) }, '12345678901234567890⏎'],
  'a Date': [{ format: instant, value: new Date(1e12) }, ''],
  'an object': [{ format: point }, '3 4⏎'],
  'a valid draft': [{ format: number({ locale: 'de-DE' }), value: 1 }, '234,5←←'],
  'an unfinished date': [{ format: date(US) }, '0309'],
  'a stray key': [{ format: dollars, keepTyped: true }, '12q'],
  'a doubt': [{ format: dollars }, '5k⇥'],
  'a discard': [{ format: mask('###-####'), value: '5550143' }, '⌫⇥'],
  'a save in flight': [{ format: dollars, value: 1, onCommit: () => new Promise(() => {}) }, '↑'],
  'protected text': [{ protect: protectTemplate('Dear {}, hello') }, 'Ada⏎'],
  'a secret': [{ format: card() }, '4242424242424242⏎'],
};

export function fieldFor([options, keys]) {
  const field = createField(options);
  field.focus();
  press(field, keys.replace('⇥', ''));
  if (keys.endsWith('⇥')) field.blur();
  return field;
}
