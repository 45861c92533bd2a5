import { createField, createForm, number } from 'fieldwright';
import { createInspector } from 'fieldwright/inspector';
import { expect, it } from 'vitest';
import { createActor, createMachine } from 'xstate';
import { titleOf, transitionsOf } from '../../../adapters/scenarios/transitions.ts';
import { fieldMachine } from '../../../machines/field.ts';
import { focused, press } from '../../typist.js';
import { openPanel } from './panel.js';

async function watching(keys, options, inspectorOptions) {
  const panel = openPanel(inspectorOptions);
  const field = focused({
    id: 'price',
    format: number({ locale: 'en-US' }),
    value: 5,
    max: 100,
    inspect: panel.inspect,
    ...options,
  });
  press(field, keys);
  await panel.drawn();
  return { panel, field };
}
const drawnTitles = (panel) =>
  new Set(
    [...panel.root.querySelectorAll('svg title')].flatMap(({ textContent }) => textContent.split('\n')),
  );

it('draws every transition of the definition, or only those of the policy', async () => {
  const { panel, field } = await watching('', { policy: 'PERSIST' });
  panel.opensChart();
  const blurs = () =>
    [...drawnTitles(panel)].filter((title) => /^(editing|invalid): blur/.test(title)).sort();
  expect(blurs()).toEqual(['editing: blur [PERSIST]', 'invalid: blur [PERSIST]']);
  field.configure({ policy: 'REVERT' });
  await panel.drawn();
  expect(blurs()).toEqual(['editing: blur [REVERT] → reverted', 'invalid: blur [REVERT] → reverted']);
  panel.click('label', 'Only REVERT');
  expect(drawnTitles(panel)).toEqual(new Set(transitionsOf(fieldMachine).map(titleOf)));
});

it('lights the active state, one that was passed through, and the transitions taken', async () => {
  const { panel } = await watching('0⏎');
  panel.opensChart();
  expect([panel.names('.node.active'), panel.names('.node.passed')]).toEqual([['idle'], ['committing']]);
  expect(panel.texts('.event.taken text').sort()).toEqual(['commit', 'hasNothingToCall']);
  expect(panel.root.querySelectorAll('.arrow.taken')).toHaveLength(2);
});

it('shows the five states and the last change of state first, and the chart only when asked', async () => {
  const { panel, field } = await watching('01');
  expect(panel.texts('.state')).toEqual(['idle', 'editing', 'invalid', 'committing', 'reverted']);
  field.insert('2');
  await panel.drawn();
  expect([panel.names('.state.active'), panel.texts('.transition')]).toEqual([
    ['invalid'],
    ['editing → invalid on edit.insert "1"'],
  ]);
  expect(panel.root.querySelector('svg')).toBeNull();
});

it('shows the text with its caret, the value and the error', async () => {
  const { panel } = await watching('00←');
  expect(panel.facts()).toMatchObject({
    state: 'invalid',
    text: '500',
    caret: '2',
    value: '5',
    error: 'tooHigh Enter 100 or less.',
  });
  expect(panel.root.querySelector('.caret').previousSibling.textContent).toBe('50');
});

it('shows the moment of a picked entry, and why an edit was refused or a draft discarded', async () => {
  const { panel, field } = await watching('x00');
  field.blur();
  await panel.drawn();
  expect(panel.texts('.why')).toEqual([
    'The draft was discarded because it was invalid on leaving. Enter 100 or less.',
  ]);
  expect(panel.facts().discarded).toBe('"500" invalid');
  panel.click('.entries li', 'refused');
  expect(panel.texts('.why')[0]).toMatch(/^Refused by the format\. “x”/);
  panel.click('[aria-label="Next entry"]');
  field.setValue(9);
  await panel.drawn();
  expect([panel.facts().text, ...panel.names('.state.active')]).toEqual(['50', 'editing']);
  panel.click('button', 'Live');
  expect(panel.facts().value).toBe('9');
});

it('shows the keys of a run, an adjustment and the message', async () => {
  const { panel, field } = await watching('k');
  expect(panel.facts()).toMatchObject({ keys: '"k"' });
  expect(panel.facts()).not.toHaveProperty('adjusted');
  expect(panel.texts('.why')[1]).toMatch(/^The keys "k" do not say what is on show/);
  field.commit();
  await panel.drawn();
  expect(panel.facts()).toMatchObject({ adjusted: '"5k" dropped', message: field.getSnapshot().message });
  expect(panel.texts('.why')).toEqual([
    `The entry was adjusted because keys were left out or given another meaning. ${field.getSnapshot().message}`,
  ]);
  field.reset(7);
  await panel.drawn();
  expect(panel.texts('.entries li').slice(-2)).toEqual(['3 commit adjusted', '4 reset 7']);
  expect(panel.facts()).toMatchObject({ message: 'none' });
});

it('says when keys were read again as a paste', async () => {
  const { panel } = await watching('(45)', { value: null });
  expect([panel.facts().text, ...panel.texts('.why')]).toEqual([
    '-45',
    'The keys "(45)" were read as a paste would be.',
  ]);
});

