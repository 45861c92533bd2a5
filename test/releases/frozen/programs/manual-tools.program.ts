import { createField } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { parseScenarios, runScenario } from 'fieldwright/testing';
import { expect, it, vi } from 'vitest';
import { exactly } from '../support/exactly';
import { fillIn, show, theInput } from '../support/person';
// These two declare tests of their own.
import '../manual/testing/dom-driver';
import '../manual/testing/generate';

// Three samples are only compiled: playwright-driver.ts needs a browser, and the two driver-types files are types.

it('the inspector', async () => {
  show('<input><aside></aside>');
  const { inspector } = await import('../manual/inspector/mount');
  await fillIn(theInput(), '12');
  expect(JSON.parse(inspector.export('price')).steps.at(-1)[2].value).toBe(12);
  expect(document.querySelector('aside')!.childElementCount).toBe(1);
  inspector.dispose();
});

it("Stately's inspector", async () => {
  const postMessage = vi.fn();
  vi.stubGlobal('open', () => ({ postMessage }));
  await import('../manual/inspector/stately');
  window.dispatchEvent(new MessageEvent('message', { data: { type: '@statelyai.connected' } }));
  await expect.poll(() => postMessage.mock.calls.map(([event]) => event.type)).toContain('@xstate.actor');
});

it('scenario files', async () => {
  const log = vi.spyOn(console, 'log');
  await import('../manual/scenarios/parse-and-run');
  expect(JSON.parse(log.mock.calls[0][0]).steps).toEqual([['fill', 'Ada', { value: 'Ada' }]]);
  await expect(import('../manual/scenarios/supplies')).resolves.toHaveProperty('supplies');
});

it('checking a format', async () => {
  expect((await import('../manual/testing/check-format')).hex.format(255)).toBe('ff');
});

it("the application's model", async () => {
  const quantity = createField({ value: 1 });
  vi.stubGlobal('store', { getState: () => ({ quantity: quantity.getSnapshot().value }) });
  vi.stubGlobal('renderOrderForm', () => (attach(show('<input>') as HTMLInputElement, quantity), theInput()));
  const { driver } = await import('../manual/testing/model');
  await runScenario({ id: 'a', field: { value: 1 }, steps: [['fill', '7', { value: 7 }]] }, driver);
  expect(quantity.getSnapshot().value).toBe(7);
});

it('an inspector that watches the page', async () => {
  show('<input id="price"><aside></aside>');
  const { price } = await import('../manual/inspector/inspected');
  attach(theInput(), price);
  const { inspector } = await import('../manual/inspector/add-it-to-your-page');
  await fillIn(theInput(), '12q{Backspace}3');
  const [scenario] = parseScenarios(inspector.export());
  expect(scenario.steps.at(-1)!.at(-1)).toMatchObject({ value: 123 });
  await runScenario(scenario);
  exactly<() => void>()(inspector.watch(document.body))();
  inspector.dispose();
});
