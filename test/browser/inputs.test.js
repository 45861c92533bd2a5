import * as react from 'fieldwright/react';
import * as vue from 'fieldwright/vue';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import { createSSRApp, h } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { usePerson } from './person.js';

// Each page has `show(name, props)`, which mounts that component in a form with a model, and `update(props)`.

const SHARED = `
  Object.assign(window, { saved: [], errors: [], renders: 0 });
  const save = (event, model) => (event.preventDefault(), saved.push([model, new FormData(event.target).get('n')]));
  const onError = (error) => errors.push(error.message);
  const container = () => ((saved.length = errors.length = 0), document.querySelector('main'));`;

const REACT = `${SHARED}
  import React, { StrictMode, useState } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import * as inputs from 'fieldwright/react';

  function App({ Input, first = null, ...props }) {
    const [model, setModel] = useState(first);
    renders++;
    return (
      <form noValidate onSubmit={(event) => save(event, model)}>
        <label>Entry <Input id="field" name="n" onError={onError} {...props} value={model} onValueChange={setModel} /></label>
        <button id="save">Save</button>
      </form>
    );
  }
  let root, given;
  window.update = (more) => flushSync(() => root.render(<StrictMode><App {...Object.assign(given, more)} /></StrictMode>));
  window.show = (name, props) => {
    root?.unmount();
    root = createRoot(container(), { onUncaughtError: (error) => errors.push('thrown: ' + error.message) });
    given = { Input: inputs[name], ...props };
    update();
  };`;

const VUE = `${SHARED}
  import { createApp, h, ref, shallowReactive } from 'vue/dist/vue.esm-bundler.js';
  import * as inputs from 'fieldwright/vue';

  let app, given;
  function start(component) {
    app?.unmount();
    app = createApp(component);
    app.config.errorHandler = (error) => errors.push('thrown: ' + error.message);
    app.config.warnHandler = (warning) => /missing template/.test(warning) || errors.push(warning);
    return app.mount(container());
  }
  window.update = (more) => void Object.assign(given, more);
  window.show = (name, { first = null, ...props }) => {
    given = shallowReactive(props);
    const model = ref(first);
    const bound = () => ({ modelValue: model.value, 'onUpdate:modelValue': (value) => (model.value = value) });
    start(() => {
      renders++;
      return h('form', { novalidate: true, onSubmit: (event) => save(event, model.value) }, [
        h('label', ['Entry ', h(inputs[name], { id: 'field', name: 'n', onError, ...given, ...bound() })]),
        h('button', { id: 'save' }, 'Save'),
      ]);
    });
  };
  window.showTemplate = (template) =>
    void (window.page = start({ template, components: inputs, __scopeId: 'data-v-1', data: () => ({ model: null }) }));`;

