import { date, dateRange, time } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { fuzzing, seed } from '../../fuzzing.js';
import { seeded } from '../../seeded.js';
import { usePerson } from '../person.js';

// Random keys and clicks. Whatever they leave on show is what is stored, unless the field says something.

const person = usePerson(`import 'fieldwright/element';`);
const INPUT = 'fieldwright-input input';
const pick = seeded(seed);
const oneOf = (items) => items[pick(items.length)];
const rounds = (count) => Array(fuzzing(count, 20).numRuns).keys();

async function opens(attributes) {
  await person.opens(() => {
    const element = document.querySelector('fieldwright-input');
    window.field = element.field;
    window.commits = [];
    element.addEventListener('change', () => window.commits.push(element.value));
  }, `<fieldwright-input aria-label="Field" style="width: 30em" ${attributes}></fieldwright-input><button id="other">Other</button>`);
}

/** A step is a key, or how far into the input to click. */
const takes = (step) =>
  typeof step === 'number'
    ? person.clicks(INPUT, { position: { x: step, y: 10 }, force: true })
    : person.presses(step);

const US = { locale: 'en-US' };
const DATES = {
  digits: [date(US), 'format="date" value="2027-03-09"'],
  words: [date({ ...US, month: 'long' }), `format="date" options='{"month":"long"}' value="2027-03-09"`],
  weekday: [
    date({ ...US, dateStyle: 'full' }),
    `format="date" options='{"dateStyle":"full"}' value="2027-03-09"`,
  ],
  time: [time(US), 'format="time" value="09:30"'],
  range: [
    dateRange(date(US), { open: true }),
    `format="dateRange" options='{"open":true}' value="2027-03-09/2027-03-12"`,
  ],
};

describe.each(['', 'keep-typed'])('%s', (more) => {
  it.each(Object.keys(DATES))('stores the text that parts leave on show: %s', async (name) => {
    const [format, attributes] = DATES[name];
    await opens(`${attributes} locale="en-US" parts ${more}`);
    const { value: first } = await person.snapshot();
    let stored = 0;
    for (const round of rounds(6)) {
      await person.run((value) => window.field.reset(value), first);
      const step = () =>
        oneOf([5 + pick(200), 'ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'Backspace', ...'1205dp/']);
      const steps = [5 + pick(80), ...(round ? Array.from({ length: 1 + pick(6) }, step) : ['ArrowUp'])];
      for (const each of steps) await takes(each);
      const seen = await person.text(INPUT);
      await person.leaves();
      const { value, message } = await person.snapshot();
      if (message) continue;
      stored++;
      expect(value, `${steps} showed ${seen}`).toBe(seen ? format.parse(seen).value : null);
    }
    expect(stored).toBeGreaterThan(0);
  });

  it('commits only a code that is on show, at a key in its last box or on leaving', async () => {
    await opens(`format="oneTimeCode" length="4" options='{"letters":true,"groups":[2,2]}' ${more}`);
    const boxes = () =>
      person.page.locator('[part~=digit]').evaluateAll((all) => all.map((box) => box.dataset.digit).join(''));
    let committed = 0;
    for (const round of rounds(6)) {
      await person.run(() => window.field.reset(null));
      const step = () => oneOf([5 + pick(150), 'ArrowLeft', 'ArrowRight', 'Backspace', 'Delete', ...'112a9']);
      const steps = [10, ...'12a3'.slice(round % 4), ...Array.from({ length: 2 + pick(7) }, step)];
      for (const each of steps) {
        await takes(each);
        const [seen, commits] = [await person.sees(INPUT), await person.run(() => window.commits.splice(0))];
        committed += commits.length;
        if (commits.length && each.length === 1)
          expect([seen], `${steps}`).toEqual(commits.map((code) => `${code}|`));
        else if (commits.length) expect(commits, `${steps}`).toEqual([await boxes()]);
      }
      const seen = await person.text(INPUT);
      await person.leaves();
      const { value, message } = await person.snapshot();
      await person.run(() => window.commits.splice(0));
      expect([await person.text(INPUT), message ? seen : (value ?? '')], `${steps}`).toEqual([seen, seen]);
    }
    expect(committed).toBeGreaterThan(0);
  });
});
