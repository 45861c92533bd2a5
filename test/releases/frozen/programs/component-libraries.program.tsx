import '@angular/compiler';
import { provideExperimentalZonelessChangeDetection as zoneless } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { userEvent } from '@testing-library/user-event';
import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { Payment as AgGrid } from '../manual/ag-grid/payment';
import { Payment as Material } from '../manual/angular-material/payment';
import { Payment as AntDesign } from '../manual/ant-design/payment';
import { Payment as Autosave } from '../manual/autosave/payment';
import { Payment as Mantine } from '../manual/mantine/payment';
import { Payment as Shadcn } from '../manual/shadcn/payment';
import { Payment as VirtualList } from '../manual/virtual-list/payment';
import { Payment as Wizard } from '../manual/wizard/payment';
import { button, click, inputs, textOf } from '../support/page';
import { fillIn, show, theInput } from '../support/person';

// The libraries measure the page, and jsdom has no layout.
beforeEach(() => {
  const nothing = () => {};
  const styleOf = getComputedStyle;
  vi.stubGlobal('getComputedStyle', (element: Element) => styleOf(element));
  vi.stubGlobal('matchMedia', () =>
    Object.assign(new EventTarget(), { addListener: nothing, removeListener: nothing }),
  );
  vi.stubGlobal('ResizeObserver', function () {
    return { observe: nothing, unobserve: nothing, disconnect: nothing };
  });
});

/** Renders a form, and gives its `onSave`. */
function render(Form: ComponentType<{ onSave: (values: object) => void }>) {
  const onSave = vi.fn();
  const root = createRoot(show('<main></main>'));
  flushSync(() => root.render(<Form onSave={onSave} />));
  onTestFinished(() => root.unmount());
  return onSave;
}

const SAVED = { amount: 1250, due: '2027-03-09', card: '4242424242424242' };

/** Tries to save an amount that is too high, and then one with a typo that is taken back. */
async function saveAfterAnError() {
  await expect.poll(() => theInput()?.value).toBe('$100.00');
  await fillIn(theInput(), '9000');
  await click('Save');
  await expect.poll(() => textOf('body')).toContain('Enter $5,000.00 or less.');
  await fillIn(theInput(), '12q{Backspace}50');
  await click('Save');
}

it.each(Object.entries({ 'Ant Design': AntDesign, Mantine, shadcn: Shadcn }))(
  '%s saves only a valid amount',
  async (_, Form) => {
    const onSave = render(Form);
    await saveAfterAnError();
    await expect.poll(() => onSave.mock.calls.map(([values]) => values)).toEqual([SAVED]);
  },
);

it('Angular Material saves only a valid amount', async () => {
  const onSave = vi.fn();
  const app = await createApplication({ providers: [zoneless()] });
  onTestFinished(() => app.destroy());
  app.bootstrap(Material, show('<main></main>')).instance.save.subscribe(onSave);
  await saveAfterAnError();
  await expect.poll(() => onSave.mock.calls).toEqual([[{ amount: 1250, due: '2027-03-09' }]]);
});

it('a wizard checks each step', async () => {
  const onSave = render(Wizard);
  await fillIn(theInput(), '4242');
  await click('Next');
  expect([theInput().value, button('Back')]).toEqual(['4242', undefined]);
  await fillIn(theInput(), SAVED.card);
  await click('Next');
  await saveAfterAnError();
  await expect.poll(() => onSave.mock.calls).toEqual([[SAVED]]);
});

it('autosave leaves the draft as it is', async () => {
  const onSave = render(Autosave);
  await userEvent.tripleClick(theInput());
  await userEvent.keyboard('12');
  await expect.poll(() => onSave.mock.lastCall).toEqual([{ amount: 12 }]);
  expect(theInput().value).toBe('$12');
});

it('a row of a virtual list', async () => {
  vi.spyOn(HTMLElement.prototype, 'offsetHeight', 'get').mockReturnValue(200);
  vi.spyOn(Element.prototype, 'clientHeight', 'get').mockReturnValue(200);
  const onSave = render(VirtualList);
  await expect.poll(() => inputs().length).toBeGreaterThan(2);
  await fillIn(inputs()[1], '1250');
  await click('Save');
  await expect.poll(() => onSave.mock.lastCall?.[0].slice(0, 3)).toEqual([100, 1250, 100]);
});

it('a cell of AG Grid', async () => {
  const onSave = render(AgGrid);
  const cell = () => document.querySelector('.ag-cell[col-id=amount]')!;
  await expect.poll(() => cell()?.textContent).toBe('$100.00');
  await userEvent.dblClick(cell());
  await expect.poll(() => document.activeElement?.getAttribute('aria-label')).toBe('Amount for Rent');
  await userEvent.keyboard('{Control>}a{/Control}1250{Enter}');
  await expect.poll(() => cell().textContent).toBe('$1,250.00');
  await click('Save');
  expect(onSave.mock.lastCall![0]).toEqual([
    { item: 'Rent', amount: 1250 },
    { item: 'Water', amount: 40 },
  ]);
});
