import type { Format } from '../../src/formats/format.js';
import { enteredText } from '../../src/text/draft.js';
import { graphemes } from '../../src/text/graphemes.js';
import type { Field } from '../field/field.js';
import { excerpt } from '../scenarios/data.js';
import { equal, fieldWith, read, type Laws } from './laws.js';
import { slipsOf } from './slips.js';

const textOf = <T>(field: Field<T>): string => field.getSnapshot().text;

/** What a field with `keepTyped` needs of a format, whose `parse` and `shape` then meet texts that it did not write. */
export function keepTypedLaws<T>(format: Format<T>, value: T): Laws {
  const own = format.format(value);
  function typing(text: string): Field<T> {
    const field = fieldWith(format, undefined, true);
    for (const key of graphemes(text)) field.insert(key);
    return field;
  }
  /** What is wrong if Enter does not quietly give the value. */
  function miss(field: Field<T>, story: string): string | false {
    field.commit();
    const { value: stored, message } = field.getSnapshot();
    if (message) return `${story} says ${excerpt(message, 120)}`;
    return !equal(format, stored, value) && `${story} commits ${excerpt(stored)}`;
  }
  /** Types a text with a key in its middle that no format is likely to take, and then goes back to delete that. */
  function mended(entry: string): string | false {
    const keys = graphemes(entry);
    const field = typing(keys.toSpliced(Math.ceil(keys.length / 2), 0, '¤').join(''));
    const text = textOf(field);
    if (!text.includes('¤')) return false;
    field.select(text.indexOf('¤') + 1);
    field.deleteBackward();
    return miss(field, `deleting the ¤ of ${excerpt(text)}`);
  }
  const forEachSlip = (law: (slip: string) => string | false) => () => slipsOf(own).map(law).find(Boolean);

  return {
    'keepTyped: typing': () => miss(typing(own), excerpt(own)),
    'keepTyped: Backspace': forEachSlip((slip) => {
      const field = typing(slip);
      const isStuck = graphemes(slip).some(() => {
        const before = textOf(field);
        field.deleteBackward();
        return textOf(field) === before;
      });
      return isStuck && `after ${excerpt(slip)}, a press leaves ${excerpt(textOf(field))} as it is`;
    }),
    'keepTyped: slips left in': forEachSlip((slip) => {
      const field = typing(slip);
      const text = textOf(field);
      field.commit();
      const { value: stored, error } = field.getSnapshot();
      const shown = error || stored === null ? undefined : read(format, text);
      const differs = !!shown?.ok && !equal(format, stored, shown.value);
      return differs && `${excerpt(slip)} shows ${excerpt(text)} and commits ${excerpt(stored)}`;
    }),
    'keepTyped: mending'() {
      // A person may type the text as it is shown, or only the part that the format does not add.
      const draft = format.draft?.(value);
      const fault = mended(own);
      return fault && draft ? mended(enteredText(draft)) && fault : fault;
    },
  };
}
