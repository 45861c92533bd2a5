import '@angular/compiler';
import { provideExperimentalZonelessChangeDetection as zoneless } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { userEvent } from '@testing-library/user-event';
import type { ComponentType, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { flushSync as flushSvelte, mount } from 'svelte';
import { expect, it, vi } from 'vitest';
import { createApp, type Component } from 'vue';
import { createVuetify } from 'vuetify';
import { Payment as Angular } from './manual/angular/1';
import { Payment as Calendar } from './manual/calendar/1';
import { Payment as Formik } from './manual/formik/1';
import { Payment as Mui } from './manual/mui/1';
import { Payment as HookForm } from './manual/react-hook-form/1';
import { Payment as PlainReact } from './manual/react/1';
import { Bid } from './manual/react/2';
import { Price } from './manual/readme/2';
import Svelte from './manual/svelte/2.svelte';
import { Payment as TanStack } from './manual/tanstack-form/1';
import VeeValidate from './manual/vee-validate/2.vue';
import VeeField from './manual/vee-validate/3.vue';
import PlainVue from './manual/vue/1.vue';
import VuePrice from './manual/vue/2.vue';
import Vuetify from './manual/vuetify/2.vue';
import { fillIn, show, theInput } from './person';

type OnSave = (values: object) => void;

const render = (page: ReactNode) => flushSync(() => createRoot(show('<main></main>')).render(page));
const inReact = (Form: ComponentType<{ onSave: OnSave }>) => (onSave: OnSave) =>
  render(<Form onSave={onSave} />);
const inVue = (form: Component) => (onSave: OnSave) =>
  createApp(form, { onSave }).use(createVuetify()).mount(show('<main></main>'));

const FORMS: Record<string, (onSave: OnSave) => unknown> = {
  React: inReact(PlainReact),
  'a calendar': inReact(Calendar),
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
  await userEvent.click(
    [...document.querySelectorAll('button')].find((button) => button.textContent?.trim() === 'Save')!,
  );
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

it("vee-validate's Field", async () => {
  const onSave = vi.fn();
  inVue(VeeField)(onSave);
  await save('1234');
  await expect.poll(() => onSave.mock.calls).toEqual([[{ amount: 1234 }]]);
});

it("Vue's composable", async () => {
  const update = vi.fn();
  createApp(VuePrice, { modelValue: 5, 'onUpdate:modelValue': update }).mount(show('<main></main>'));
  await fillIn(theInput(), '1234');
  expect(update.mock.calls).toEqual([[1234]]);
});

it.each([<Price />, <Bid outbid />])("React's FieldInput: %#", async (page) => {
  render(page);
  await fillIn(theInput(), '1234,5');
  expect(theInput().value).toBe('1.234,50\u00a0€');
});