describe.each([
  ['React', REACT],
  ['Vue', VUE],
])('the inputs of %s', (framework, script) => {
  const person = usePerson(script);
  const warnings = [];
  beforeAll(async () => {
    await person.opens(undefined, '<main></main>');
    person.page.on('console', (message) => message.type() === 'error' && warnings.push(message.text()));
  });
  afterEach(() => expect(warnings.splice(0)).toEqual([]));

  const read = (code) => person.run(`new Promise((done) => setTimeout(done, 5)).then(() => ${code})`);
  const message = () => read(`document.querySelector('#field + .fieldwright-message')?.textContent`);
  const saves = () => person.page.click('#save').then(() => read('saved'));
  async function enters(name, props, keys) {
    await person.run(`show('${name}', ${props})`);
    await person.focuses();
    await person.types(keys);
  }
  const EUROS = `{ currency: 'EUR', locale: 'en-IE', max: 5000 }`;

  it.each([
    ['NumberInput', EUROS, '12', '€12q', '50', [1250, '1250']],
    [
      'NumberInput',
      `{ currency: 'USD', locale: 'en-US', minorUnits: true, as: 'string' }`,
      '19',
      '$19q',
      '.99',
      ['1999', '1999'],
    ],
    ['NumberInput', `{ unit: 'kilometer', locale: 'en-US' }`, '1', '1q km', '2', [12, '12']],
    ['NumberInput', `{ style: 'percent', locale: 'en-US' }`, '2', '2q%', '5', [0.25, '0.25']],
    [
      'NumberInput',
      `{ numberStyle: 'percent', style: { width: '9em' }, locale: 'en-US' }`,
      '2',
      '2q%',
      '5',
      [0.25, '0.25'],
    ],
    [
      'DateInput',
      `{ locale: 'de-DE', min: '2027-01-01' }`,
      '0903',
      '09.03q',
      '2027',
      ['2027-03-09', '2027-03-09'],
    ],
    ['MaskInput', `{ mask: '(###) ###-####' }`, '202', '(202q', '5550143', ['2025550143', '2025550143']],
  ])(
    '%s with %s shows a stray key and its error, and sends the mended value',
    async (name, props, start, text, rest, sent) => {
      await enters(name, props, `${start}q`);
      expect([await person.text(), await saves()]).toEqual([text, []]);
      expect([await person.text(), await message()]).toEqual([
        text,
        'Remove or replace the stray character “q”.',
      ]);
      await person.focuses();
      await person.presses('Backspace');
      await person.types(rest);
      expect([await saves(), await message(), await read('errors')]).toEqual([[sent], '', []]);
    },
  );

  it('gives each prop to the format, the field or the input', async () => {
    const props = `{ mask: '##/##', mode: 'overwrite', maskPlaceholder: 'mm/yy', placeholder: 'Expiry', required: true, title: 'T', style: { width: '50px' } }`;
    await enters('MaskInput', props, '1');
    const attributes = await read(
      `Object.fromEntries([...field.attributes].map(({ name, value }) => [name, value]))`,
    );
    expect(attributes).toMatchObject({
      placeholder: 'Expiry',
      required: '',
      title: 'T',
      style: 'width: 50px;',
    });
    expect([
      await person.text(),
      Object.keys(attributes).filter((name) => /mask|mode$|error/.test(name)),
    ]).toEqual(['1m/yy', ['inputmode']]);
  });

  it('describes the input by its message, which is no part of its name', async () => {
    await enters('NumberInput', EUROS, '9000');
    await saves();
    await person.page.focus('#save');
    const devTools = await person.page.context().newCDPSession(person.page);
    const { nodes } = await devTools.send('Accessibility.getFullAXTree');
    const { name, description } = nodes.find(({ role }) => role?.value === 'textbox');
    expect([name.value.trim(), description.value]).toEqual(['Entry', 'Enter €5,000.00 or less.']);
  });

  it('lets an entry pass under min on its way, and does not save one that ends there', async () => {
    await enters('NumberInput', `{ ...${EUROS}, min: 18 }`, '3');
    expect([await message(), await person.attribute('aria-invalid')]).toEqual(['', null]);
    expect([await saves(), await message()]).toEqual([[], 'Enter €18.00 or more.']);
    await person.presses('ControlOrMeta+a');
    await person.types('30');
    expect([await saves(), await message()]).toEqual([[[30, '30']], '']);
  });

  it('leaves the message to onMessageChange', async () => {
    await enters('NumberInput', `{ ...${EUROS}, onMessageChange: (text) => saved.push(text) }`, '9000');
    await person.presses('Backspace');
    expect([await read('saved'), await message()]).toEqual([['Enter €5,000.00 or less.', ''], undefined]);
  });

  it('renders its parent for no key', async () => {
    await enters('NumberInput', EUROS, '1');
    const before = await read('renders');
    await person.types('2q3');
    expect(await read('renders')).toBe(before);
  });

  it('hides a key with keepTyped: false', async () => {
    await enters('NumberInput', `{ ...${EUROS}, keepTyped: false }`, '12q');
    expect(await person.text()).toBe('€12');
  });

  it('keeps a draft through renders with new functions and a new currency', async () => {
    await enters('NumberInput', EUROS, '12q');
    await person.run(`update({ validate: () => {}, filters: [(change) => change] })`);
    await person.presses('Backspace');
    await person.run(`update({ currency: 'GBP' })`);
    await person.types('3');
    expect([await person.text(), await saves()]).toEqual(['£123', [[123, '123']]]);
  });

  describe.each([
    ['NumberInput', EUROS, `{ currency: 'EU' }`, '"currency"'],
    ['NumberInput', EUROS, `{ locale: 'en_US' }`, '"locale"'],
    ['NumberInput', EUROS, `{ maximumFractionDigits: -1 }`, '"maximumFractionDigits"'],
    ['NumberInput', EUROS, `{ min: 6000 }`, '"max"'],
    ['NumberInput', EUROS, `{ policy: 'KEEP' }`, '"policy"'],
    ['DateInput', `{ locale: 'en-US' }`, `{ max: new Date() }`, '"max"'],
    ['MaskInput', `{ mask: '####' }`, `{ mask: undefined }`, '"mask"'],
    ['MaskInput', `{ mask: '####' }`, `{ mask: '#[#' }`, '"mask"'],
  ])('%s with %s and then %s', (name, good, wrong, named) => {
    it('throws an error that names the prop at the first render', async () => {
      await person.run(`show('${name}', { ...${good}, ...${wrong} })`);
      const [error] = await read('errors');
      expect([error.startsWith(`thrown: <${name}> `), error]).toEqual([true, expect.stringContaining(named)]);
    });

    it('reports it once at a later one, and keeps the draft', async () => {
      await enters(name, good, '12q');
      const text = await person.text();
      await person.run(`update(${wrong})`);
      await read(`update({ title: 'Again' })`);
      const errors = await read('errors');
      expect([await person.text(), errors]).toEqual([text, [expect.stringContaining(named)]]);
      expect(errors[0]).not.toContain('thrown');
      await person.presses('Backspace');
      expect(await person.text()).toBe(text.slice(0, -1));
    });
  });

  it.runIf(framework === 'Vue')(
    'takes flags, kebab-case, scoped styles and a ref in a template',
    async () => {
      const template = `<NumberInput ref="price" id="field" v-model="model" currency="USD" locale="en-US" minor-units required select-on-focus :max="9999" class="wide" />`;
      await person.run(`showTemplate(${JSON.stringify(template)})`);
      await person.focuses();
      await person.types('19.99');
      await person.presses('Enter');
      expect(
        await read(`[page.model, field.required, field.className, page.$refs.price.input === field, errors]`),
      ).toEqual([1999, true, 'wide', true, []]);
      expect(
        await read(`[...document.querySelectorAll('[data-v-1]')].map(({ localName }) => localName)`),
      ).toEqual(['input', 'span']);
    },
  );
});

it('a server renders the text, the marker and an empty message', async () => {
  const props = { currency: 'EUR', locale: 'de-DE', name: 'price' };
  for (const html of [
    renderReact(createElement(react.NumberInput, { ...props, value: 1234.5 })),
    await renderVue(createSSRApp(() => h(vue.NumberInput, { ...props, modelValue: 1234.5 }))),
  ]) {
    expect(html).toContain('value="1.234,50\u00a0€"');
    expect(html).toMatch(/dirname="fieldwright-typed.*><span class="fieldwright-message"[^>]*><\/span>/);
  }
});
