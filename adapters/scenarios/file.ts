import { defaultFormat } from '../../src/formats/default.js';
import { adoptValue, toSettings, type Configuration } from '../../src/field/settings.js';
import { isPlain } from '../../src/values/json.js';
import { decode, encode, excerpt, isStorable } from './data.js';
import type { Supplies } from './formats.js';
import { readOptions, suppliedAs, withoutMissing, writeOptions } from './options.js';
import {
  GIVING,
  KEYS,
  SCRIPTED,
  VERSION,
  type Scenario,
  type ScenarioOptions,
  type Step,
} from './scenario.js';

type Rule = readonly [wanted: string, test: (item: unknown) => boolean];

const SOURCES = ['type', 'paste', 'drop', 'compose', 'fill', 'delete', 'cut', 'write'];
const STATES = ['idle', 'editing', 'invalid', 'committing', 'reverted'];
const REASONS: readonly unknown[] = ['dropped', 'ambiguous', 'clamped', 'rounded', 'corrected'];

const isText = (item: unknown): item is string => typeof item === 'string';
const isOffset = (item: unknown): item is number => Number.isSafeInteger(item) && (item as number) >= 0;
const oneOf = (choices: readonly string[]): Rule => [
  `one of ${choices.join(', ')}`,
  (item) => choices.includes(item as string),
];

const NOTHING: Rule = ['null', (item) => item === null || item === undefined];
const TEXT: Rule = ['a string', isText];
const TEXT_OR_NULL: Rule = ['a string or null', (item) => item === null || isText(item)];
const COUNT: Rule = ['a whole number', Number.isSafeInteger];
const VALUE: Rule = ['a value or null', (item) => decode(item) !== undefined];
const HELD: Rule = [
  'null or {"value": …}',
  (item) => item === null || (isPlain(item) && Object.keys(item).join() === 'value' && VALUE[1](item.value)),
];

const ARGUMENTS: Record<Step[0], Rule> = {
  focus: NOTHING,
  blur: NOTHING,
  select: ['[anchor, head]', (item) => Array.isArray(item) && item.length === 2 && item.every(isOffset)],
  type: TEXT,
  paste: TEXT,
  drop: TEXT,
  compose: TEXT,
  fill: TEXT,
  get key() {
    return oneOf(KEYS);
  },
  replace: [
    '[from, to, text, source]',
    (item) => {
      const [from, to, text, source] = Array.isArray(item) && item.length === 4 ? item : [];
      return isOffset(from) && isOffset(to) && from <= to && isText(text) && SOURCES.includes(source);
    },
  ],
  step: COUNT,
  hold: COUNT,
  pick: VALUE,
  setValue: VALUE,
  receive: VALUE,
  reset: VALUE,
  insist: NOTHING,
  heed: NOTHING,
  configure: ['an object of options', isPlain],
  give: [
    '{"by": …, "value": …} with a "fault" or "adjusts"',
    (item) => {
      const { by, value, fault, adjusts, ...rest } = isPlain(item) ? item : ({} as Record<string, unknown>);
      const isFault = isPlain(fault) && isText(fault.code) && isText(fault.message);
      const isSaid =
        fault === undefined
          ? adjusts === 'clamped' || adjusts === 'corrected'
          : isFault && adjusts === undefined;
      return GIVING.includes(by as never) && VALUE[1](value) && isSaid && !Object.keys(rest).length;
    },
  ],
  follow: HELD,
  resolve: HELD,
  reject: TEXT_OR_NULL,
  timeout: NOTHING,
};

const EXPECTED: Record<string, Rule> = {
  text: TEXT,
  caret: ['an offset', isOffset],
  value: VALUE,
  liveValue: VALUE,
  warning: [
    'a string, null, true or false',
    (item) => item === null || isText(item) || typeof item === 'boolean',
  ],
  valid: ['true or false', (item) => typeof item === 'boolean'],
  get state() {
    return oneOf(STATES);
  },
  error: TEXT_OR_NULL,
  get adjusted(): Rule {
    const isWhole = (item: unknown) =>
      isPlain(item) && Object.keys(item).length === 2 && isText(item.text) && REASONS.includes(item.reason);
    return [
      `null, a reason (${REASONS.join(', ')}) or {"text": …, "reason": …}`,
      (item) => item === null || REASONS.includes(item) || isWhole(item),
    ];
  },
  message: ['a string, true or false', (item) => isText(item) || typeof item === 'boolean'],
};

function check(name: string, item: unknown, [wanted, test]: Rule): void {
  if (!test(item)) throw new TypeError(`${name} must be ${wanted}, got ${excerpt(item)}.`);
}

