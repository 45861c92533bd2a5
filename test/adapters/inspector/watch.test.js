import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { createInspector } from 'fieldwright/inspector';
import { parseScenarios, runScenario } from 'fieldwright/testing';
import { expect, it } from 'vitest';
import { openPanel } from './panel.js';

const format = number({ locale: 'en-US' });

function fieldIn(parent, attributes, options = { format }) {
  parent.insertAdjacentHTML('beforeend', `<input ${attributes}>`);
  const field = createField(options);
  attach(parent.lastElementChild, field);
  return { field, input: parent.lastElementChild };
}

function open() {
  const panel = openPanel();
  return { panel, main: panel.document.querySelector('main') };
}

const idsIn = (inspector) => parseScenarios(inspector.export()).map(({ id }) => id);

it('records the fields under an element by their id or label, and no others', () => {
  const { panel, main } = open();
  fieldIn(main, 'aria-label="Price"');
  fieldIn(main, 'aria-label="Count"', { format, id: 'seats' });
  fieldIn(panel.document.body, 'aria-label="Outside"');
  panel.watch(main);
  expect(idsIn(panel)).toEqual(['Price', 'seats']);
});

it('joins an entry that has begun, and exports a scenario that passes', async () => {
  const { panel, main } = open();
  const { field, input } = fieldIn(main, 'aria-label="Price"');
  field.focus();
  field.insert('12q');
  panel.watch(input);
  field.deleteBackward();
  field.insert('3');
  field.blur();
  const [scenario] = parseScenarios(panel.export());
  expect(scenario.steps.at(-1)).toMatchObject(['blur', null, { value: 123 }]);
  await runScenario(scenario);
});

it('finds a field that came later when it is entered, until it is told to stop', () => {
  const { panel, main } = open();
  const stop = panel.watch(main);
  fieldIn(main, 'aria-label="Late"').input.focus();
  stop();
  fieldIn(main, 'aria-label="Too late"').input.focus();
  expect(idsIn(panel)).toEqual(['Late']);
});

it('records each event once, in each of two inspectors', () => {
  const { panel, main } = open();
  const other = createInspector();
  const { field } = fieldIn(main, '', { format, id: 'price', inspect: panel.inspect });
  for (const inspector of [panel, panel, other]) inspector.watch(main);
  field.focus();
  field.insert('7');
  for (const inspector of [panel, other])
    expect(parseScenarios(inspector.export())[0].steps.map(([action]) => action)).toEqual(['focus', 'type']);
});

it('hides a secret that was entered before the watch began', () => {
  const { panel, main } = open();
  const { field } = fieldIn(main, 'aria-label="Code" autocomplete="one-time-code"', {});
  field.setText('hunter2');
  panel.watch(main);
  expect(panel.export()).toContain('"redacted":true');
  expect(panel.export()).not.toContain('hunter2');
});

it('names what is wrong with a bad call', () => {
  const { panel, main } = open();
  expect(() => panel.watch(null)).toThrow('watch() needs an element or a document, got null.');
  panel.dispose();
  expect(() => panel.watch(main)).toThrow('has been disposed');
});
