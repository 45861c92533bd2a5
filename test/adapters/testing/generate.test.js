import { date, mask, number, text, unreadable, unshaped } from 'fieldwright';
import {
  generateScenarios,
  headlessDriver,
  parseScenarios,
  runScenario,
  stringifyScenarios,
} from 'fieldwright/testing';
import { expect, it, vi } from 'vitest';
import { OPTIONAL, pathsFor, SAMPLES, subject } from '../../subjects.js';

const format = number({ locale: 'en-US' });
const actionsOf = (scenarios) =>
  new Set(scenarios.flatMap(({ steps }) => steps.map(([action, key]) => (action === 'key' ? key : action))));
const runAll = (scenarios, driver) => Promise.all(scenarios.map((scenario) => runScenario(scenario, driver)));

it('names every sample that is not as claimed', () => {
  const generate = () =>
    generateScenarios({ format, max: 100 }, { valid: ['1', '500', 'abc'], invalid: ['42', '101'] });
  expect(generate).toThrow(
    /"500" is given as valid.*tooHigh.*\n.*"abc" is given as valid.*\n.*"42" is given as invalid, but reads as 42$/,
  );
});

it.each([
  [undefined, /"valid" must be an array/],
  [{ valid: [] }, /at least one sample/],
  [{ valid: [5] }, /"valid" must be an array of sample texts, got \[5\]/],
  [{ valid: ['5'], invalid: 'x' }, /"invalid" must be an array/],
  [{ valid: ['5'], skip: ['fly'] }, /"skip" must be an array of type, /],
  [{ valid: ['5'], include: ['type'] }, /"include" must be an array of reset, hold, /],
])('refuses the samples %j', (samples, message) => {
  expect(() => generateScenarios({ format }, samples)).toThrow(message);
});

it('scripts each end of a save, and never calls onCommit or inspect', async () => {
  const [onCommit, inspect] = [vi.fn(), vi.fn()];
  const { scenarios } = generateScenarios(
    { format, onCommit, inspect, commitTimeout: 1 },
    { valid: ['1', '2'] },
  );
  await runAll(scenarios);
  expect([...actionsOf(scenarios)]).toEqual(expect.arrayContaining(['resolve', 'reject', 'timeout']));
  expect(onCommit).not.toHaveBeenCalled();
  expect(inspect).not.toHaveBeenCalled();
});

it('says why it could not reach a transition', () => {
  const { unreached } = generateScenarios(
    { format: text(), policy: 'PERSIST' },
    { valid: ['a'], skip: ['configure'] },
  ).coverage;
  const reason = (pattern) => unreached.find(({ transition }) => pattern.test(transition)).reason;
  expect(reason(/^editing: blur \[REVERT\]/)).toBe('The policy is PERSIST.');
  expect(reason(/^committing: save/)).toMatch(/Without "onCommit"/);
  expect(reason(/^idle: always .* → invalid/)).toMatch(/"hasInvalidDraft" never holds/);
  expect(reason(/^invalid: always .* → idle/)).toMatch(/No move leads to "invalid"/);
  expect(reason(/^any state: reset/)).toBe('"reset" is not in "include".');
});

it('leaves out what is skipped, and the actions that have to be asked for', () => {
  const skip = ['setValue', 'receive', 'configure', 'Undo'];
  const { scenarios } = generateScenarios(subject('REVERT', 'plain'), { ...SAMPLES, skip });
  const all = [...actionsOf(pathsFor('REVERT', 'plain'))];
  expect(all.filter((action) => !actionsOf(scenarios).has(action)).sort()).toEqual(
    [...skip, ...OPTIONAL].sort(),
  );
});

it('uses every sample', () => {
  const samples = { valid: ['1', '2', '3', '4'], invalid: ['11', '12', '13'] };
  const { scenarios } = generateScenarios({ format, max: 9 }, samples);
  const typed = scenarios
    .filter(({ id }) => id.includes('sample'))
    .flatMap(({ steps }) => steps.filter(([action]) => action === 'type').map((step) => step[1]));
  expect(new Set(typed)).toEqual(new Set([...samples.valid, ...samples.invalid]));
});

it('gives the same plain data each time, under ids that differ', () => {
  const generate = () => generateScenarios(subject('REVERT', 'plain'), SAMPLES).scenarios;
  const scenarios = generate();
  expect(JSON.parse(JSON.stringify(scenarios))).toEqual(generate());
  expect(new Set(scenarios.map(({ id }) => id)).size).toBe(scenarios.length);
});