function ruleFor(kind: string, name: unknown, rules: Record<string, Rule>): Rule {
  if (isText(name) && Object.hasOwn(rules, name)) return rules[name]!;
  throw new TypeError(`There is no ${kind} ${excerpt(name)}. Use one of ${Object.keys(rules).join(', ')}.`);
}

function within(place: string, run: () => void): void {
  try {
    run();
  } catch (error) {
    throw new SyntaxError(`${place}: ${(error as Error).message}`, { cause: error });
  }
}

function checkStep(step: unknown): void {
  check('A step', step, [
    '[action, argument, expected?]',
    (item) => Array.isArray(item) && item.length > 0 && item.length <= 3,
  ]);
  const [action, argument, expected = {}] = step as unknown[];
  const rule = ruleFor('action', action, ARGUMENTS);
  check(`The argument of "${action as string}"`, argument, rule);
  check('What a step expects', expected, ['an object', isPlain]);
  for (const [name, item] of Object.entries(expected as object))
    check(`The expected "${name}"`, item, ruleFor('expectation', name, EXPECTED));
}

/** Throws unless something has a scenario's shape. A misspelt key would otherwise be a check that never runs. */
export function checkShape(item: unknown): asserts item is Scenario {
  check('A scenario', item, ['an object with "id", "field" and "steps"', isPlain]);
  const { version = VERSION, id, redacted = false, field, steps, ...rest } = item as Record<string, unknown>;
  check('"version"', version, ['a whole number from 1 up', (given) => isOffset(given) && given > 0]);
  if ((version as number) > VERSION)
    throw new RangeError(
      `Version ${version as number} is newer than this fieldwright reads (${VERSION}). Update fieldwright.`,
    );
  for (const name of Object.keys(rest)) throw new TypeError(`A scenario has no key ${excerpt(name)}.`);
  check('"id"', id, TEXT);
  check('"redacted"', redacted, EXPECTED.valid!);
  check('"field"', field, ARGUMENTS.configure);
  check('"steps"', steps, ['an array', Array.isArray]);
  (steps as unknown[]).forEach((step, index) => within(`Step ${index + 1}`, () => checkStep(step)));
}

/** Throws unless a field would take the options and the values. What has yet to be supplied is passed over. */
function checkMeaning({ field, steps }: Scenario, supplies: Supplies): void {
  let options: Record<string, unknown> = {};
  let known = true;
  const take = (changes: ScenarioOptions) => {
    const read = readOptions(withoutMissing(changes, supplies), supplies);
    if ('format' in changes) known = suppliedAs(changes.format) === undefined || 'format' in read;
    options = { ...options, ...read, ...(read.onCommit === SCRIPTED && { onCommit: undefined }) };
    if (known) toSettings({ ...options, format: (options.format ??= defaultFormat(options.value)) } as never);
  };
  const adopt = (value: unknown) =>
    known && adoptValue((options as Configuration<unknown>).format!, value, 'value');
  take(field);
  adopt(options.value);
  steps.forEach(([action, argument], index) =>
    within(`Step ${index + 1}`, () => {
      if (action === 'configure') take(argument);
      else if (ARGUMENTS[action] === VALUE) adopt(decode(argument));
      else if (action === 'give' || action === 'follow') adopt(decode(argument?.value));
    }),
  );
}

/** Reads a scenario file. A line that is malformed, or of a newer version, is a `SyntaxError` that names it. */
export function parseScenarios(text: string, supplies: Supplies = {}): Scenario[] {
  check('The text of a scenario file', text, TEXT);
  const scenarios: Scenario[] = [];
  text.split(/\r\n?|\n/).forEach((line, index) =>
    within(`Line ${index + 1}`, () => {
      // Trimming also takes a byte-order mark, which joined files have on later lines too.
      if (!line.trim()) return;
      let item: unknown;
      within('This is not JSON with one object a line', () => (item = JSON.parse(line.trim())));
      checkShape(item);
      checkMeaning(item, supplies);
      scenarios.push(item);
    }),
  );
  return scenarios;
}

export function writeStep([action, argument, expected]: Step): Step {
  const data = action === 'configure' ? writeOptions(argument) : argument;
  if (!isStorable(data))
    throw new TypeError(`The value of a "${action}" step is not data that JSON can hold.`);
  return encode(expected ? [action, data, expected] : [action, data], true) as Step;
}

/** Writes a scenario file. An option that is not data, such as `validate`, is written as one to be supplied. */
export function stringifyScenarios(scenarios: readonly Scenario[]): string {
  return scenarios
    .map(({ id, redacted, field, steps }) => {
      const line = {
        version: VERSION,
        id,
        redacted,
        field: writeOptions(field),
        steps: steps.map(writeStep),
      };
      return `${JSON.stringify(line)}\n`;
    })
    .join('');
}
