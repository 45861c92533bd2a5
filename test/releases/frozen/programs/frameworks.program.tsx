import '@angular/compiler';
import { provideExperimentalZonelessChangeDetection as zoneless } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { useState, type ComponentType, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { flushSync as flushSvelte, mount } from 'svelte';
import { expect, it, vi } from 'vitest';
import { createApp, h, type Component } from 'vue';
import { createVuetify } from 'vuetify';
import { Payment as Angular } from '../manual/angular/payment';
import { Payment as Calendar } from '../manual/calendar/payment';
import { Payment as LabelledCalendar } from '../manual/calendar/payment-2';
import { Payment as Formik } from '../manual/formik/payment';
import { afterPaint } from '../manual/loading/load-late-in-react';
import OrderForm from '../manual/loading/load-late-in-react-2';
import { Price as SpacedPrice } from '../manual/migrating/react-number-format';
import { Payment as Mui } from '../manual/mui/payment';
import { Payment as HookForm } from '../manual/react-hook-form/payment';
import { Bid } from '../manual/react/bid';
import { Bid as LabelledBid } from '../manual/react/bid-2';
import { Payment as PlainReact } from '../manual/react/payment';
import { Price as HookPrice } from '../manual/react/use-field';
import { Price } from '../manual/readme/react';
import SveltePrice from '../manual/svelte/action.svelte';
import Svelte from '../manual/svelte/payment.svelte';
import { Payment as TanStack } from '../manual/tanstack-form/payment';
import VeeValidate from '../manual/vee-validate/payment.vue';
import VeeField from '../manual/vee-validate/with-field.vue';
import LabelledVeeField from '../manual/vee-validate/with-field-2.vue';
import * as composable from '../manual/vue/composable';
import VueInput from '../manual/vue/field-input.vue';
import PlainVue from '../manual/vue/payment.vue';
import VuePrice from '../manual/vue/price.vue';
import Vuetify from '../manual/vuetify/payment.vue';
import { click, valuesOf } from '../support/page';
import { fillIn, show, theInput } from '../support/person';

type OnSave = (values: object) => void;

const render = (page: ReactNode) => flushSync(() => createRoot(show('<main></main>')).render(page));
const inReact = (Form: ComponentType<{ onSave: OnSave }>) => (onSave: OnSave) =>
  render(<Form onSave={onSave} />);
const inVue = (form: Component) => (onSave: OnSave) =>
  createApp(form, { onSave }).use(createVuetify()).mount(show('<main></main>'));

const FORMS: Record<string, (onSave: OnSave) => unknown> = {
  React: inReact(PlainReact),
  'a calendar': inReact(Calendar),
  'a calendar with labels': inReact(LabelledCalendar),
  Formik: inReact(Formik),
  MUI: inReact(Mui),
  'react-hook-form': inReact(HookForm),
  'TanStack Form': inReact(TanStack),
  Vue: inVue(PlainVue),
  'vee-validate': inVue(VeeValidate),
  Vuetify: inVue(Vuetify),
  Svelte: (onSave) => flushSvelte(() => mount(Svelte, { target: show('<main></main>'), props: { onSave } })),
  async Angular(onSave) {
    const app = await createApplication({ providers: [zoneless()] });
    app.bootstrap(Angular, show('<main></main>')).instance.save.subscribe(onSave);
    await app.whenStable();
  },
};

async function save(amount: string) {
  await fillIn(theInput(), amount);
  await click('Save');
}

it.each(Object.keys(FORMS))('the form in %s saves what was typed', async (name) => {
  const onSave = vi.fn();
  await FORMS[name](onSave);
  await expect.poll(() => theInput().value).toBe('100');
  await save('1234');
  await expect
    .poll(() => onSave.mock.calls)
    .toEqual([[{ amount: 1234, due: '2027-03-09', card: '4242424242424242' }]]);
  expect(theInput().value).toBe('1,234');
});

it.each([VeeField, LabelledVeeField])("vee-validate's Field: %#", async (form) => {
  const onSave = vi.fn();
  inVue(form)(onSave);
  await save('1234');
  await expect.poll(() => onSave.mock.calls).toEqual([[{ amount: 1234 }]]);
});

it("Vue's composable", async () => {
  const update = vi.fn();
  createApp(VuePrice, { modelValue: 5, 'onUpdate:modelValue': update }).mount(show('<main></main>'));
  await fillIn(theInput(), '1234');
  expect(update.mock.calls).toEqual([[1234]]);
});

it.each([<Price />, <Bid outbid />, <LabelledBid />])("React's FieldInput: %#", async (page) => {
  render(page);
  await fillIn(theInput(), '1234,5');
  expect(theInput().value).toBe('1.234,50\u00a0€');
});

it("React's hook", async () => {
  const seen = vi.fn();
  function Parent() {
    const [value, setValue] = useState<number | null>(5);
    seen(value);
    return <HookPrice value={value} onChange={setValue} />;
  }
  flushSync(() => createRoot(show('<main></main>')).render(<Parent />));
  expect(theInput().value).toBe('5');
  await fillIn(theInput(), '1234');
  await expect.poll(() => seen.mock.lastCall).toEqual([1234]);
});

it("Vue's component", async () => {
  createApp(VueInput).mount(show('<main></main>'));
  expect(theInput().value).toBe('19.9');
  await fillIn(theInput(), '1234');
  expect([theInput().value, theInput().getAttribute('aria-label')]).toEqual(['1,234', 'Price']);
});

it("Vue's composable outside a component", async () => {
  createApp(() => h('input', { ref: composable.inputRef })).mount(show('<main></main>'));
  await fillIn(theInput(), '1234');
  expect([composable.price.value, composable.snapshot.value.text]).toEqual([1234, '1,234']);
});

it('an action in Svelte', async () => {
  flushSvelte(() => mount(SveltePrice, { target: show('<main></main>') }));
  await fillIn(theInput(), '1234');
  await expect.poll(() => document.body.textContent?.trim()).toBe('1234');
});

it('in place of react-number-format', async () => {
  const onChange = vi.fn();
  render(<SpacedPrice value={1234.5} onChange={onChange} />);
  expect(theInput().value).toMatch(/^\$1\s234\.50$/);
  await fillIn(theInput(), '99');
  expect(onChange.mock.calls).toEqual([[99]]);
});

it('a form that is loaded after the first paint', async () => {
  const Late = afterPaint(async () => ({ default: OrderForm }));
  render(<Late stored={1500} />);
  await expect.poll(() => theInput()?.value).toBe('1.500,00\u00a0€');
  expect(valuesOf(theInput().form!)).toEqual({ price: '1500' });
});
