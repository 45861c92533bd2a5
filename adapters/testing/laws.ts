import type { Format, Reading } from '../../src/formats/format.js';
import type { Shaped } from '../../src/text/draft.js';
import { createField, runnerOf, type Field } from '../field/field.js';
import { excerpt, sameData } from '../scenarios/data.js';

// What the laws of `checkFormat` are made from.

/** A law gives what is wrong, or nothing. */
export type Laws = Record<string, () => string | false | undefined>;

export const equal = <T>(format: Format<T>, a: T | null, b: T | null): boolean =>
  a !== null && b !== null && format.compare ? format.compare(a, b) === 0 : sameData(a, b);

export function read<T>(format: Format<T>, text: string, added?: readonly number[]): Reading<T> {
  const reading = format.parse(text, added);
  if (reading?.ok === true ? reading.value !== undefined : reading?.ok === false && reading.code)
    return reading;
  throw new TypeError(`parse gave ${excerpt(reading)}. Return readable(value) or unreadable(code).`);
}

export function misshapen({ text, added }: Shaped): string | false {
  const inOrder = added.every((offset, index) => offset > (added[index - 1] ?? -1) && offset < text.length);
  return (
    !inOrder && `${excerpt(text)} has "added" ${excerpt(added)}, which must be ascending offsets into it`
  );
}

/** A focused field in which what the format throws comes out, where a field would report it and carry on. */
export function fieldWith<T>(format: Format<T>, value?: T, keepTyped?: boolean): Field<T> {
  const errors: unknown[] = [];
  const field = createField<T>({ format, value, keepTyped, onError: (error) => errors.push(error) });
  const runner = runnerOf(field);
  const send = runner.send.bind(runner);
  runner.send = (event) => {
    send(event);
    if (errors.length) throw errors[0];
    const fault = misshapen(runner.context.draft);
    if (fault) throw new RangeError(fault);
  };
  field.focus();
  return field;
}
