import { afterAll, beforeAll, expect, it } from 'vitest';
import * as compiler from 'vue-vapor/compiler-sfc';
import { root } from '../../scripts/entries.js';
import { compileVue, VUE_FLAGS } from '../../site/examples/compile.js';
import { usePerson } from './person.js';
import { serveSamples } from './stacks/harness.js';
import { VUE_3_6 } from './stacks/versions.js';

const component = (template, script = 'const shown = true;', mode = 'vapor') =>
  `<script setup ${mode}>${script}</script><template>${template}</template>`;

const form = (input) =>
  component(
    `<form @submit.prevent="save">${input}<button>Save</button></form>`,
    `import { number } from 'fieldwright';
    import { NumberInput, useField } from 'fieldwright/vue';
    import { ref } from 'vue';
    ${['Box', 'Roots', 'Nested', 'Classic', 'Line'].map((name) => `import ${name} from '${name}.vue';`).join('')}
    const amount = ref(5);
    const { inputRef, messageRef } = useField({ format: number({ locale: 'de-DE' }), max: 5000, keepTyped: true }, amount);
    const save = () => saved.push(amount.value);`,
  );

const FORMS = {
  'an input': form('<input id="field" :ref="inputRef"><p :ref="messageRef" />'),
  'a component': form('<Box :ref="inputRef" /><Line :ref="messageRef" />'),
  'a component with several roots': form('<Roots :ref="inputRef" /><Line :ref="messageRef" />'),
  'a component in a component': form('<Nested :ref="inputRef" /><Line :ref="messageRef" />'),
  'a component with a virtual DOM': form('<Classic :ref="inputRef" /><Line :ref="messageRef" />'),
  NumberInput: form('<NumberInput id="field" v-model="amount" locale="de-DE" :max="5000" />'),
};
const names = Object.keys(FORMS);
const FILES = {
  Box: component('<div><input type="hidden"><input id="field"></div>'),
  Roots: component('Amount <b>€</b><input v-if="shown" id="field">'),
  Nested: component('<Box />', `import Box from 'Box.vue';`),
  Classic: component('<div><input id="field"></div>', undefined, ''),
  Line: component('<p />'),
  ...Object.values(FORMS),
};

const files = {
  name: 'files',
  setup(bundler) {
    bundler.onResolve({ filter: /^\w+\.vue$/ }, ({ path }) => ({ path, namespace: 'files' }));
    bundler.onLoad({ filter: /./, namespace: 'files' }, ({ path }) => ({
      contents: compileVue(FILES[path.slice(0, -4)], compiler),
      resolveDir: root,
    }));
  },
};

const person = usePerson('');
let server;
beforeAll(async () => {
  const script = `
    import { createApp, h, vaporInteropPlugin } from 'vue';
    ${names.map((_, index) => `import Form${index} from '${index}.vue';`).join('')}
    const forms = [${names.map((_, index) => `Form${index}`)}];
    window.saved = [];
    window.render = (index) => void createApp(() => h(forms[index])).use(vaporInteropPlugin).mount('main');`;
  server = await serveSamples(script, { alias: VUE_3_6, define: VUE_FLAGS, plugins: [files] });
});
afterAll(() => server?.close());

it.each(names)('works in Vapor mode on %s', async (name) => {
  await person.page.goto(server.urlFor('<main></main>'));
  await person.run((index) => window.render(index), names.indexOf(name));
  expect(await person.text()).toBe('5');
  await person.focuses();
  await person.presses('ControlOrMeta+a');
  await person.types('9000\n');
  expect(await person.page.innerText('form')).toContain('Enter 5.000 or less.');
  await person.presses('ControlOrMeta+a');
  await person.types('1234\n');
  expect([await person.text(), await person.run(() => window.saved)]).toEqual(['1.234', [1234]]);
});
