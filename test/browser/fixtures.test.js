import { describe, expect, it } from 'vitest';
import { loadScenarios } from '../scenarios.js';
import { usePerson } from './person.js';

const person = usePerson();
const KEYS = { Undo: 'ControlOrMeta+z', Redo: 'ControlOrMeta+Shift+z' };
const ACTIONS = {
  focus: () => person.focuses(),
  blur: () => person.leaves(),
  setValue: (value) => person.run((next) => window.field.setValue(next), value),
  select: (range) => person.selects(...range),
  type: (text) => person.types(text),
  paste: (text) => person.pastes(text),
  compose: (text) => person.composes(text),
  fill: (text) => person.autofills(text),
  key: (key) => person.presses(KEYS[key] ?? key),
};

describe.each(['numbers'])('%s with real keys', (name) => {
  it.each(loadScenarios(name))('$id', async ({ field, steps }) => {
    await person.opens(field);
    for (const [action, argument, expected] of steps) {
      await ACTIONS[action](argument);
      if (!expected) continue;
      const seen = await person.run(() => {
        const { value: text, selectionEnd: caret } = document.querySelector('#field');
        const { value, valid, state, error } = window.field.getSnapshot();
        return { text, caret, value, valid, state, error: error?.code ?? null };
      });
      expect(seen).toMatchObject(expected);
    }
  });
});
