import { number } from 'fieldwright';
import { parseScenarios, runScenario } from 'fieldwright/testing';
import { expect, it } from 'vitest';
import { runnerOf } from '../../adapters/field/field.ts';
import { press, shown, typed } from '../typist.js';

const dollars = number({ locale: 'en-US', style: 'currency', currency: 'USD' });

function picked(value, options) {
  const field = typed(dollars, '2', options);
  runnerOf(field).send({ type: 'edit.pick', value });
  return field;
}

it('commits the exact value in place of the draft, with nothing to say', () => {
  const saved = [];
  const field = picked(19.999, { onCommit: (value) => void saved.push(value) });
  press(field, '⏎').blur();
  expect(field.getSnapshot()).toMatchObject({ text: '$20.00', value: 19.999, message: '' });
  expect(saved).toEqual([19.999]);
});

it('can be undone', () => expect(shown(press(picked(50), '↶'))).toBe('$2|'));

it.each([
  [{ max: 20 }, 'tooHigh'],
  [{ validate: (value) => value !== 20 && 'Twenty only.' }, 'custom'],
])('is judged by its value and not by its text, under %o', (options, code) => {
  const field = press(picked(20.001, options), '⏎');
  expect(field.getSnapshot()).toMatchObject({ state: 'invalid', value: null, error: { code } });
});

it('is a step of a scenario', async () => {
  const field = { format: ['number', { locale: 'en-US', maximumFractionDigits: 0 }] };
  const ending = (value) =>
    parseScenarios(JSON.stringify({ id: 'pick', field, steps: [['pick', 1.25, { text: '1', value }]] }))[0];
  await runScenario(ending(1.25));
  await expect(async () => runScenario(ending(1))).rejects.toThrow('1.25');
});
