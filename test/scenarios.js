import { readFileSync } from 'node:fs';
import * as fieldwright from 'fieldwright';
import { expect } from 'vitest';

export function loadScenarios(name) {
  const lines = readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}

const KEYS = {
  Backspace: (field) => field.deleteBackward(),
  Delete: (field) => field.deleteForward(),
  Enter: (field) => field.commit(),
  Escape: (field) => field.revert(),
  ArrowUp: (field) => field.step(1),
  ArrowDown: (field) => field.step(-1),
  Undo: (field) => field.undo(),
  Redo: (field) => field.redo(),
};

export function runHeadless({ field: options, steps }) {
  const make = (spec) => spec && fieldwright[spec[0]](...spec.slice(1));
  const field = fieldwright.createField({
    ...options,
    format: make(options.format),
    displayFormat: make(options.displayFormat),
  });
  steps.forEach(([action, argument, expected = {}], index) => {
    if (action === 'type')
      for (const { segment } of new Intl.Segmenter().segment(argument)) field.insert(segment);
    else if (action === 'paste' || action === 'compose') field.insert(argument, action);
    else if (action === 'fill') field.setText(argument);
    else if (action === 'key') KEYS[argument](field);
    else if (action === 'select') field.select(...argument);
    else field[action](argument);
    const { selection, error, ...rest } = field.getSnapshot();
    const seen = { ...rest, caret: selection.head, error: error?.code ?? null };
    expect(seen, JSON.stringify(steps.slice(0, index + 1))).toMatchObject(expected);
  });
}
