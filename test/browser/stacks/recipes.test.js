import { afterEach, expect, it } from 'vitest';
import { usePerson } from '../person.js';
import { serveSamples } from './harness.js';

// What becomes of a notice in the recipes whose inputs come and go.

const person = usePerson('');
let server;
afterEach(() => server.close());

async function opens(recipe) {
  server = await serveSamples(`
    import { StrictMode, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { Payment } from 'docs/frameworks/${recipe}.md';

    window.saved = [];
    function App() {
      const [isOpen, setOpen] = useState(true);
      const payment = <Payment onSave={(values) => saved.push(structuredClone(values))} onCancel={() => setOpen(false)} />;
      return isOpen ? payment : <button onClick={() => setOpen(true)}>Open</button>;
    }
    createRoot(document.querySelector('main')).render(<StrictMode><App /></StrictMode>);`);
  await person.page.goto(server.urlFor('<main></main>'));
}

const input = (name) => person.page.getByRole('textbox', { name, exact: true });
const clicks = (name) => person.page.getByRole('button', { name, exact: true }).click();
const saved = () => person.run(() => window.saved);
const notes = () => person.page.locator('[data-fieldwright-note]').allInnerTexts();

async function enters(name, keys) {
  await input(name).focus();
  await person.presses('ControlOrMeta+a');
  await person.types(keys);
}

it('the autosave that a stray key has stopped is made when that is taken back', async () => {
  await opens('autosave');
  await enters('Amount', '25q');
  await person.page.locator('#error', { hasText: '“25q”' }).waitFor();
  await person.presses('Backspace', 'Tab');
  await expect.poll(async () => (await saved()).at(-1)).toEqual({ amount: 25 });
});

it('a cell that is edited again has no note, and stops nothing', async () => {
  await opens('ag-grid');
  for (const keys of ['9000', '900']) {
    await person.page.locator('[row-index="0"] [col-id=amount]').dblclick();
    await enters('Amount for Rent', `${keys}\n`);
    await expect.poll(async () => (await notes()).length).toBe(keys === '9000' ? 1 : 0);
  }
  await clicks('Save');
  expect((await saved()).map(([rent]) => rent.amount)).toEqual([900]);
});

it('a virtual row that comes back has its notice, until it is mended', async () => {
  await opens('virtual-list');
  const scrolls = (top) => person.page.getByRole('group').evaluate((list, to) => list.scrollTo(0, to), top);
  await enters('Amount, row 1', '9000');
  await scrolls(5000);
  await expect.poll(notes).toEqual([expect.stringMatching(/^Amount, row 1: /)]);
  await scrolls(0);
  await expect.poll(notes).toEqual([]);
  expect(await person.page.getByRole('group').innerText()).toContain('“$9,000” was discarded');
  await enters('Amount, row 1', '900');
  await clicks('Save');
  await expect.poll(async () => (await saved()).map(([first]) => first)).toEqual([900]);
});

it("a wizard's Next is not stopped for a later step, whose notice is back with it and stops Save", async () => {
  await opens('wizard');
  await clicks('Next');
  await enters('Amount', '9000');
  await clicks('Back');
  await clicks('Next');
  await expect
    .poll(() => person.page.locator('main p').allInnerTexts())
    .toEqual([expect.stringContaining('“$9,000” was discarded'), '']);
  await clicks('Save');
  expect([await saved(), await notes()]).toEqual([[], []]);
  await clicks('Save');
  expect(await saved()).toMatchObject([{ amount: 100 }]);
});

it("a modal's Cancel leaves no note, and no stop for the next time", async () => {
  await opens('ant-design');
  await enters('Amount', '9000');
  await clicks('Cancel');
  await clicks('Open');
  expect(await notes()).toEqual([]);
  await enters('Amount', '900');
  await clicks('Save');
  await expect.poll(saved).toMatchObject([{ amount: 900 }]);
});
