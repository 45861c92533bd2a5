import { afterAll, beforeAll, expect, it } from 'vitest';
import { usePerson } from './person.js';
import { serveSamples } from './stacks/harness.js';
import { ANGULAR_22 } from './stacks/versions.js';

// Under the JIT compiler, in development mode and with no zone.js. The manual's recipe is among the stacks.
const SCRIPT = `
  import '@angular/compiler';
  import { Component, ErrorHandler, signal } from '@angular/core';
  import { debounce, disabled, form, FormField, FormRoot, submit } from '@angular/forms/signals';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { number } from 'fieldwright';
  import { FieldDirective } from 'fieldwright/angular';

  window.submit = submit;
  window.render = async ({ debounced, slow }) => {
    class Page {
      saved = [];
      shown = signal(true);
      locked = signal(false);
      model = signal({ amount: 100 });
      options = { format: number({ locale: 'en-US' }), max: 5000, onCommit: slow && (() => new Promise((done) => (window.finish = done))) };
      form = form(
        this.model,
        (path) => (disabled(path.amount, { when: () => this.locked() }), debounced && debounce(path.amount, 60000)),
        { submission: { action: async () => void this.saved.push(this.model().amount) } },
      );
    }
    const template = \`
      <form [formRoot]="form">
        <b>{{ form().valid() }}</b>
        @if (shown()) { <input id="field" [formField]="form.amount" [fieldwright]="options"> }
        @for (error of form.amount().errors(); track error) { <p>{{ error.context.message }}</p> }
        <button id="save">Save</button>
      </form>\`;
    Component({ selector: 'main', template, imports: [FieldDirective, FormField, FormRoot] })(Page);
    const app = await bootstrapApplication(Page, { providers: [{ provide: ErrorHandler, useValue: { handleError: reportError } }] });
    window.page = app.components[0].instance;
    window.settled = () => app.whenStable();
    await app.whenStable();
  };`;

const person = usePerson('');
const logged = [];
let server;
beforeAll(async () => {
  server = await serveSamples(SCRIPT, { alias: ANGULAR_22 });
  person.page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
});
afterAll(() => {
  server?.close();
  expect(logged).toEqual([]);
});

async function enters(keys, options) {
  if (options) {
    await person.page.goto(server.urlFor('<main></main><button id="other">Other</button>'));
    await person.run((given) => window.render(given), options);
  }
  await person.focuses();
  await person.presses('ControlOrMeta+a');
  await person.types(keys);
}

/** Runs a function of the component in the page, and waits for Angular to render. */
const app = (script) =>
  person.run(`(async () => { const result = await (${script})(page); await settled(); return result; })()`);
const standing = async () => ({
  ...(await app(({ form: { amount }, saved }) => ({
    value: amount().value(),
    dirty: amount().dirty(),
    saved,
  }))),
  text: await person.text(),
  shown: (await person.page.locator('b, form > p').allTextContents()).join(' '),
});

it('is dirty from the first key, invalid with its draft, and takes the mended entry', async () => {
  await enters('', {});
  expect(await standing()).toEqual({ value: 100, dirty: false, saved: [], text: '100', shown: 'true' });
  await enters('9000');
  await app(({ form }) => window.submit(form));
  const shown = 'false Enter 5,000 or less.';
  expect(await standing()).toEqual({ value: 100, dirty: true, saved: [], text: '9,000', shown });
  await enters('1234\n');
  expect(await standing()).toEqual({ value: 1234, dirty: true, saved: [1234], text: '1,234', shown: 'true' });
});

it.each([
  ['reset()', ({ form }) => form().reset(), 100, false],
  ['reset(value)', ({ form }) => form().reset({ amount: 7 }), 7, false],
  ['a new model', ({ model }) => model.set({ amount: 7 }), 7, true],
])('drops a draft and its error at %s', async (_, change, value, dirty) => {
  await enters('9000', {});
  await app(change);
  expect(await standing()).toEqual({ value, dirty, saved: [], text: String(value), shown: 'true' });
  await person.clicks('#save');
  expect((await standing()).saved).toEqual([value]);
});

it('submits what is being typed past a debounce', async () => {
  await enters('1234\n', { debounced: true });
  expect((await standing()).saved).toEqual([1234]);
});

it('waits for a save', async () => {
  await enters('1234', { slow: true });
  await person.clicks('#save');
  expect((await standing()).saved).toEqual([]);
  await person.run(() => window.finish());
  await expect.poll(async () => (await standing()).saved).toEqual([1234]);
});

it('is disabled by its schema, and hands over a draft as it goes', async () => {
  await enters('', {});
  await app(({ locked }) => locked.set(true));
  expect(await person.page.isDisabled('#field')).toBe(true);
  await app(({ locked }) => locked.set(false));
  await enters('1234');
  await app(({ shown }) => shown.set(false));
  expect(await app(({ model }) => model())).toEqual({ amount: 1234 });
});