it('gives the same paths for a date whatever the day', () => {
  const [monday, friday] = ['2026-03-09', '2026-08-14'].map((day) => {
    vi.setSystemTime(day);
    return generateScenarios({ format: date({ locale: 'en-US' }) }, { valid: ['01/02/2025'] }).scenarios;
  });
  vi.useRealTimers();
  expect(actionsOf(monday)).toContain('ArrowUp');
  expect(friday).toEqual(monday);
});

it('writes a validator as something to supply', async () => {
  const validate = (value) => value % 2 === 1 && 'Enter an even number.';
  const { scenarios } = generateScenarios({ format, validate }, { valid: ['2', '4'], invalid: ['3'] });
  const stored = parseScenarios(stringifyScenarios(scenarios));
  await expect(runScenario(stored[0])).rejects.toThrow('Option "validate" could not be stored. Supply it');
  await runAll(stored, headlessDriver({ options: { validate } }));
  await expect(runAll(stored, headlessDriver({ options: { validate() {} } }))).rejects.toThrow(
    /expected "custom"/,
  );
});

it('does not take a changed copy of a format for the original', async () => {
  const noSevens = {
    ...format,
    parse: (entered) => (entered === '7' ? unreadable('syntax') : format.parse(entered)),
  };
  const { scenarios } = generateScenarios({ format: noSevens }, { valid: ['1'], invalid: ['7'] });
  await runAll(scenarios);
  expect(parseScenarios(stringifyScenarios(scenarios))[0].field.format).toEqual({ $supplied: 'format' });
});

/** The paths about typing and notices, a line for each step with the text, the adjustment and any message. */
function rulesFor(options, samples) {
  const lineOf = ([action, argument, { text, valid, adjusted, message }]) =>
    [action, argument, '→', text, !valid && 'invalid', adjusted?.reason, message && 'said']
      .filter(Boolean)
      .join(' ');
  return generateScenarios(options, samples)
    .scenarios.filter(({ id }) => id.includes('-rule-'))
    .map(({ steps }) => steps.filter(([action]) => action !== 'select').map(lineOf));
}

it('covers a run that is read again, a dropped key, strict, and how long a notice lasts', () => {
  const [reread, dropped, adjustment, discard] = rulesFor(
    { format, max: 99 },
    { valid: ['45'], invalid: ['100'] },
  );
  expect(reread).toEqual(['focus →', 'type (45) → -45', 'key Enter → -45']);
  expect(dropped.filter((line) => /^(key|blur)/.test(line))).toEqual([
    'key Enter → 45 dropped said',
    'key Enter → 45 invalid said',
    'blur → 45 said',
  ]);
  const afterFocus = (lines) =>
    lines.flatMap((line, at) => (at && line.startsWith('focus') ? [line, lines[at + 1]] : []));
  const ends = ['key Escape → 45', 'paste 45 → 45', 'setValue →'];
  expect(afterFocus(adjustment)).toEqual(ends.flatMap((end) => ['focus → 45 dropped said', end]));
  expect(afterFocus(discard)).toEqual(
    ['key Escape →', 'paste 45 → 45', 'setValue 45 → 45'].flatMap((end) => ['focus → said', end]),
  );
});

it('finds a dropped key for a mask, and none for free text', () => {
  expect(rulesFor({ format: mask('##-##') }, { valid: ['1234'] }).flat()).toContain(
    'key Enter → 12-34 dropped said',
  );
  expect(rulesFor({ format: text() }, { valid: ['Ada'] })).toEqual([]);
});

it('holds a format to what a plain input would give when an entry is mended', async () => {
  const asTyped = ({ before, from, to, insert }) =>
    unshaped(before.text.slice(0, from) + insert, before.text.slice(to));
  const failures = async (shape) => {
    const { scenarios } = generateScenarios(
      { format: { ...text({ pattern: '\\d+-\\d+' }), shape } },
      { valid: ['12-34', '56-78'] },
    );
    const mending = scenarios.filter(({ id }) => id.includes('-mending-'));
    expect(mending.length).toBeGreaterThan(6);
    const results = await Promise.allSettled(mending.map((scenario) => runScenario(scenario)));
    return results.filter(({ status }) => status === 'rejected').length;
  };
  expect(await failures((change) => (/[^\d-]/.test(change.insert) ? null : asTyped(change)))).toBe(0);
  // This one fills an emptied part with a 9.
  const padding = (change) => {
    const draft = asTyped(change);
    return /^-\d|\d-$/.test(draft.text) && !change.insert ? asTyped({ ...change, insert: '9' }) : draft;
  };
  expect(await failures(padding)).toBeGreaterThan(0);
});
