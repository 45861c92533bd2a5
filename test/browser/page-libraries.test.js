/* global $, Alpine, Idiomorph, field, jQuery, mount, warnings */
import { describe, expect, it } from 'vitest';
import { usePerson } from './person.js';
import { DEFAULT_SCRIPT } from './serve.js';

// Libraries that read or rewrite a page's inputs behind the field's back.

const person = usePerson(`${DEFAULT_SCRIPT}
  import 'fieldwright/element';
  import Alpine from 'alpinejs';
  import htmx2 from 'htmx2';
  import { Idiomorph } from 'idiomorph';
  import jQuery from 'jquery';
  Object.assign(window, { Alpine, htmx2, Idiomorph, jQuery, warnings: [], $: (selector) => document.querySelector(selector) });
  console.warn = (warning) => warnings.push(warning);
`);

const ATTRIBUTES = 'id="price" currency="EUR" locale="de-DE"';
const ELEMENTS = {
  'with a child input': `<fieldwright-input ${ATTRIBUTES}><input name="price" value="1234.5"></fieldwright-input>`,
  'with its own input': `<fieldwright-input ${ATTRIBUTES} name="price" value="1234.5"></fieldwright-input>`,
};

async function posted() {
  await person.page.route('**/save', (route) => route.fulfill({ status: 204 }), { times: 1 });
  const [request] = await Promise.all([person.page.waitForRequest('**/save'), person.clicks('#post')]);
  return request.postData();
}

describe.each(Object.entries(ELEMENTS))('the element %s', (_, element) => {
  it('gives jQuery its plain value once', async () => {
    await person.opens(null, `<form>${element}</form>`);
    expect(await person.run(() => jQuery('form').serialize())).toBe('price=1234.5');
  });

  it.each([
    ['a part of the page', `<div id="part">${element}</div>`, '#part'],
    ['itself', element, '#price'],
    ['a form', `<form>${element}</form>`, 'form'],
  ])('gives htmx 2 its plain value once, under hx-include of %s', async (_, html, included) => {
    await person.opens(
      null,
      `${html}<button id="post" hx-post="/save" hx-include="${included}">Post</button>`,
    );
    expect(await posted()).toBe('price=1234.5');
  });
});

it('keeps htmx 2 from posting the old value of an attached input', async () => {
  const options = { format: ['number', { locale: 'en-US' }], value: 100, max: 5000 };
  await person.opens(
    options,
    '<form><input id="field" name="n"><button id="post" hx-post="/save">Post</button></form>',
  );
  await person.run(() => addEventListener('htmx:configRequest', () => warnings.push('request')));
  await person.focuses();
  await person.types('9000');
  await person.clicks('#post');
  expect(await person.run(() => warnings)).toEqual([]);
  await person.presses('ControlOrMeta+a');
  await person.types('1200');
  expect(await posted()).toBe('n=1200');
});

it.each(['1.125', '2', ''])('shows the value "%s" that idiomorph brings to a German input', async (value) => {
  const form = (plain) => `<form><input id="field" name="n" value="${plain}"><input name="other"></form>`;
  await person.opens(() => mount({ format: ['number', { locale: 'de-DE' }] }, { name: 'n' }), form('1.125'));
  await person.run((html) => Idiomorph.morph($('form'), html), form(value));
  expect(await person.text()).toBe(value.replace('.', ','));
  const standing = () => [field.getSnapshot().value, jQuery('form').serialize()];
  expect(await person.run(standing)).toEqual([value ? Number(value) : null, `n=${value}&other=`]);
});

it('keeps the element whole through a morph', async () => {
  const form = (plain) => `<form>${ELEMENTS['with a child input'].replace('1234.5', plain)}</form>`;
  await person.opens(null, form('1'));
  await person.run((html) => Idiomorph.morph($('form'), html), form('1.25'));
  expect([await person.text('input:visible'), await person.run(() => jQuery('form').serialize())]).toEqual([
    '1,25\u00a0€',
    'price=1.25',
  ]);
  await person.focuses('input:visible');
  await person.types('x');
  expect(await person.page.innerText('[data-fieldwright-message]')).toContain('“x”');
});

it("warns of Alpine's x-model on an attached input", async () => {
  const options = { format: ['number', { locale: 'en-US' }] };
  await person.opens(options, '<div x-data="{ n: null }"><input id="field" x-model.number="n"></div>');
  await person.run(() => Alpine.start());
  await person.focuses();
  await person.types('1234.5');
  expect(await person.run(() => warnings)).toEqual([expect.stringContaining('x-model')]);
});
