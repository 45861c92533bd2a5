import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

/** A habit is `{ format, text, meant, or? }`: what a person enters in an empty field, and the value that they mean. */
export const loadHabits = (name) =>
  readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Checks the snapshot that a habit left. With no `meant`, a field may store nothing, say so, or store `or`. */
export function expectHabitKept(habit, { value, adjusted, message }) {
  if (habit.meant !== null)
    expect({ value, adjusted, message }).toEqual({ value: habit.meant, adjusted: null, message: '' });
  else if (!('or' in habit && value === habit.or)) {
    expect(value === null || adjusted !== null, `stored ${value}`).toBe(true);
    expect(message).not.toBe('');
  }
}
