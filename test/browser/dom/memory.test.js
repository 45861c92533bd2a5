import { expect, it } from 'vitest';
import { usePerson } from '../person.js';

const person = usePerson(`
  import { createField, number } from 'fieldwright';
  import { attach } from 'fieldwright/dom';
  import 'fieldwright/element';

  function make(way, index, key = '7') {
    const element = document.createElement(way === 'element' ? 'fieldwright-input' : 'input');
    element.setAttribute('format', 'number');
    document.forms[0].append(element);
    const field = element.field ?? createField({ format: number(), value: index });
    const detach = way === 'element' || attach(element, field);
    if (index % 10 === 9) {
      element.focus();
      document.execCommand('insertText', false, key);
    }
    if (way === 'detached') detach();
    if (way !== 'kept') element.remove();
    return [new WeakRef(element), new WeakRef(field)];
  }
  window.makeMany = (way, key) => void (window.made = Array.from({ length: 1000 }, (_, index) => make(way, index, key)).flat());
`);

async function makeMany(way) {
  await person.opens(null, '<form></form><input id="field">');
  await person.run((name) => window.makeMany(name), way);
  await forgetEdits();
}

/** The browser itself holds on to the input that was edited last, and to those in its undo history. */
async function forgetEdits() {
  await person.focuses();
  await person.run(() =>
    Array.from({ length: 1100 }, (_, index) =>
      document.execCommand(index % 2 ? 'delete' : 'insertHTML', false, 'x'),
    ),
  );
}

async function survivors() {
  for (let round = 0; round < 3; round++) await person.cdp.send('HeapProfiler.collectGarbage');
  return person.run(() => window.made.filter((reference) => reference.deref()).length);
}

it.each(['detached', 'removed', 'element'])('collects 1,000 fields and their inputs: %s', async (way) => {
  await makeMany(way);
  await expect.poll(survivors).toBe(0);
});

it('counts them all while they are in the page', async () => {
  await makeMany('kept');
  expect(await survivors()).toBe(2000);
});

it('keeps nothing but the words of the notices that removed inputs leave in a form', async () => {
  await person.opens(null, '<form></form><input id="field">');
  await person.run(() => window.makeMany('detached', 'k'));
  await forgetEdits();
  await expect.poll(survivors).toBe(0);
  expect(await person.page.locator('[data-fieldwright-note]').count()).toBe(100);
  const submits = () => document.forms[0].dispatchEvent(new SubmitEvent('submit', { cancelable: true }));
  expect(await person.run(submits)).toBe(false);
  await person.run(() => document.forms[0].reset());
  expect([await person.run(submits), await person.page.locator('[role=status]').count()]).toEqual([true, 0]);
});
