import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { usePerson } from '../person.js';
import { serveSamples } from './harness.js';
import { withoutKeepTyped } from './without-keep-typed.js';

// Each `*.stack.js` beside this file gives `{ script, build? }`. The script defines `mountForm(container, onSave)`,
// which gives the way to unmount, or a promise of it. The form has a button "Save" and inputs labelled "Amount" (at
// most 5,000), "Due date" and "Card", all in en-US. It starts with FIRST, and hands `onSave` the like.
//
// A stack that differs says which `labels` and `ways` it has, the `nameOf` a label, what it `saves` of some values, and its own `timer`.
// A bubble would cover the page's error. One that `validates` natively still has one for a script's submit.
// One that can take an input away itself says how to `hide` and `show` it. For the others a script does that.
//
// A stack's fields have `keepTyped`, unless it says that it `hidesKeys`. One that has the option is also run without it, unless it `runsOnce`.
// One that `keepsInvalid` has the policy `COMMIT` all the same, and so discards nothing.

const FIRST = { amount: 100, due: '2027-03-09', card: '4242424242424242' };

const SLIPS = [
  ['an amount out of range', 'Amount', '9000', '900', { amount: 900 }],
  ['an impossible date', 'Due date', '02/30/2027', '02/28/2027', { due: '2027-02-28' }],
  ['a mistyped card', 'Card', '5555555555554445', '5555555555554444', { card: '5555555555554444' }],
  ['a letter in a phone number', 'Phone', '202x', '2025550199', { phone: '2025550199' }],
  ['a key that does not fit', 'Amount', '1/2', '0.5', { amount: 0.5 }],
];

const person = usePerson('');

async function clicks(name) {
  const button = person.page.getByRole('button', { name, exact: true });
  // A message that the page shows at the press must not move the button from under the release.
  await button.evaluate(
    ({ style }) => void (style.cssText = 'position: fixed; left: 50%; bottom: 0; z-index: 9'),
  );
  await button.click({ force: true });
}

const AFTER_GOING = 'a click after the input has gone';

const WAYS = {
  Enter: () => person.presses('Enter'),
  click: () => clicks('Save'),
  requestSubmit: () => person.run(() => document.querySelector('form').requestSubmit()),
  async 'a timer'({ timer = () => document.querySelector('form').requestSubmit() }) {
    await person.run(`new Promise((done) => setTimeout(() => done((${timer})()), 10))`);
  },
  async 'a button that is no submit button'() {
    await person.run(() => {
      const form = document.querySelector('form');
      if (form.querySelector('[name=plain]')) return;
      form.insertAdjacentHTML(
        'beforeend',
        '<button type="button" name="plain" data-fieldwright-submit>OK</button>',
      );
      form.lastChild.onclick = () => (window.clicks++, form.requestSubmit());
    });
    await clicks('OK');
  },
  [AFTER_GOING]: () => clicks('Save'),
};

/**
 * Every way is tried with one slip of each outcome. With `keepTyped` all slips are errors, and without it a key that
 * does not fit is an adjustment. The other slips take turns at the ways that a form has always had. A stack's second
 * run, without the option, shares the ways between its two slips: `../submits/` has every outcome on every route.
 */
function casesFor({
  labels = ['Amount', 'Due date', 'Card'],
  ways = Object.keys(WAYS),
  hide,
  hidesKeys,
  isSecondRun,
}) {
  const usual = ways.filter((by) => /^(Enter|click|requestSubmit)$/.test(by));
  const isTried = (label, by, index) =>
    labels.includes(label) &&
    (!isSecondRun || ways.indexOf(by) % 2 === +!!index) &&
    ((label === 'Amount' && (index === 0 || hidesKeys)) ||
      by === usual[index % usual.length] ||
      (by === AFTER_GOING && hide));
  return SLIPS.flatMap(([slip, label, ...rest], index) =>
    ways.filter((by) => isTried(label, by, index)).map((by) => [slip, by, label, ...rest]),
  );
}

const mountAfresh = () =>
  person.run(async () => {
    await window.unmountForm?.();
    await new Promise((done) => setTimeout(done));
    // A case that has failed must not fail the next.
    for (const button of document.querySelectorAll('[data-fieldwright-note] button')) button.click();
    Object.assign(window, { saved: [], clicks: 0, bubbles: 0 });
    window.countBubble ??= (event) => setTimeout(() => event.defaultPrevented || window.bubbles++);
    addEventListener('invalid', window.countBubble, true);
    const container = document.createElement('div');
    document.querySelector('main').replaceChildren(container);
    window.unmountForm = await window.mountForm(
      container,
      (values) => void window.saved.push(structuredClone({ ...values })),
    );
  });

const saved = () => person.run(() => window.saved);

/** What can be read on the page. A live region that is for the ear alone does not count. */
const pageText = () =>
  person.run(() => {
    const parts = [...document.body.children].filter(
      (part) => !part.matches('script,[data-fieldwright-region]:not([popover])'),
    );
    const inner = [...document.querySelectorAll('fieldwright-input')].map(
      ({ shadowRoot }) => shadowRoot.textContent,
    );
    return [...parts.map((part) => part.innerText), ...inner].join('\n');
  });

const TELLS = /could not be taken|stray|or less|Enter a day|digit/i;

