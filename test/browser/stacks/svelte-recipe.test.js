import { compile } from 'svelte/compiler';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { usePerson } from '../person.js';
import { serveSamples } from './harness.js';
import svelte from './svelte.stack.js';

// What the recipe for Svelte promises beyond the table.

const PARENT = `
  <script>
    import { number } from 'fieldwright';
    import FormField from 'docs/frameworks/svelte.md#0.svelte';
    const page = $state({ value: 100, max: 5000, errors: 0 });
    window.page = page;
  </script>
  <FormField label="Amount" format={number({ locale: 'en-US' })} max={page.max} onError={() => page.errors++} bind:value={page.value} />`;

const person = usePerson('');
let server;

beforeAll(async () => {
  const { code } = compile(PARENT, { name: 'Parent' }).js;
  const mounts = `import { mount } from 'svelte'; mount(Parent, { target: document.querySelector('main') });`;
  server = await serveSamples(code + mounts, svelte.build);
});
beforeEach(() => person.page.goto(server.urlFor('<main></main><button id="other">Other</button>')));
afterAll(() => server?.close());

const sets = (changes) => person.run((given) => void Object.assign(window.page, given), changes);
const page = () => person.run(() => ({ ...window.page }));

it.each([
  [1234, '1,234', 0],
  ['', '', 0],
  [{ amount: 5 }, '100', 1],
])('takes %j from its parent, and leaves the parent as it is', async (value, text, errors) => {
  await sets({ value });
  expect(await person.text('input')).toBe(text);
  expect(await page()).toMatchObject({ value, errors });
});

it('keeps a draft through a new value and new options', async () => {
  await person.focuses('input');
  await person.presses('End');
  await person.types('00');
  await sets({ value: 7, max: 20000 });
  expect(await person.sees('input')).toBe('10,000|');
  await person.leaves();
  expect((await page()).value).toBe(10000);
});
