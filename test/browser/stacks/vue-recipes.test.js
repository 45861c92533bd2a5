import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { usePerson } from '../person.js';
import { serveSamples } from './harness.js';
import vuetify from './vuetify.stack.js';

// What the recipes for vee-validate and Vuetify promise beyond the table.

const person = usePerson('');
let server;

const SCRIPT = `
  import { number } from 'fieldwright';
  import { useForm } from 'vee-validate';
  import { createApp, h, ref } from 'vue';
  import { createVuetify } from 'vuetify';
  import VeeField from 'docs/frameworks/vee-validate.md#0.vue';
  import WithField from 'docs/frameworks/vee-validate.md#2.vue';
  import VuetifyField from 'docs/frameworks/vuetify.md#0.vue';

  const field = { name: 'amount', label: 'Amount', options: { format: number({ locale: 'en-US' }), max: 5000 } };
  const onSave = (values) => saved.push(values);
  Object.assign(window, { saved: [], model: ref(null), onSave });
  const setups = {
    rule() {
      window.form = useForm({ initialValues: { amount: 100 } });
      return () => h(VeeField, field);
    },
    componentField: () => () => h(WithField, { onSave }),
    vuetify: () => () =>
      h(VuetifyField, { ...field, clearable: true, modelValue: model.value, 'onUpdate:modelValue': (value) => (model.value = value) }),
  };
  window.render = (name) => void createApp({ setup: setups[name] }).use(createVuetify()).mount('main');
`;

beforeAll(async () => void (server = await serveSamples(SCRIPT, vuetify.build)));
afterAll(() => server?.close());

async function opens(name) {
  await person.page.goto(server.urlFor('<main></main><button id="other">Other</button>'));
  await person.run((setup) => window.render(setup), name);
}

async function enters(keys) {
  await person.focuses('input');
  await person.presses('ControlOrMeta+a');
  await person.types(keys);
}

const saved = () => person.run(() => window.saved);

describe('vee-validate', () => {
  const handleSubmit = () => person.run(() => window.form.handleSubmit(window.onSave)());
  const isValid = () => person.run(() => window.form.meta.value.valid);

  it('knows of a bad entry, with no submit event', async () => {
    await opens('rule');
    await enters('9000');
    await expect.poll(isValid).toBe(false);
    await person.leaves();
    await handleSubmit();
    await enters('900');
    await person.leaves();
    await handleSubmit();
    expect(await saved()).toEqual([{ amount: 900 }]);
  });

  it('drops a bad entry at resetForm', async () => {
    await opens('rule');
    await enters('9000');
    await person.leaves();
    await person.run(() => window.form.resetForm());
    await expect.poll(isValid).toBe(true);
    expect(await person.text('input')).toBe('100');
  });

  it("gets values and never text from <Field>'s componentField", async () => {
    await opens('componentField');
    await enters('9000\n');
    await enters('1234.5');
    expect(await person.sees('input')).toBe('1,234.5|');
    await person.clicks('form button');
    await expect.poll(saved).toEqual([{ amount: 1234.5 }]);
  });
});

describe('Vuetify', () => {
  it('moves its label for a value set from code, and clears the value by its button', async () => {
    await opens('vuetify');
    expect(await person.page.locator('.v-field--active').count()).toBe(0);
    await person.run(() => (window.model.value = 1234));
    expect([await person.text('input'), await person.page.locator('.v-field--active').count()]).toEqual([
      '1,234',
      1,
    ]);
    await person.page.dispatchEvent('.v-field__clearable .v-icon', 'click');
    await expect.poll(() => person.run(() => window.model.value)).toBeNull();
    expect(await person.text('input')).toBe('');
  });

  it('keeps the caret, a composition and a bad entry through its renders', async () => {
    await opens('vuetify');
    await enters('134');
    await person.presses('ArrowLeft', 'ArrowLeft');
    await person.types('x');
    expect(await person.sees('input')).toBe('1x|34');
    await person.presses('Backspace', '2');
    expect(await person.sees('input')).toBe('1,2|34');
    await person.composes('５');
    await person.leaves();
    expect([await person.text('input'), await person.page.locator('.v-input--error').count()]).toEqual([
      '12,534',
      1,
    ]);
  });
});
