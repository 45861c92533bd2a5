import * as fieldwright from 'fieldwright';
import {
  domDriver,
  generateScenarios,
  headlessDriver,
  parseScenarios,
  runScenario,
  stringifyScenarios,
} from 'fieldwright/testing';
import { JSDOM } from 'jsdom';
import { describe, expect, it } from 'vitest';
import { titleOf, transitionsOf } from '../../../adapters/scenarios/transitions.ts';
import { fieldMachine } from '../../../machines/field.ts';
import { isLong, isQuick, sampled, seed } from '../../fuzzing.js';
import { seeded } from '../../seeded.js';
import { generatedFor, pathsFor, POLICIES, SUBJECTS } from '../../subjects.js';

const { affix, date, list, mask, maxLength, number, text } = fieldwright;
const titles = new Map(transitionsOf(fieldMachine).map((found) => [found.definition, titleOf(found)]));
const { document } = new JSDOM().window;
const element = (tag = 'input') => document.body.appendChild(document.createElement(tag));

/** An `inspect` option that notes the transitions that a running field really takes. */
const noting = (taken) => (event) => event._transitions?.forEach((found) => taken.add(titles.get(found)));

async function takenBy(scenarios, taken = new Set()) {
  for (const scenario of scenarios)
    await runScenario({ ...scenario, field: { ...scenario.field, inspect: noting(taken) } });
  return taken;
}

/** What random calls reach. This knows nothing of the generator's moves, or of which states it takes for the same. */
async function takenAtRandom(field) {
  const taken = new Set();
  const below = seeded(seed);
  const pick = (items) => items[below(items.length)];
  const someText = () => pick(['', '5', '7', '1234', '9999', 'x', '-']);
  const keys = ['Backspace', 'Delete', 'Enter', 'Escape', 'ArrowUp', 'Undo', 'Undo', 'Redo'];
  const session = headlessDriver().open({ field: { ...field, inspect: noting(taken) } });
  // A short walk reaches too little to tell anything by.
  for (let count = 0; count < (isLong ? 4000 : 800); count++) {
    const step = pick([
      [pick(['focus', 'blur', 'focus', 'blur', 'insist', 'heed']), null],
      ['select', [0, below(6)]],
      [pick(['type', 'paste', 'fill']), someText()],
      ['key', pick(keys)],
      ['key', pick(keys)],
      [pick(['setValue', 'receive', 'reset', 'hold']), pick([5, 7])],
      ['configure', { max: pick([6, 5000]) }],
      [pick(['resolve', 'reject', 'timeout']), null],
    ]);
    const endsCall = ['resolve', 'reject', 'timeout'].includes(step[0]);
    if (!endsCall || session.read().state === 'committing') await session.perform(step);
  }
  return taken;
}

describe.each(sampled(SUBJECTS))('under %s, %s', (policy, variant) => {
  const { scenarios, coverage } = generatedFor(policy, variant);

  it('the paths pass headless, and take exactly the transitions that are reported', async () => {
    const taken = await takenBy(scenarios);
    const missed = [...titles.values()].filter((title) => !taken.has(title));
    expect(missed).toEqual(coverage.unreached.map(({ transition }) => transition));
    expect(coverage).toMatchObject({ total: titles.size, reachable: taken.size, covered: taken.size });
  });

  it('random calls take no transition that the paths miss', async () => {
    const taken = await takenAtRandom(scenarios[0].field);
    expect(taken.size).toBeGreaterThan(coverage.reachable / 2);
    expect(coverage.unreached.filter(({ transition }) => taken.has(transition))).toEqual([]);
  });
});

/** Each case under one policy, in turn, since neither depends on the other. The long run tries every pair. */
const withPolicies = (cases) =>
  sampled(cases).flatMap((parts, index) =>
    (isLong ? POLICIES : [POLICIES[index % POLICIES.length]]).map((policy) => [
      parts[0],
      policy,
      ...parts.slice(1),
    ]),
  );

it.each(withPolicies(['replacing', 'saving', 'plain', 'eager'].map((variant) => [variant])))(
  'the paths for %s under %s pass in jsdom',
  async (variant, policy) => {
    const driver = domDriver(element());
    for (const scenario of sampled(pathsFor(policy, variant))) await runScenario(scenario, driver);
  },
);

it.skipIf(isQuick)('takes every transition of the chart, under one set of options or another', () => {
  const missed = SUBJECTS.map((each) =>
    generatedFor(...each).coverage.unreached.map(({ transition }) => transition),
  );
  expect(missed[0].filter((title) => missed.every((others) => others.includes(title)))).toEqual([]);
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

it.each(
  withPolicies([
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
  ]),
)(
  'a field with %s behaves like the model under %s, headless and in jsdom',
  async (_, policy, options, valid, invalid) => {
    const { scenarios, coverage } = generateScenarios({ ...options, policy }, { valid, invalid });
    expect((await takenBy(scenarios)).size).toBe(coverage.reachable);
    const driver = domDriver(element());
    for (const scenario of sampled(scenarios)) await runScenario(scenario, driver);
  },
);

it('drives a textarea, where committing takes Ctrl+Enter', async () => {
  const { scenarios } = generateScenarios(
    { format: text({ maxLength: 4 }) },
    { valid: ['a\nb'], invalid: ['abcde'] },
  );
  const driver = domDriver(element('textarea'));
  for (const scenario of sampled(scenarios)) await runScenario(scenario, driver);
});

it.each([
  ['a number', { format: number({ locale }), max: 5000, onCommit() {} }, ['1,234', '7'], ['12q', '9999']],
  ['a mask', { format: mask('(###) ###-####') }, phone, ['202']],
  ['a date', { format: date({ locale }) }, ['03/09/2026', '1/2/2000'], ['02/31/2026']],
])(
  'the paths for %s with keepTyped show a stray key, and fail a field that hides it',
  async (_, options, valid, invalid) => {
    const { scenarios } = generateScenarios({ ...options, keepTyped: true }, { valid, invalid });
    const driver = domDriver(element());
    for (const scenario of parseScenarios(stringifyScenarios(scenarios))) await runScenario(scenario, driver);

    const stray = scenarios.findLast(({ id }) => id.startsWith('COMMIT-rule'));
    expect(stray.steps.map(([, , expected]) => expected?.error)).toContain('syntax');
    const hiding = { ...stray.field, keepTyped: false, strict: true, policy: 'COMMIT' };
    await expect(runScenario({ ...stray, field: hiding })).rejects.toThrow('text');
  },
);
