import { playwrightDriver, runScenario } from 'fieldwright/testing';
import { describe, it } from 'vitest';
import { expectHabitKept, loadHabits } from '../../habits.js';
import { loadScenarios } from '../../scenarios.js';
import { usePerson } from '../person.js';
import { DEFAULT_SCRIPT } from '../serve.js';

const person = usePerson(
  `${DEFAULT_SCRIPT}; import { exposeFields } from 'fieldwright/testing'; exposeFields();`,
);

/** A fresh input, without the cost of a fresh page. */
async function opens(format) {
  if (!person.page.url().startsWith('http')) await person.opens();
  await person.run((recipe) => {
    window.detach?.();
    document.querySelector('#field').outerHTML = '<input id="field">';
    if (!recipe) return;
    window.mount({ format: recipe });
    document.querySelector('#field').focus();
  }, format);
}

describe('a habit, with real keys', () => {
  it.each(loadHabits('habits-typing'))('$format.0: $text', async (habit) => {
    await opens(habit.format);
    await person.types(habit.text);
    await person.presses('Tab');
    expectHabitKept(habit, await person.snapshot());
  });
});

describe('editing, with real keys', () => {
  it.each(loadScenarios('editing'))('$id', (scenario) =>
    runScenario(scenario, playwrightDriver(person.page, { selector: '#field', open: () => opens() })),
  );
});
