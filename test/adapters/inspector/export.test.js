import { createField, date, mask, number, text } from 'fieldwright';
import { createInspector } from 'fieldwright/inspector';
import { headlessDriver, parseScenarios, runScenario } from 'fieldwright/testing';
import { expect, it } from 'vitest';
import { runnerOf } from '../../../adapters/field/field.ts';
import { sampled } from '../../fuzzing.js';
import { pathsFor } from '../../subjects.js';
import { focused, press } from '../../typist.js';
import { openPanel } from './panel.js';

const format = number({ locale: 'en-US' });
const exported = (inspector, id) => parseScenarios(inspector.export(id))[0];

it('writes what happened as steps that expect it', () => {
  const inspector = createInspector();
  createField({ id: 'other', inspect: inspector.inspect });
  press(focused({ id: 'price', format, value: 5, max: 100, inspect: inspector.inspect }), '0⏎');
  const rest = { valid: true, error: null };
  expect(exported(inspector, 'price')).toEqual({
    version: 1,
    id: 'price',
    field: { format: ['number', { locale: 'en-US' }], value: 5, max: 100, policy: 'COMMIT_OR_REVERT' },
    steps: [
      ['focus', null, { text: '5', value: 5, state: 'idle', ...rest }],
      ['type', '0', { text: '50', caret: 2, value: 5, state: 'editing', ...rest }],
      ['key', 'Enter', { text: '50', caret: 2, value: 50, state: 'idle', ...rest }],
    ],
  });
});

it.each(['COMMIT', 'COMMIT_OR_REVERT'])(
  'exports any generated path under %s as a scenario that passes and ends the same',
  async (policy) => {
    for (const scenario of sampled(pathsFor(policy, 'saving'))) {
      const inspector = createInspector({ limit: 1000 });
      await runScenario({ ...scenario, field: { ...scenario.field, inspect: inspector.inspect } });
      const copy = exported(inspector);
      await runScenario(copy);
      // An export mentions an adjustment or a message only where it comes or goes.
      const quiet = { adjusted: null, message: false };
      const end = Object.assign(quiet, ...copy.steps.map((step) => step[2]));
      expect(end).toMatchObject(scenario.steps.at(-1)[2]);
    }
  },
);

it('exports changes of options, whole words, ranges, long steps and saves that end at once', async () => {
  const inspector = createInspector();
  const { inspect } = inspector;
  const big = focused({
    id: 'big',
    format: number({ locale: 'en-US', as: 'bigint' }),
    value: 5n,
    max: 99n,
    inspect,
    onCommit() {},
  });
  big.step(10);
  big.configure({ locale: 'de-DE', max: undefined });
  big.insert('000');
  big.configure({ policy: 'PERSIST', onCommit: undefined });
  big.replace(0, 1, '', 'cut');
  big.commit();
  focused({ id: 'word', format: text({ pattern: /a+/i }), inspect }).insert('ab');
  const scenarios = parseScenarios(inspector.export());
  for (const scenario of scenarios) await runScenario(scenario);
  expect(scenarios.map(({ steps }) => steps.at(-1)[2])).toMatchObject([
    { text: '5.000', value: { $bigint: '5000' } },
    { text: 'ab' },
  ]);
});

it.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'exports a scenario that passes when only %i entries are kept',
  async (limit) => {
    for (const options of [{ format }, { format: mask('#-#-#-#-#-#') }]) {
      const inspector = createInspector({ limit });
      const field = press(focused({ ...options, inspect: inspector.inspect }), '12⏎34←5');
      await runScenario(exported(inspector));
      expect(exported(inspector).steps.at(-1)[2].text).toBe(field.getSnapshot().text);
    }
  },
);

it('turns a report about a field with a validator into a regression test', async () => {
  const inspector = createInspector();
  const validate = (value) => value === 13 && 'Unlucky.';
  press(focused({ format, validate, inspect: inspector.inspect }), '13⏎');
  await runScenario(exported(inspector), headlessDriver({ options: { validate } }));

  const panel = openPanel();
  await panel.load(inspector.export());
  await panel.drawn();
  expect(panel.texts('.why')).toEqual(['Replayed without "validate", which the file could not hold.']);
  panel.click('.entries li', '"3"');
  expect(panel.texts('.why')).toContain('error: expected "custom", got null');
});

