import * as fieldwright from 'fieldwright';
import { describe, it } from 'vitest';
import { expectHabitKept, loadHabits } from '../../habits.js';
import { loadScenarios, runHeadless } from '../../scenarios.js';
import { pasted, typed } from '../../typist.js';

describe.each(['habits-typing', 'habits-world'])('%s', (name) => {
  describe.each(Object.entries({ typed, pasted }))('%s', (_, enter) => {
    it.each(loadHabits(name).map((habit) => [habit.format[0], habit.text, habit]))(
      '%s: %s',
      (factory, _, habit) => {
        const field = enter(fieldwright[factory](...habit.format.slice(1)), habit.text);
        field.blur();
        expectHabitKept(habit, field.getSnapshot());
      },
    );
  });
});

it.each(loadScenarios('editing'))('$id', runHeadless);
