import { readFileSync } from 'node:fs';
import * as fieldwright from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { headlessDriver, parseScenarios, runScenario, stringifyScenarios } from 'fieldwright/testing';
import { expect, it } from 'vitest';
import { factoryNamed } from '../../../adapters/scenarios/formats.ts';
import * as dates from '../../../src/formats/date/index.ts';
import * as identifiers from '../../../src/formats/identifiers/index.ts';
import * as masks from '../../../src/formats/mask/index.ts';
import * as numbers from '../../../src/formats/number/index.ts';
import * as readyMade from '../../../src/formats/ready-made/index.ts';
import { fuzzing, seed } from '../../fuzzing.js';
import { seeded } from '../../seeded.js';
import { pathsFor } from '../../subjects.js';

const GOOD = { id: 'good', field: { format: ['number'] }, steps: [['focus', null]] };
const line = (parts) => JSON.stringify({ ...GOOD, ...parts });
const step = (...parts) => line({ steps: [['focus', null], parts] });
const field = (options) => line({ field: options });

it('takes a byte-order mark, CRLF, blank lines, and version 1 given or not', () => {
  const text = `\ufeff${line()}\r\n\r\n  \n\ufeff${line({ version: 1 })}\r\n`;
  expect(parseScenarios(text)).toEqual([GOOD, { ...GOOD, version: 1 }]);
  expect(parseScenarios('')).toEqual([]);
});

it.each([
  ['{"id":', 'This is not JSON'],
  ['[]', 'A scenario must be an object'],
  ['null', 'A scenario must be an object'],
  [
    line({ version: 2, steps: [['teleport']], extra: 1 }),
    'Version 2 is newer than this fieldwright reads (1)',
  ],
  [line({ version: '1' }), '"version" must be a whole number'],
  [line({ version: 0 }), '"version" must be a whole number'],
  [line({ id: undefined }), '"id" must be a string'],
  [line({ field: [] }), '"field" must be an object'],
  [line({ steps: {} }), '"steps" must be an array'],
  [line({ stpes: [] }), 'A scenario has no key "stpes"'],
  [line({ steps: ['focus'] }), 'Step 1: A step must be [action, argument, expected?]'],
  [step('dispose', null), 'Step 2: There is no action "dispose"'],
  [step('constructor', null), 'Step 2: There is no action "constructor"'],
  [step('type', 5), 'Step 2: The argument of "type" must be a string, got 5'],
  [step('key', 'Tab'), 'Step 2: The argument of "key" must be one of Backspace,'],
  [step('select', [-1, 0]), 'Step 2: The argument of "select" must be [anchor, head]'],
  [step('replace', [2, 1, '', 'cut']), 'Step 2: The argument of "replace" must be [from, to, text, source]'],
  [step('resolve', 5), 'Step 2: The argument of "resolve" must be null or'],
  [step('blur', { text: '' }), 'Step 2: The argument of "blur" must be null'],
  [step('blur', null, { txet: '' }), 'Step 2: There is no expectation "txet"'],
  [step('blur', null, { state: 'busy' }), 'Step 2: The expected "state" must be one of idle,'],
  [step('blur', null, { adjusted: 'lost' }), 'Step 2: The expected "adjusted" must be null, a reason'],
  [
    step('blur', null, { adjusted: { txet: '', reason: 'dropped' } }),
    'Step 2: The expected "adjusted" must be',
  ],
  [step('blur', null, { message: null }), 'Step 2: The expected "message" must be a string, true or false'],
  [step('give', { by: 'focus', value: 1, adjusts: 'clamped' }), 'Step 2: The argument of "give" must be'],
  [step('follow', { value: 'abc' }), 'Step 2: "value" does not suit the format'],
  [step('reset', 'abc'), 'Step 2: "value" does not suit the format'],
  [field({ strict: 1 }), 'Option "strict" must be true or false'],
  [step('setValue', { $bigint: '1.5' }), 'Step 2: {"$bigint":"1.5"} is not a value'],
  [step('setValue', 'abc'), 'Step 2: "value" does not suit the format'],
  [step('configure', { policy: 'MAYBE' }), 'Step 2: Option "policy" must be one of'],
  [field({ polcy: 'COMMIT' }), 'A field has no option "polcy"'],
  [field({ required: 'false' }), 'Option "required" must be true or false'],
  [field({ onCommit: 'fetch()' }), 'Option "onCommit" must be "scripted"'],
  [field({ format: 'number' }), 'A format is written as [exportName, ...arguments]'],
  [field({ format: ['number'], min: 2, max: 1 }), 'Option "min" (2) is above "max"'],
  ...['createField', 'normalise', 'cardBrand', 'defineFormat', 'toString', '__proto__', 'phone'].map(
    (name) => [field({ format: [name, '4'] }), `There is no format named "${name}"`],
  ),
])('refuses %s', (text, cause) => {
  expect(() => parseScenarios(`${line()}\n\n${text}\n${line()}`)).toThrow(`Line 3: ${cause}`);
});

