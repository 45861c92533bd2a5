// @vitest-environment jsdom
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { generateFormTests, runFormTest, testingLibraryFormDriver } from 'fieldwright/testing';
import { createElement } from 'react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createApp } from 'vue';
import { HookFormOrder, ORDER, ReactOrder, VueOrder } from './order-forms.js';

const tests = generateFormTests(ORDER);

function driverFor(mount, options) {
  const sent = [];
  const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });
  const send = (payload) => void sent.push(payload);
  return testingLibraryFormDriver({
    render: () => mount(send),
    screen,
    user,
    sent: () => sent,
    quiet: 5,
    ...options,
  });
}
const inReact = (Form, bug, options) =>
  driverFor((send) => render(createElement(Form, { send, bug })), options);
const inVue = () =>
  driverFor((send) => {
    const app = createApp(VueOrder, { send });
    app.mount(document.body.appendChild(document.createElement('div')));
    return app;
  });

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  for (const level of ['warn', 'error']) vi.spyOn(console, level);
});
afterEach(() => {
  expect([...console.warn.mock.calls, ...console.error.mock.calls]).toEqual([]);
  expect(globalThis.IS_REACT_ACT_ENVIRONMENT).toBe(true);
  vi.restoreAllMocks();
  document.body.replaceChildren();
});

describe.each([
  ['plain React', inReact(ReactOrder)],
  ['react-hook-form', inReact(HookFormOrder)],
  ['Vue', inVue()],
])('a correct form in %s', (_, driver) => it.each(tests)('passes $id', (test) => runFormTest(test, driver)));

async function firstFailure(driver, among = tests) {
  for (const test of among) {
    const error = await runFormTest(test, driver).catch((thrown) => thrown);
    if (error) return error.message;
  }
}

// The manual has this table.
it.each([
  ['truncates', /"net" was sent as 19, and should be 19.99/, 2],
  ['wrongRate', /"gross" was sent as/, 2],
  ['swaps', /"net" was sent as/, 2],
  ['staleClosure', /"quantity" was sent as/, 2, 'quantity'],
  ['unmarkedButton', /sent, though "Net" was given/, 2],
  ['drops', /"due" was sent as undefined/, 2],
  ['sendsText', /"quantity" was sent as "\d+"/, 2],
  ['totalsNet', /"total" was sent as/, 1],
  ['resetKeepsDraft', /not sent.* "Net" shows an error/, 3],
  ['ignoresEmpty', /"phone" was sent as "2025550143", and should be null/, 4, 'phone'],
  ['noBound', /sent, though "Net" was given "9000"/, 2],
  ['partialReset', /"due" was sent as[^]*Click "Reset"/, 3],
  ['tabSubmits', /nobody submitted it/, 1],
])('catches the planted bug %s, and shrinks its path', async (bug, sentence, length, field = 'net') => {
  const message = await firstFailure(
    inReact(ReactOrder, bug, { timeout: 50 }),
    tests.filter(({ id }) => id.startsWith(field)),
  );
  expect(message).toMatch(sentence);
  expect(message.match(/^ +\d+\. /gm)).toHaveLength(length + 1);
});

it('catches a form that is never sent, and prints steps for a person', async () => {
  const form = { ...ORDER, fields: { due: ORDER.fields.due }, derived: {} };
  const message = await firstFailure(
    inReact(ReactOrder, 'neverSends', { timeout: 20 }),
    generateFormTests(form),
  );
  expect(message).toMatch(
    /^Form test "due-1" failed. The form was not sent, though every field should be valid.\n +1. Open the form.\n +2. Select all of "Due", and type "[\d/]+".\n +3. Click "Save".$/,
  );
});

it('needs about forty paths for five fields, and submits every sample', () => {
  expect(tests.length).toBeLessThanOrEqual(48);
  const tried = new Set(
    tests.flatMap(({ steps }) => steps.map((step, at) => `${step.slice(1)} ${steps[at + 1]?.[0]}`)),
  );
  for (const [name, { valid, invalid }] of Object.entries(ORDER.fields))
    for (const text of [...Object.keys(valid), ...invalid])
      expect(
        ['submit', 'doubleClick', 'tab', 'action'].some((next) => tried.has(`${name},${text} ${next}`)),
      ).toBe(true);
});

it.each([
  [{ fields: {} }, '"fields"'],
  [{ fields: { net: { label: 'Net', valid: ['5'] } } }, '"fields.net.valid"'],
  [{ fields: { net: { label: 'Net', valid: { 5: 5 }, invalid: ['5'] } } }, '"fields.net.invalid"'],
  [{ submit: undefined }, '"submit"'],
  [{ derived: { total: 5 } }, '"derived.total"'],
  [{ actions: { tab: 'Notes' } }, '"actions.tab"'],
])('names what is wrong in a description: %j', (change, name) => {
  expect(() => generateFormTests({ ...ORDER, ...change })).toThrow(name);
});

it('names a label that is not in the page', async () => {
  const [test] = generateFormTests({ submit: 'Save', fields: { vat: { label: 'VAT', valid: { 5: 5 } } } });
  await expect(runFormTest(test, inReact(ReactOrder, undefined, { timeout: 20 }))).rejects.toThrow(
    'No input on show has the label "VAT".',
  );
});
