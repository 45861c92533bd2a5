import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { flushSync as flushSvelte, mount } from 'svelte';
import { expect, it, vi } from 'vitest';
import { createApp, h } from 'vue';
import { Price } from './manual/frameworks/2';
import VuePrice from './manual/frameworks/3.vue';
import * as composable from './manual/frameworks/4';
import SveltePrice from './manual/frameworks/6.svelte';
import { fillIn, show, theInput } from './person';
import { openPage } from './script-tag';

// The manual's Svelte recipe has been given its imports. Its Angular fragment only calls `attach`, and is left out.

it('the element', async () => {
  const [price, phone] = await openPage('161afbb/manual/frameworks/1.html');
  expect([price.value, price.told.value]).toEqual([19.9, '19.9']);
  expect(price.shadowRoot!.querySelector('input')!.value).toBe('19,90\u00a0€');
  phone.value = '2025550123';
  expect(phone.field?.getSnapshot().text).toBe('(202) 555-0123');
});

it('React', async () => {
  const seen = vi.fn();
  function Parent() {
    const [value, setValue] = useState<number | null>(5);
    seen(value);
    return <Price value={value} onChange={setValue} />;
  }
  flushSync(() => createRoot(show('<main></main>')).render(<Parent />));
  expect(theInput().value).toBe('5');
  await fillIn(theInput(), '1234');
  await expect.poll(() => seen.mock.lastCall).toEqual([1234]);
});

it("Vue's component", async () => {
  createApp(VuePrice).mount(show('<main></main>'));
  expect(theInput().value).toBe('19.9');
  await fillIn(theInput(), '1234');
  expect([theInput().value, theInput().getAttribute('aria-label')]).toEqual(['1,234', 'Price']);
});

it("Vue's composable", async () => {
  createApp(() => h('input', { ref: composable.inputRef })).mount(show('<main></main>'));
  await fillIn(theInput(), '1234');
  expect([composable.price.value, composable.snapshot.value.text]).toEqual([1234, '1,234']);
});

it('Svelte', async () => {
  flushSvelte(() => mount(SveltePrice, { target: show('<main></main>') }));
  await fillIn(theInput(), '1234');
  await expect.poll(() => document.body.textContent?.trim()).toBe('1234');
});
