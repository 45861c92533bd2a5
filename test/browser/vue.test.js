import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/vue';
import { expect, it } from 'vitest';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { usePerson } from './person.js';

const person = usePerson(`
  import { createApp, ref, watch } from 'vue/dist/vue.esm-bundler.js';
  import { number } from 'fieldwright';
  import { FieldInput, useField } from 'fieldwright/vue';

  const state = (window.state = { amount: ref(5), locale: ref('en-US') });
  window.changes = [];
  watch(state.amount, (amount) => changes.push(amount));
  const options = () => ({ format: number({ locale: state.locale.value }), max: 9999 });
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
  };
  window.render = (name) => void (window.app = createApp(apps[name])).mount('#root');
`);

async function opens(name) {
  await person.opens(null, '<div id="root"></div><button id="other">Other</button>');
  await person.run((app) => window.render(app), name);
  await person.focuses();
  await person.presses('End');
}

it.each(['v-model', 'useField'])(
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
  const state = await person.run(() => {
    const input = document.querySelector('#field');
    window.app.unmount();
    return input.getAttribute('data-state');
  });
  expect(state).toBeNull();
});

it('renders its text on the server', async () => {
  const app = createSSRApp(() =>
    h(FieldInput, { modelValue: 1234, options: { format: number({ locale: 'en-US' }) } }),
  );
  expect(await renderToString(app)).toBe('<input value="1,234">');
});
