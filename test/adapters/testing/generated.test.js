import * as fieldwright from 'fieldwright';
import { domDriver, generateScenarios, headlessDriver, runScenario } from 'fieldwright/testing';
import { JSDOM } from 'jsdom';
import { describe, expect, it } from 'vitest';
import { titleOf, transitionsOf } from '../../../adapters/scenarios/transitions.ts';
import { fieldMachine } from '../../../machines/field.ts';
import { pathsFor, POLICIES, SAMPLES, seeded, subject, SUBJECTS } from '../../subjects.js';

const { affix, date, list, mask, maxLength, number, text } = fieldwright;
const titles = new Map(transitionsOf(fieldMachine).map((found) => [found.definition, titleOf(found)]));
const element = (html = '<input>') => new JSDOM(html).window.document.body.firstElementChild;

/** An `inspect` option that notes the transitions that a running field really takes. */
const noting = (taken) => (event) => event._transitions?.forEach((found) => taken.add(titles.get(found)));

async function takenBy(scenarios, taken = new Set()) {
  for (const scenario of scenarios)
    await runScenario({ ...scenario, field: { ...scenario.field, inspect: noting(taken) } });
  return taken;
}

/** What random calls reach. This knows nothing of the generator's moves, or of which states it takes for the same. */
async function takenAtRandom(field, seed, taken) {
  const below = seeded(seed);
  const pick = (items) => items[below(items.length)];
  const someText = () => pick(['', '5', '7', '1234', '9999', 'x', '-']);
  const keys = ['Backspace', 'Delete', 'Enter', 'Escape', 'ArrowUp', 'Undo', 'Undo', 'Redo'];
  const session = headlessDriver().open({ field: { ...field, inspect: noting(taken) } });
  for (let count = 0; count < 6000; count++) {
    const step = pick([
      [pick(['focus', 'blur']), null],
      ['select', [0, below(6)]],
      [pick(['type', 'paste', 'fill']), someText()],
      ['key', pick(keys)],
      ['key', pick(keys)],
      [pick(['setValue', 'receive', 'hold']), pick([5, 7])],
      ['configure', { max: pick([6, 5000]) }],
      [pick(['resolve', 'reject', 'timeout']), null],
    ]);
    const endsCall = ['resolve', 'reject', 'timeout'].includes(step[0]);
    if (!endsCall || session.read().state === 'committing') await session.perform(step);
  }
}

describe.each(SUBJECTS)('under %s, %s', (policy, variant) => {
  const { scenarios, coverage } = generateScenarios(subject(policy, variant), SAMPLES);

  it('the paths pass headless, and take exactly the transitions that are reported', async () => {
    const taken = await takenBy(scenarios);
    const missed = [...titles.values()].filter((title) => !taken.has(title));
    expect(missed).toEqual(coverage.unreached.map(({ transition }) => transition));
    expect(coverage).toMatchObject({ total: titles.size, reachable: taken.size, covered: taken.size });
  });

  it('the paths pass in jsdom', async () => {
    const driver = domDriver(element());
    for (const scenario of scenarios) await runScenario(scenario, driver);
  });
});

it('takes every transition of the chart that any field can take', async () => {
  const [generated, random] = [new Set(), new Set()];
  for (const [index, [policy, variant]] of SUBJECTS.entries()) {
    const scenarios = pathsFor(policy, variant);
    await takenBy(scenarios, generated);
    await takenAtRandom(scenarios[0].field, index + 1, random);
  }
  expect([...random].sort()).toEqual([...generated].sort());
  expect([...titles.values()].filter((title) => !generated.has(title))).toEqual([]);
});

const locale = 'en-US';
const yesOrNo = {
  format: (value) => (value.yes ? 'yes' : 'no'),
  parse: (entered) =>
    /^(yes|no)$/.test(entered)
      ? fieldwright.readable({ yes: entered === 'yes' })
      : fieldwright.unreadable('syntax'),
  compare: (a, b) => a.yes - b.yes,
};
const SIZES = ['Small', 'Large'].map((label) => ({ label, value: { label } }));
const phone = ['(202) 555-0123', '3035550100'];

describe.each([
  ['free text', { format: text() }, ['a', 'é👍🏽']],
  ['a validator', { format: text(), validate: (value) => value === 'root' && 'Taken.' }, ['ada'], ['root']],
  ['BigInt', { format: number({ locale, as: 'bigint' }), value: 1n, max: 99n }, ['12', '3'], ['100']],
  [
    'a clamp',
    { format: number({ locale }), max: 9, outOfRange: 'clamp', required: true },
    ['12', '3'],
    ['', 'x'],
  ],
  ['no invalid edits', { format: number({ locale }), max: 9, allowInvalid: false }, ['1', '3'], ['10']],
  [
    'a display format',
    { format: number({ locale }), displayFormat: number({ locale, style: 'percent' }), emptyText: 'none' },
    ['0.5', '2'],
    ['1..'],
  ],
  ['a mask', { format: mask('(###) ###-####') }, phone, ['202']],
  [
    'a mask with slots',
    { format: mask('(###) ###-####', { mode: 'overwrite' }), onCommit() {} },
    phone,
    ['202'],
  ],
  ['a suffix', { format: affix(number({ locale }), { suffix: ' kg' }) }, ['5', '7'], ['1..']],
  ['a list of objects', { format: list(SIZES), onCommit() {} }, ['Small', 'Large'], ['Huge']],
  ['a date', { format: date({ locale }), max: '2030-01-01' }, ['03/09/2026', '1/2/2000'], ['02/31/2026']],
  ['a filter', { format: text(), filters: [maxLength(3)], required: true }, ['abc', 'd'], ['']],
  ['objects as values', { format: yesOrNo, onCommit() {} }, ['yes', 'no'], ['maybe']],
])('a field with %s', (_, options, valid, invalid) => {
  it.each(POLICIES)('behaves like the model under %s, headless and in jsdom', async (policy) => {
    const { scenarios, coverage } = generateScenarios({ ...options, policy }, { valid, invalid });
    expect((await takenBy(scenarios)).size).toBe(coverage.reachable);
    const driver = domDriver(element());
    for (const scenario of scenarios) await runScenario(scenario, driver);
  });
});

it('drives a textarea, where committing takes Ctrl+Enter', async () => {
  const { scenarios } = generateScenarios(
    { format: text({ maxLength: 4 }) },
    { valid: ['a\nb'], invalid: ['abcde'] },
  );
  const driver = domDriver(element('<textarea></textarea>'));
  for (const scenario of scenarios) await runScenario(scenario, driver);
});
