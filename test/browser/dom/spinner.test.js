import { expect, it } from 'vitest';
import { ONE_INPUT, usePerson } from '../person.js';

const person = usePerson();
const value = async () => (await person.snapshot()).value;
const settle = () => person.page.waitForTimeout(120);

async function opens(options, attachOptions) {
  await person.opens(
    null,
    `<button id="down">−</button><button id="up">+</button>${ONE_INPUT}<div style="height:3000px"></div>`,
  );
  await person.run(
    ([settings, more]) => {
      window.saved = [];
      const onCommit = settings.saves ? async (saved) => void window.saved.push(saved) : undefined;
      window.mount(
        { format: ['number', { locale: 'en-US' }], step: 1, value: 0, onCommit, ...settings },
        more,
      );
      const [decrement, increment] = document.querySelectorAll('button');
      window.fw.attachSpinner(document.querySelector('#field'), {
        increment,
        decrement,
        delay: 300,
        interval: 10,
      });
    },
    [options, attachOptions],
  );
}

async function holds(selector) {
  await person.page.hover(selector);
  await person.page.mouse.down();
}

it('steps from the draft on a click, whatever the policy, and keeps focus in the input', async () => {
  await opens({ policy: 'REVERT' });
  await person.focuses();
  await person.presses('Control+a', '7');
  await person.run(() => document.querySelector('#up').click());
  await person.clicks('#down');
  expect(await person.snapshot()).toMatchObject({ value: 7, focused: true, state: 'idle' });
});

it('repeats up to a bound, where the button is disabled', async () => {
  await opens({ max: 5 });
  await holds('#up');
  await expect.poll(() => person.page.isDisabled('#up')).toBe(true);
  await person.run(() => window.field.configure({ max: 50 }));
  await settle();
  await person.page.mouse.up();
  expect([await value(), await person.page.isDisabled('#up')]).toEqual([5, false]);
});

it.each([
  ['release', () => person.page.mouse.up()],
  ['leaving the button', () => person.page.mouse.move(400, 300)],
  ['blur', () => person.leaves()],
])('stops repeating on %s', async (_, end) => {
  await opens({});
  await holds('#up');
  await expect.poll(value).toBeGreaterThan(2);
  await end();
  const reached = await value();
  await settle();
  expect(await value()).toBe(reached);
  await person.page.mouse.up();
});

it('saves once for a whole hold', async () => {
  await opens({ saves: true });
  await holds('#up');
  await expect.poll(async () => Number(await person.text())).toBeGreaterThan(5);
  await person.page.mouse.up();
  expect(await person.run(() => window.saved)).toEqual([Number(await person.text())]);
});

it('takes a large step on PageUp, and gives ARIA its values', async () => {
  await opens({ value: 995, min: 0, max: 2000 });
  await person.focuses();
  await person.presses('PageUp');
  const names = ['role', 'aria-valuenow', 'aria-valuemin', 'aria-valuemax', 'aria-valuetext'];
  expect(await Promise.all(names.map((name) => person.attribute(name)))).toEqual([
    'spinbutton',
    '1005',
    '0',
    '2000',
    '1,005',
  ]);
});

it('disables the buttons of a readonly input', async () => {
  await opens({});
  await person.run(() => (document.querySelector('#field').readOnly = true));
  expect(await person.page.isDisabled('#up')).toBe(true);
});

it.each([
  [{ wheel: true }, true, [0, -100], 1],
  [{ wheel: true }, true, [100, -10], 0],
  [{ wheel: true }, false, [0, -100], 0],
  [{}, true, [0, -100], 0],
])('with %j and focus %s, a wheel of %j gives %j', async (options, focus, delta, expected) => {
  await opens({}, options);
  if (focus) await person.focuses();
  await person.page.hover('#field');
  await person.page.mouse.wheel(...delta);
  await settle();
  await expect.poll(value).toBe(expected);
});
