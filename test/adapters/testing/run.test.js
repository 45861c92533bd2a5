import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { domDriver, runScenario } from 'fieldwright/testing';
import { JSDOM } from 'jsdom';
import { expect, it, vi } from 'vitest';

const field = { format: ['number', { locale: 'en-US' }], value: 5 };
const scenario = (steps, options) => ({ id: 'example', field: { ...field, ...options }, steps });

it('rejects with each difference and the whole path', async () => {
  const steps = [
    ['focus', null],
    ['type', '0', { text: '50' }],
    ['blur', null, { value: 5, text: '50', state: 'reverted' }],
    ['focus', null],
  ];
  const { message } = await runScenario(scenario(steps)).catch((error) => error);
  expect(message.replace(/ {4,}(?=\{)/g, ' ').split('\n')).toEqual([
    'Scenario "example" failed at step 3 of 4.',
    '  value: expected 5, got 50',
    '  state: expected "reverted", got "idle"',
    'Field: {"format":["number",{"locale":"en-US"}],"value":5}',
    'Path:',
    '    1. focus',
    '    2. type "0" {"text":"50"}',
    '>   3. blur {"value":5,"text":"50","state":"reverted"}',
  ]);
});

it.each([
  { text: '6' },
  { caret: 0 },
  { value: '5' },
  { value: null },
  { valid: false },
  { state: 'editing' },
  { error: 'syntax' },
  { adjusted: 'dropped' },
  { message: true },
  { message: 'Hello.' },
])('compares %j', (expected) =>
  expect(runScenario(scenario([['focus', null, expected]]))).rejects.toThrow(
    `${Object.keys(expected)[0]}: expected`,
  ),
);

it('refuses a misspelt expectation and a newer version without a file too', async () => {
  await expect(runScenario(scenario([['focus', null, { vaule: 1 }]]))).rejects.toThrow(
    'no expectation "vaule"',
  );
  await expect(runScenario({ ...scenario([]), version: 2 })).rejects.toThrow('Version 2 is newer');
});

it('closes the session however it ends, and keeps what a driver threw as the cause', async () => {
  const cause = new Error('The page crashed.');
  const close = vi.fn().mockResolvedValueOnce().mockRejectedValue(new Error('Already closed.'));
  const driver = { open: () => ({ perform: () => Promise.reject(cause), read: () => ({}), close }) };
  await runScenario(scenario([]), driver);
  await expect(runScenario(scenario([['focus', null]]), driver)).rejects.toMatchObject({ cause });
  expect(close).toHaveBeenCalledTimes(2);
});

it('ends scripted saves by steps', async () => {
  const steps = [
    ['fill', '6', { state: 'committing', value: 5 }],
    ['resolve', { value: 60 }, { state: 'idle', value: 60 }],
    ['fill', '7'],
    ['reject', 'No.', { error: 'rejected' }],
    ['key', 'Enter'],
    ['timeout', null, { error: 'timeout', value: 60 }],
  ];
  const options = { onCommit: 'scripted', policy: 'COMMIT' };
  await runScenario(scenario(steps, options));
  await expect(runScenario(scenario([...steps, ['resolve', null]], options))).rejects.toThrow(
    'No call is waiting',
  );
});

it('drives the field that an element already has, and gives its onCommit back', async () => {
  const input = new JSDOM('<input>').window.document.querySelector('input');
  const onCommit = vi.fn();
  const own = createField({ format: number({ locale: 'de-DE' }), value: 1.5, onCommit });
  attach(input, own);
  const steps = [
    ['focus', null, { text: '1,5' }],
    ['type', '5'],
    ['key', 'Enter', { state: 'committing' }],
  ];
  await runScenario(
    scenario(steps, { onCommit: 'scripted' }),
    domDriver(() => input),
  );
  expect(onCommit).not.toHaveBeenCalled();
  own.commit();
  expect(onCommit).toHaveBeenCalledWith(1.55, expect.anything());
});

it('says that the DOM driver needs an element in a document', () =>
  expect(
    runScenario(
      scenario([]),
      domDriver(() => null),
    ),
  ).rejects.toThrow(/failed to open[^]*in a document/));

it('tells instances apart, even those with a format method', async () => {
  class Day {
    constructor(number) {
      this.number = number;
    }
    format() {
      return `Day ${this.number}`;
    }
  }
  const format = { format: (day) => day.format(), parse: () => ({ ok: true, value: new Day(1) }) };
  const reads = (value) => runScenario({ id: 'day', field: { format }, steps: [['fill', 'x', { value }]] });
  await reads(new Day(1));
  await expect(reads(new Day(2))).rejects.toThrow('expected {"number":2}, got {"number":1}');
});

it('expects an adjustment whole or by its reason, and a message by its words or as there', async () => {
  const slip = (expected, options) =>
    runScenario(
      scenario(
        [
          ['focus', null],
          ['type', 'k'],
          ['key', 'Enter', expected],
        ],
        options,
      ),
    );
  await slip({ adjusted: { text: '5k', reason: 'dropped' }, message: true });
  await slip({ adjusted: 'dropped', message: 'Changed.' }, { messages: { adjusted: 'Changed.' } });
  await slip({ adjusted: null, error: 'syntax', message: true }, { strict: true });
  for (const adjusted of [null, 'rounded', { text: '5', reason: 'dropped' }])
    await expect(slip({ adjusted })).rejects.toThrow('adjusted: expected');
  for (const message of [false, ''])
    await expect(slip({ message })).rejects.toThrow(/message: expected .*, got "Your entry/);
});

it('takes reset and insist', () =>
  runScenario(
    scenario(
      [
        ['focus', null],
        ['key', 'Backspace', { error: 'required', message: false }],
        ['insist', null, { message: true }],
        ['reset', 7, { text: '7', state: 'idle', message: false }],
        ['key', 'Undo', { text: '7' }],
      ],
      { required: true },
    ),
  ));
