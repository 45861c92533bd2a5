import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/vue';
import { expect, it } from 'vitest';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { usePerson } from './person.js';

const person = usePerson(`
  import { createApp, h, ref, watch } from 'vue/dist/vue.esm-bundler.js';
  import { number } from 'fieldwright';
  import { FieldInput, useField } from 'fieldwright/vue';
  import 'fieldwright/element';

  const state = (window.state = { amount: ref(5), locale: ref('en-US'), shown: ref(true), saved: [], heard: [] });
  window.changes = [];
  watch(state.amount, (amount) => changes.push(amount));
  const options = () => ({ format: number({ locale: state.locale.value }), max: 9999, onError: () => state.heard.push('error') });
  const apps = {
    'v-model': {
      components: { FieldInput },
      setup: () => ({ ...state, options }),
      template: '<FieldInput id="field" v-model="amount" :options="options()" />',
    },
    useField: {
      setup: () => useField(options, state.amount),
      template: '<input id="field" :ref="inputRef" :title="snapshot.state"><p :ref="messageRef" />',
    },
    'a wrapped input': {
      components: { Box: { render: () => h('div', [h('input', { type: 'hidden' }), h('input', { id: 'field' })]) } },
      setup: () => useField(options, state.amount),
      template: '<Box :ref="inputRef" />',
    },
    'an input among several roots': {
      components: { Row: { template: '<label>Amount</label><input id="field">' } },
      setup: () => useField(options, state.amount),
      template: '<Row :ref="inputRef" />',
    },
    'no input': {
      components: { Row: { template: '<b /><i />' } },
      setup: () => useField(options, state.amount),
      template: '<Row :ref="inputRef" /><input id="field">',
    },
    form: {
      components: { FieldInput },
      setup: () => ({ ...state, options }),
      template: \`<form novalidate @submit.prevent="saved.push(amount)">
        <FieldInput v-if="shown" id="field" name="amount" v-model="amount" :options="options()"
          @input="heard.push($event.type)" @change="heard.push($event.type)" @blur="heard.push($event.type)" />
      </form>\`,
    },
    'a form whose model is a prop': {
      components: {
        Payment: {
          components: { FieldInput },
          props: ['modelValue'],
          emits: ['update:modelValue'],
          setup: () => ({ saved: state.saved, options }),
          template: \`<form @submit.prevent="saved.push(modelValue)">
            <FieldInput id="field" :model-value="modelValue" :options="options()" @update:model-value="$emit('update:modelValue', $event)" />
          </form>\`,
        },
      },
      setup: () => state,
      template: '<Payment v-model="amount" />',
    },
    element: {
      compilerOptions: { isCustomElement: (tag) => tag === 'fieldwright-input' },
      setup: () => state,
      template: '<fieldwright-input id="field" format="number" locale="en-US" v-model="amount" />',
    },
  };
  window.render = (name) => {
    window.app = createApp(apps[name]);
    if (name === 'no input') app.config.errorHandler = (error) => state.heard.push(error.message);
    app.mount('#root');
  };
`);

async function opens(name) {
  await person.opens(null, '<div id="root"></div><button id="other">Other</button>');
  await person.run((app) => window.render(app), name);
  await person.focuses();
  await person.presses('End');
}

const state = (name) => person.run((key) => window.state[key].value ?? window.state[key], name);
const requestSubmit = () => person.run(() => document.forms[0].requestSubmit());

it.each(['v-model', 'useField', 'a wrapped input', 'an input among several roots'])(
  '%s binds both ways, and keeps a draft through new options',
  async (name) => {
    await opens(name);
    await person.types('000');
    await person.run(() => (window.state.locale.value = 'de-DE'));
    expect([await person.sees(), await person.run(() => window.changes)]).toEqual(['5.000|', []]);
    await person.leaves();
    await person.run(() => (window.state.amount.value += 0.5));
    expect([await person.text(), await person.run(() => window.changes)]).toEqual([
      '5.000,5',
      [5000, 5000.5],
    ]);
  },
);

it('gives a reactive snapshot and messages, and detaches on unmount', async () => {
  await opens('useField');
  await person.types('0000');
  expect([await person.attribute('title'), await person.page.textContent('p')]).toEqual([
    'invalid',
    'Enter 9,999 or less.',
  ]);
  const left = await person.run(() => {
    const input = document.querySelector('#field');
    window.app.unmount();
    return input.getAttribute('data-state');
  });
  expect(left).toBeNull();
});

it('says so when inputRef is on a component with no input', async () => {
  await opens('no input');
  expect([await person.text(), await state('heard')]).toEqual([
    '',
    [expect.stringContaining('inputRef needs an <input>')],
  ]);
});

it.each(['form', 'a form whose model is a prop'])(
  '%s never gives its handler the old value',
  async (name) => {
    await opens(name);
    await person.types('0000\n');
    await requestSubmit();
    await person.presses('Backspace');
    await requestSubmit();
    await expect.poll(() => state('saved')).toEqual([5000]);
  },
);

it("passes on the element's own events", async () => {
  await opens('form');
  await person.types('0');
  await person.leaves();
  expect(new Set(await state('heard'))).toEqual(new Set(['input', 'change', 'blur']));
});

it('commits a valid draft as the input unmounts', async () => {
  await opens('form');
  await person.types('0');
  await person.run(() => (window.state.shown.value = false));
  expect(await state('amount')).toBe(50);
});

it.each([[''], [null], [undefined]])('is emptied by a model of %j', async (empty) => {
  await opens('form');
  await person.run((value) => (window.state.amount.value = value), empty);
  expect([await person.text(), await state('heard')]).toEqual(['', []]);
});

it('makes a model of the wrong kind an error, and reports it once', async () => {
  await opens('form');
  await person.run(() => (window.state.amount.value = new Date()));
  await person.run(() => (window.state.locale.value = 'de-DE'));
  await requestSubmit();
  expect([await person.attribute('aria-invalid'), await state('saved'), await state('heard')]).toEqual([
    'true',
    [],
    ['error'],
  ]);
  await person.types('7\n');
  await expect.poll(() => state('saved')).toEqual([7]);
});

it('keeps a v-model in step with the custom element', async () => {
  await opens('element');
  await person.types('000');
  expect(await person.sees('#field input')).toBe('5,000|');
  await person.leaves();
  expect(await state('amount')).toBe(5000);
  await person.run(() => (window.state.amount.value = 1234.5));
  expect(await person.text('#field input')).toBe('1,234.5');
});

it('renders its text on the server', async () => {
  const app = createSSRApp(() =>
    h(FieldInput, { modelValue: 1234, options: { format: number({ locale: 'en-US' }) } }),
  );
  expect(await renderToString(app)).toBe('<input value="1,234">');
});