// Form libraries validate in promises and timers, and a submit that got through would be among them.
const settles = () => person.run(() => new Promise((done) => setTimeout(() => setTimeout(done, 10), 10)));

async function enters(input, keys) {
  await input.focus();
  await person.presses('ControlOrMeta+a');
  await person.types(keys);
}

/** Takes an input out of the page, and gives the way to put it back. */
async function hides(stack, input) {
  if (stack.hide) {
    await stack.hide(person);
    return () => stack.show(person);
  }
  const part = await input.evaluateHandle(stack.removable ?? ((element) => element));
  const place = await part.evaluateHandle((element) => {
    const mark = document.createComment('');
    element.before(mark);
    element.remove();
    return mark;
  });
  return () => place.evaluate((mark, element) => mark.replaceWith(element), part);
}

const files = readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.stack.js'));
const stacks = await Promise.all(
  files
    .map((file) => file.replace('.stack.js', ''))
    .map(async (name) => [name, (await import(`./${name}.stack.js`)).default]),
);

const switchedOff = stacks
  .filter(([, stack]) => !stack.hidesKeys && !stack.runsOnce)
  .map(([name, stack]) => [
    `${name} without keepTyped`,
    { ...withoutKeepTyped(stack), labels: ['Amount'], isSecondRun: true },
  ]);

/** Mounts a stack's form, and gives an input of it with its name. */
async function opens(stack, label) {
  await mountAfresh();
  await stack.show?.(person);
  const name = stack.nameOf?.(label) ?? label;
  const input = person.page.getByRole('textbox', { name, exact: true });
  await input.and(person.page.locator('[data-state]')).waitFor();
  expect(await pageText()).not.toMatch(TELLS);
  return [input, name];
}

async function expectSaved(stack, change) {
  const values = { ...FIRST, ...change };
  await expect.poll(saved).toEqual([stack.saves?.(values) ?? values]);
  await settles();
}

describe.each([...stacks, ...switchedOff])('%s', (_, stack) => {
  let server;
  const complaints = [];
  const hear = (message) => message.type() === 'error' && complaints.push(message.text());

  beforeAll(async () => {
    server = await serveSamples(stack.script, stack.build);
    await person.page.goto(server.urlFor('<main></main>'));
    person.page.on('console', hear);
  });
  afterAll(() => {
    person.page.off('console', hear);
    server?.close();
  });

  it.each(casesFor(stack))(
    '%s is not saved by %s, and is once mended',
    async (_, by, label, slip, mended, change) => {
      const [input, name] = await opens(stack, label);
      await enters(input, slip);
      const putBack = by === AFTER_GOING && (await hides(stack, input));
      if (putBack && stack.hide)
        await expect.poll(pageText, { message: 'the note names its field' }).toContain(`${name}: Your entry`);
      await WAYS[by](stack);
      // Nobody is watching for a timer's submit, so it does not use up the stop.
      if (by === 'a timer') await WAYS[by](stack);
      await expect.poll(pageText, { message: 'the page says what is wrong' }).toMatch(TELLS);
      await settles();
      const lines = (await pageText()).split('\n').filter((line) => TELLS.test(line));
      expect(lines, 'no message shows twice').toEqual([...new Set(lines)]);
      if (!(stack.validates && /requestSubmit|timer/.test(by)))
        expect(await person.run(() => window.bubbles), 'bubbles').toBe(0);
      expect(await person.run(() => [window.clicks, window.saved])).toEqual([0, []]);

      await (putBack ? putBack() : stack.show?.(person));
      await enters(input, mended);
      await WAYS[by](stack);
      await expectSaved(stack, change);
      expect([complaints.splice(0), await person.page.locator('[data-fieldwright-note]').count()]).toEqual([
        [],
        0,
      ]);
    },
  );

  if (stack.hidesKeys)
    it.each([
      ['an adjustment', '12q', /could not be taken/, 12],
      ...(stack.keepsInvalid ? [] : [['a discard', '9000', /was discarded/, 100]]),
    ])('%s stops one submit, and the next goes through', async (_, keys, notice, amount) => {
      const [input] = await opens(stack, 'Amount');
      await enters(input, keys);
      expect(await input.inputValue()).not.toContain('q');
      await clicks('Save');
      await expect.poll(pageText).toMatch(notice);
      await settles();
      expect(await saved()).toEqual([]);
      await clicks('Save');
      await expectSaved(stack, { amount });
      expect(complaints.splice(0)).toEqual([]);
    });
  else
    it.each([
      ['with one Backspace', ['Backspace', '3'], 123],
      ['with two', ['Backspace', 'Backspace', '3'], 13],
    ])('a stray key shows with its error, stops every submit, and is mended %s', async (_, keys, amount) => {
      const [input] = await opens(stack, 'Amount');
      await enters(input, '12q');
      for (let submits = 0; submits < 2; submits++) {
        await clicks('Save');
        await expect.poll(pageText).toContain('Remove or replace the stray character “q”.');
        await settles();
      }
      expect([await input.inputValue(), await saved()]).toEqual([expect.stringMatching(/^\$?12q$/), []]);

      await input.focus();
      await person.presses('End', ...keys);
      await clicks('Save');
      await expectSaved(stack, { amount });
      await expect.poll(pageText).not.toMatch(TELLS);
      expect(complaints.splice(0)).toEqual([]);
    });
});
