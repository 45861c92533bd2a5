import { affix, mapFormat, number, showLast } from 'fieldwright';
import { expect, it } from 'vitest';
import { focused, outcome, press } from '../../typist.js';

const weight = number({ locale: 'en-US', minimumFractionDigits: 2 });
const framed = affix(weight, { prefix: 'net ', suffix: ' kg' });

it.each([
  ['affix', framed],
  ['mapFormat', mapFormat(framed, { to: (kg) => kg, from: (kg) => kg })],
  ['showLast', showLast(framed)],
])('replaces a zero that is typed at either end of, through %s', (name, format) => {
  for (const offset of [0, 4, 8, 11]) {
    const field = focused({ format, value: 0 });
    field.select(offset);
    expect(outcome(press(field, '25')), `at ${offset}`).toBe(25);
  }
});

it('still edits the decimals of a zero in place', () => {
  const field = focused({ format: framed, value: 0 });
  field.select('net 0.'.length);
  expect(outcome(press(field, '5'))).toBe(0.5);
});