it('lights an edit where every state takes it, and the condition that then led on', async () => {
  const { panel } = await watching('0');
  panel.opensChart();
  expect(panel.texts('.any .taken text')).toEqual(['edit.*']);
  expect(panel.texts('.label .taken text')).toEqual(['↓', 'when', 'hasValidDraft']);
});

it('filters the timeline by text and by kind', async () => {
  const { panel } = await watching('x0⎋');
  panel.choose('select', 'Problems');
  expect(panel.texts('.entries li')).toEqual(['2 edit.insert "x" refused', '4 revert discarded reverted']);
  panel.choose('[type=search]', 'ESCAPE');
  expect(panel.texts('.entries li')).toEqual(['4 revert discarded reverted']);
});

it('keeps only the newest entries, and only the last few disposed fields', async () => {
  const { panel } = await watching('1234567', {}, { limit: 3 });
  expect(panel.texts('.entries .number')).toEqual(['6', '7', '8']);
  for (let count = 0; count < 30; count++) createField({ inspect: panel.inspect }).dispose();
  await panel.drawn();
  expect(panel.texts('.fields li')).toHaveLength(21);
  expect(panel.texts('.fields li').at(-1)).toBe('field 30 disposed');
});

it('follows the person, but lets what leaving a field did stay until the next edit', async () => {
  const { panel, field } = await watching('0');
  field.blur();
  const other = focused({ id: 'other', inspect: panel.inspect });
  await panel.drawn();
  expect(panel.texts('.subject')).toEqual(['price']);
  other.insert('a');
  await panel.drawn();
  expect(panel.texts('.subject')).toEqual(['other']);
});

it('shows markup as text', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const { panel, field } = await watching('', {
    id: markup,
    format: undefined,
    value: '',
    max: undefined,
    validate: (value) => value,
  });
  field.insert(markup, 'paste');
  await panel.drawn();
  expect(panel.facts()).toMatchObject({ text: markup, error: `custom ${markup}` });
  expect(panel.root.querySelector('img')).toBeNull();
});

it('draws a form, and none of its data', async () => {
  const panel = openPanel();
  const form = createForm({
    fields: { name: createField({ value: 'Ada' }) },
    validate: () => 'Not Ada.',
    inspect: panel.inspect,
  });
  await form.submit();
  await panel.drawn();
  panel.opensChart();
  expect(panel.names('.node')).toEqual(expect.arrayContaining(['ready', 'waiting', 'submitted']));
  expect(panel.names('.node.active')).toEqual(['invalid']);
  expect(panel.root.innerHTML).not.toContain('Ada');
  expect(panel.export()).toBe('');
});

it('draws nested, parallel and delayed states of any machine', async () => {
  const panel = openPanel();
  const regions = { a: { initial: 'x', states: { x: { on: { go: 'y' } }, y: {} } }, constructor: {} };
  const machine = createMachine({
    initial: 'off',
    states: {
      off: { on: { start: { guard: () => true, target: 'on' } } },
      on: { type: 'parallel', states: regions, after: { 90000: 'off' } },
    },
  });
  const actor = createActor(machine, { inspect: panel.inspect }).start();
  actor.send({ type: 'start' });
  actor.send({ type: 'go' });
  await panel.drawn();
  actor.stop();
  panel.opensChart();
  expect(panel.names('.node.active')).toEqual(['on', 'on.a', 'on.a.y', 'on.constructor']);
  expect(drawnTitles(panel)).toContain('on: after 90000 → off');
  expect(panel.root.querySelector('svg').outerHTML).not.toContain('NaN');
});

it('leaves nothing behind once disposed, and the field carries on', async () => {
  const { panel, field } = await watching('0');
  panel.dispose();
  press(field, '⏎');
  await panel.drawn();
  expect([
    panel.document.querySelector('aside').innerHTML,
    panel.export(),
    field.getSnapshot().value,
  ]).toEqual(['', '', 50]);
  expect(() => panel.mount(panel.document.body)).toThrow('disposed');
});

it('names a wrong option or argument', () => {
  expect(() => createInspector({ limit: 0 })).toThrow('"limit"');
  expect(() => createInspector({ redact: false })).toThrow('"redact"');
  expect(() => createInspector().mount(null)).toThrow('needs an element');
  expect(() => createInspector().export('nobody')).toThrow('"nobody"');
});

it('shows a key being taken back', async () => {
  const { panel } = await watching('q⌫');
  expect(panel.texts('.entries .flag').map((flag) => flag.trim())).toEqual(['refused', 'taken back']);
  expect(panel.texts('.why')).toEqual([
    'Backspace took back the key "q", which had been refused. The field is as it was before that key.',
  ]);
});

it('says when a text stays as typed', async () => {
  const { panel } = await watching('1q', { keepTyped: true });
  expect(panel.texts('.entries .flag').map((flag) => flag.trim())).toEqual(['kept']);
  expect(panel.texts('.why')).toEqual([expect.stringContaining('The text stays as typed (keepTyped)')]);
});