it('knows every format that the main entry exports', () => {
  const names = Object.keys({ ...dates, ...identifiers, ...masks, ...numbers, ...readyMade });
  expect(names.filter((name) => !factoryNamed(name)).sort()).toEqual([
    'cardBrand',
    'defineFormat',
    'mapFormat',
  ]);
});

it('takes more formats from the caller', async () => {
  const text = line({
    field: { format: ['phone', { country: 'US' }] },
    steps: [['fill', '+1 202 555 0123', { value: '+12025550123' }]],
  });
  const [scenario] = parseScenarios(text, { formats: { phone } });
  await runScenario(scenario, headlessDriver({ formats: { phone } }));
  await expect(runScenario(scenario)).rejects.toThrow('There is no format named "phone"');
});

const { affix, list, mask, number, text } = fieldwright;
const objects = { format: JSON.stringify, parse: (entered) => fieldwright.readable(JSON.parse(entered)) };

it.each([
  ['a RegExp', text({ pattern: /^a+$/i }), 'aA', 'aA'],
  ['a RegExp among symbols', mask('XX', { symbols: { X: /[xy]/ } }), 'xy', 'xy'],
  ['a BigInt', number({ locale: 'en-US', as: 'bigint' }), '9007199254740993', 9007199254740993n],
  ['a nested format', affix(number({ locale: 'en-US' }), { suffix: ' kg' }), '5 kg', 5],
  ['a list of names of formats', list(['date', 'time']), 'time', 'time'],
  ['an object that looks like a tag', objects, '{"$bigint":"1"}', { $object: { $bigint: '1' } }],
])('stores %s', async (_, format, entered, value) => {
  const written = stringifyScenarios([
    { id: 'a', field: { format }, steps: [['fill', entered, { value, valid: true }]] },
  ]);
  const supplies = format === objects ? { options: { format } } : {};
  const [scenario] = parseScenarios(written);
  await runScenario(scenario, headlessDriver(supplies));
  expect(stringifyScenarios([scenario])).toBe(written);
});

it('answers any damaged file with scenarios that can be written again, or with a line and a cause', () => {
  const below = seeded(seed);
  const pick = (items) => items[below(items.length)];
  const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}.jsonl`, import.meta.url), 'utf8');
  const lines = [
    fixture('numbers'),
    fixture('masks'),
    fixture('dates'),
    // A line's cost is its length, and the start of a path has as much to damage as the whole.
    stringifyScenarios(
      pathsFor('COMMIT', 'saving').map((path) => ({ ...path, steps: path.steps.slice(0, 8) })),
    ),
  ]
    .join('')
    .trim()
    .split('\n');
  const pieces = [
    'null',
    '[]',
    '{}',
    '-1',
    '1e999',
    '"\\ud800"',
    '"__proto__"',
    '{"$regexp":["(",""]}',
    '{"$format":[]}',
  ];
  pieces.push(
    '{"$supplied":"x"}',
    '{"$bigint":"7"}',
    'true',
    '"type"',
    `${'['.repeat(20000)}${']'.repeat(20000)}`,
  );
  const damages = [
    (text, at) => text.slice(0, at),
    (text, at) => text.slice(0, at) + text.slice(at + 1 + below(8)),
    (text, at) => text.slice(0, at) + pick([...'\n\0\ufeff"{}[],:9x']) + text.slice(at),
    (text, at) =>
      text.slice(0, at) +
      text.slice(at).replace(/(?<=[:,[])("[^"]*"|-?\d+|null|true)(?=[,\]}])/, () => pick(pieces)),
  ];
  const counts = { read: 0, refused: 0 };
  const { numRuns } = fuzzing(800);
  for (let round = 0; round < numRuns; round++) {
    const original = pick(lines);
    const damaged = (below(2) ? damages[3] : pick(damages))(original, below(original.length));
    let scenarios;
    try {
      scenarios = parseScenarios(`${line()}\n${damaged}`);
    } catch (error) {
      expect(`${error.name} ${error.message}`, damaged).toMatch(/^SyntaxError Line [23]: \S/);
      expect(error.message, damaged).not.toMatch(/Cannot read prop|is not a function|is not iterable/);
      counts.refused++;
      continue;
    }
    const written = stringifyScenarios(scenarios);
    expect(stringifyScenarios(parseScenarios(written)), damaged).toBe(written);
    counts.read++;
  }
  expect(counts.read).toBeGreaterThan(numRuns * 0.075);
  expect(counts.refused).toBeGreaterThan(numRuns * 0.375);
  expect(Object.keys(Object.prototype)).toEqual([]);
});
