import { generateFormTests, playwrightFormDriver, runFormTest } from 'fieldwright/testing';
import { expect, it } from 'vitest';
import { ORDER } from '../adapters/testing/order-forms.js';
import { usePerson } from './person.js';

const person = usePerson(`
  import { createRoot } from 'react-dom/client';
  import * as React from 'react';
  import { createApp } from 'vue';
  import * as forms from './test/adapters/testing/order-forms.js';
  window.sent = [];
  const send = (payload) => void sent.push(payload);
  window.show = (name, bug) => {
    const [Form, root] = [forms[name], document.body.appendChild(document.createElement('div'))];
    if (name === 'VueOrder') createApp(Form, { send }).mount(root);
    else createRoot(root).render(<React.StrictMode><Form send={send} bug={bug} /></React.StrictMode>);
  };
`);

const drivers = {};
const driverFor = (name, bug) =>
  (drivers[[name, bug]] ??= playwrightFormDriver(person.page, {
    open: () => person.opens(null, '').then(() => person.run((given) => window.show(...given), [name, bug])),
    sent: () => person.run(() => window.sent),
  }));

// Every path runs on each form in jsdom. Here the forms share out every other one, unless FIELDWRIGHT_ALL_PATHS is set.
const FORMS = ['ReactOrder', 'HookFormOrder', 'VueOrder'];
const tests = generateFormTests(ORDER);
const runs = tests.flatMap((test, at) =>
  FORMS.filter((_, turn) => process.env.FIELDWRIGHT_ALL_PATHS || at % 6 === turn * 2).map((name) => [
    name,
    test.id,
    test,
  ]),
);

it.each(runs)('%s passes %s with real keys', (name, _, test) => runFormTest(test, driverFor(name)));

it('catches an unmarked OK button, and shrinks the path to two steps', async () => {
  const test = {
    ...tests[0],
    steps: [['paste', 'due', '3/9/2027'], ['type', 'net', '9000'], ['tab'], ['doubleClick']],
  };
  await expect(runFormTest(test, driverFor('ReactOrder', 'unmarkedButton'))).rejects.toThrow(
    '   1. Open the form.\n   2. Select all of "Net", and type "9000".\n   3. Click "Save".\nSent: {"net":10,',
  );
});
