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
  let rows = 0;
  window.churn = async () => {
    for (const end = rows + 1000; rows < end; rows++) {
      const input = document.forms[0].appendChild(Object.assign(document.createElement('input'), { name: 'row' + rows }));
      const field = createField({ format: number(), max: 5 });
      const detach = attach(input, field);
      if (rows % 200 === 0) field.focus(), field.insert('9'), field.blur();
      detach(), input.remove();
    }
    await new Promise((done) => setTimeout(done));
  };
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

it('collects the inputs that a submit of their form has checked', async () => {
  await makeMany('kept');
  await person.run(() => {
    document.forms[0].dispatchEvent(new SubmitEvent('submit', { cancelable: true }));
    document.forms[0].replaceChildren();
  });
  await forgetEdits();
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
  expect([await person.run(submits), await person.page.locator('[data-fieldwright-region]').count()]).toEqual(
    [true, 0],
  );
});

it('does not grow in a form that outlives 100,000 inputs, of which 500 leave a notice', async () => {
  await person.opens(null, '<form></form><input id="field">');
  async function heapAfter(count) {
    for (let made = 0; made < count; made += 1000) await person.run(() => window.churn());
    await forgetEdits();
    for (let round = 0; round < 3; round++) await person.cdp.send('HeapProfiler.collectGarbage');
    const { usedSize } = await person.cdp.send('Runtime.getHeapUsage');
    return { usedSize, nodes: await person.run(() => document.querySelectorAll('*').length) };
  }
  const first = await heapAfter(25_000);
  const last = await heapAfter(75_000);
  expect(
    [last.nodes, last.usedSize - first.usedSize < 500_000],
    `${first.usedSize} to ${last.usedSize}`,
  ).toEqual([first.nodes, true]);
});
