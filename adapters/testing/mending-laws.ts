import type { Format } from '../../src/formats/format.js';
import { hasTurnedMark } from '../../src/text/draft.js';
import { runnerOf, type Field } from '../field/field.js';
import { excerpt } from '../scenarios/data.js';
import type { Step } from '../scenarios/scenario.js';
import { FieldSession } from '../scenarios/session.js';
import { equal, fieldWith, read, type Laws } from './laws.js';
import { mendedSlipsOf, replacementsOf } from './mending.js';

/** Takes some steps in a field that starts with a value or with none, and presses Enter. */
function outcome<T>(format: Format<T>, start: T | undefined, steps: readonly Step[]) {
  const field = fieldWith(format, start);
  const session = new FieldSession({}, {}, field as Field<unknown>);
  for (const step of steps) void session.perform(step);
  // A group mark that has turned into a decimal mark is told of on purpose.
  const hasTurned = hasTurnedMark(runnerOf(field).context.draft);
  field.commit();
  const { value, message } = field.getSnapshot();
  return { value, message: hasTurned ? '' : message };
}

/** What is wrong if some steps do not end quietly on a value. */
function miss<T>(
  format: Format<T>,
  start: T | undefined,
  steps: readonly Step[],
  meant: T | null,
): string | false {
  const { value, message } = outcome(format, start, steps);
  if (!message && equal(format, value, meant)) return false;
  const told = steps.map(([action, argument]) =>
    action === 'key' ? argument : `${action} ${excerpt(argument)}`,
  );
  return `${told.join(', ')} ${message ? `says ${excerpt(message, 120)}` : `commits ${excerpt(value)}`}, where a plain input gives ${excerpt(meant)}`;
}

/** Mending is never worse than in a plain input. `values` lend their parts as replacements. */
export function mendingLaws<T>(format: Format<T>, value: T, values: readonly T[]): Laws {
  const draftOf = (of: T) => runnerOf(fieldWith(format, of)).context.draft;
  return {
    'mended slips'() {
      const { text } = draftOf(value);
      const clean = outcome(format, undefined, [['type', text]]);
      if (clean.message) return undefined;
      const selectAll: Step = ['select', [0, text.length]];
      return mendedSlipsOf(text)
        .map(
          (steps) =>
            miss(format, undefined, steps, clean.value) ||
            miss(format, value, [selectAll, ...steps], clean.value),
        )
        .find(Boolean);
    },
    'replaced parts'() {
      const others = values.map((other) => draftOf(other).text);
      return replacementsOf(draftOf(value), others, format)
        .map(({ steps, text }) => {
          const plain = read(format, text);
          const isValid = plain.ok && plain.value !== null && !plain.adjusted && !format.check?.(plain.value);
          return isValid && miss(format, value, steps, plain.value);
        })
        .find(Boolean);
    },
  };
}