it('loads a file to step through, in place of the last one', async () => {
  const panel = openPanel();
  const file = (id) =>
    JSON.stringify({
      id,
      field: { format: ['number'], onCommit: 'scripted' },
      steps: [
        ['fill', '7'],
        ['resolve', null, { value: 7 }],
      ],
    });
  await panel.load(file('first'));
  await panel.load(file('second'));
  await expect(panel.load(`${file('third')}\n{"version":9}`)).rejects.toThrow('Line 2: Version 9 is newer');
  await expect(panel.load('\n')).rejects.toThrow('holds no scenario');
  await panel.drawn();
  expect(panel.texts('.fields li')).toEqual(['second loaded']);
  const seen = [1, 2, 3].map(() => {
    const { state, value } = panel.facts();
    panel.click('[aria-label="Next entry"]');
    return `${state} ${value}`;
  });
  expect(seen).toEqual(['idle null', 'committing null', 'idle 7']);
});

it('exports strict, a reset, and an adjustment where it comes and goes', async () => {
  const inspector = createInspector();
  const field = press(focused({ format, inspect: inspector.inspect }), '5k⏎');
  field.blur();
  field.reset(3);
  field.configure({ strict: true });
  const scenario = exported(inspector);
  await runScenario(scenario);
  expect(
    scenario.steps.slice(3).map(([action, argument, { adjusted }]) => [action, argument, adjusted]),
  ).toEqual([
    ['key', 'Enter', { text: '5k', reason: 'dropped' }],
    ['blur', null, undefined],
    ['reset', 3, null],
    ['configure', { strict: true }, undefined],
  ]);
});

it.each([1, 2, 3, 4, 5, 6, 7, 8, 9])(
  'exports a run whose start is lost with only %i entries kept',
  async (limit) => {
    for (const keys of ['1.000.000⏎', '1x2345⏎←', '5k⏎x←1⏎']) {
      const inspector = createInspector({ limit });
      const field = press(focused({ format, inspect: inspector.inspect }), keys);
      await runScenario(exported(inspector));
      expect(exported(inspector).steps.at(-1)[2].value).toBe(field.getSnapshot().value);
    }
  },
);

it('exports no step for being attached, unless the element brings limits of its own', () => {
  const inspector = createInspector();
  const runner = runnerOf(createField({ format, inspect: inspector.inspect }));
  runner.setEnvironment({ lang: 'de' });
  const filters = [(change) => change];
  runner.setEnvironment({ filters });
  runner.setEnvironment({ filters, lang: 'fr' });
  expect(exported(inspector).steps.map((step) => step.slice(0, 2))).toEqual([
    ['configure', { filters: { $supplied: 'filters' } }],
  ]);
});

it('exports a month that an input with parts has completed', async () => {
  const inspector = createInspector();
  const field = createField({
    format: date({ locale: 'en-US', month: 'long' }),
    value: '2027-03-09',
    inspect: inspector.inspect,
  });
  runnerOf(field).setEnvironment({ parts: true });
  field.focus();
  field.select(0, 5);
  press(field, 'd⏎');
  const scenario = exported(inspector);
  expect(scenario.steps.at(-1)[2]).toMatchObject({ value: '2027-12-09' });
  await runScenario(scenario);
});

it('exports what a bound source does, and a value that could not be taken', async () => {
  const inspector = createInspector();
  const field = focused({ format, inspect: inspector.inspect });
  const runner = runnerOf(press(field, '15⏎'));
  runner.send({ type: 'receive', value: 10, adjusts: 'clamped' });
  runner.send({ type: 'follow', source: { value: 3 } });
  field.revert();
  runner.send({ type: 'receive', value: null, fault: { code: 'syntax', message: 'Not a number.' } });
  const scenario = exported(inspector);
  await runScenario(scenario);
  expect(scenario.steps.slice(-4)).toMatchObject([
    ['give', { value: 10, adjusts: 'clamped' }, { adjusted: { text: '15', reason: 'clamped' } }],
    ['follow', { value: 3 }, { value: 10 }],
    ['key', 'Escape', { value: 3 }],
    ['give', { by: 'receive', value: null }, { error: 'syntax' }],
  ]);
});

it('exports keepTyped, and its being turned off, as a scenario that passes', async () => {
  const inspector = createInspector();
  const field = press(focused({ format, keepTyped: true, inspect: inspector.inspect }), '12q3←⌫');
  field.configure({ keepTyped: false });
  press(field, 'q').blur();
  const scenario = exported(inspector);
  expect(scenario.field).toMatchObject({ keepTyped: true, strict: true, policy: 'COMMIT' });
  expect(scenario.steps[3]).toMatchObject(['type', 'q', { text: '12q', error: 'syntax' }]);
  await runScenario(scenario);
});

it("exports the discard of a hidden input's draft, which its policy would have kept", async () => {
  const inspector = createInspector();
  const field = focused({ format, value: 5, max: 9, policy: 'COMMIT', inspect: inspector.inspect });
  runnerOf(press(field, '0')).send({ type: 'blur', policy: 'REVERT' });
  expect(exported(inspector).steps.at(-2)[2]).toMatchObject({ state: 'reverted', text: '5' });
  await runScenario(exported(inspector));
});
