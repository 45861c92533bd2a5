import { enteredText } from '../../src/text/draft.js';
import { graphemes } from '../../src/text/graphemes.js';
import type { AnyFormat, Format, Reading } from '../../src/formats/format.js';
import { foldCharacters, isBlank } from '../../src/text/normalise.js';
import { runnerOf } from '../field/field.js';
import { excerpt, sameData } from '../scenarios/data.js';
import { keepTypedLaws } from './keep-typed-laws.js';
import { equal, fieldWith, misshapen, read, type Laws } from './laws.js';
import { mendingLaws } from './mending-laws.js';
import { checkTexts } from './samples.js';
import { slipsOf } from './slips.js';

/** What `checkFormat` tries a format on. */
export interface FormatSamples<T> {
  /** Values that the format can write in full. */
  readonly values?: readonly T[] | undefined;
  /** Texts that it should read. Their values are checked too. */
  readonly valid?: readonly string[] | undefined;
  /** Texts that it should not read. */
  readonly invalid?: readonly string[] | undefined;
  /** Also checks the format in a field with `keepTyped`, where it meets texts that it did not write. */
  readonly keepTyped?: boolean | undefined;
}

/** What people paste by mistake. A format may make of these what it likes, as long as it does not throw. */
const ODD_TEXTS = ['-', '.', '(', '\\', '%', '1e999', '٣', '１', '👩‍👩‍👧', '\ud800', '\0', 'a\nb', '__proto__'];

/** How many of the values are also typed with slips, each of which is some fifty entries. */
const SLIPPED_VALUES = 3;

function misread<T>(format: Format<T>, text: string, reading: Reading<T>, value: T): string | false {
  if (!reading.ok) return `${excerpt(text)} cannot be read (${reading.code})`;
  return !equal(format, reading.value, value) && `${excerpt(text)} reads as ${excerpt(reading.value)}`;
}

/** Enters a text in an empty field and presses Enter. `shown` is the text just before that. */
function entered<T>(format: Format<T>, text: string, source: 'type' | 'paste') {
  const field = fieldWith(format);
  for (const piece of source === 'type' ? graphemes(text) : [text]) field.insert(piece, source);
  const shown = field.getSnapshot().text;
  field.commit();
  return { ...field.getSnapshot(), shown };
}

/** Whether a text has each letter and digit that was typed, in order. Zeros in front are worth nothing on a till. */
function keepsKeys(shown: string, keys: string): boolean {
  const fold = (text: string) => foldCharacters(text).toLowerCase();
  const wanted = fold(keys)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^0+/, '');
  let at = 0;
  return [...wanted].every((key) => (at = fold(shown).indexOf(key, at) + 1) > 0);
}

/** What is wrong if typing a text quietly stores something other than its paste does. */
function unlikePaste<T>(format: Format<T>, text: string): string | false {
  const typed = entered(format, text, 'type');
  const isQuiet = ({ value, error, adjusted }: typeof typed) => value !== null && !error && !adjusted;
  if (!isQuiet(typed)) return false;
  const pasted = entered(format, text, 'paste');
  if (equal(format, typed.value, pasted.value)) return false;
  if ((format.shorthand || !isQuiet(pasted)) && keepsKeys(typed.shown, text)) return false;
  return `${excerpt(text)} commits ${excerpt(typed.value)} with nothing said, and pasted it gives ${excerpt(pasted.error?.code ?? pasted.value)}`;
}

function valueLaws<T>(format: Format<T>, value: T, withSlips: boolean): Laws {
  const enters = (text: string, source: 'type' | 'paste') => {
    const { error, value: stored } = entered(format, text, source);
    if (error) return `${excerpt(text)} is an error (${error.code})`;
    return !equal(format, stored, value) && `${excerpt(text)} commits ${excerpt(stored)}`;
  };
  const empties = (forward: boolean) => {
    const field = fieldWith(format, value);
    const { length } = field.getSnapshot().text;
    field.select(forward ? 0 : length);
    for (let presses = 0; presses < length; presses++) field[forward ? 'deleteForward' : 'deleteBackward']();
    const stuck =
      enteredText(runnerOf(field).context.draft) !== '' && runnerOf(field).context.verdict.parsed !== null;
    return stuck && `${length} presses leave ${excerpt(field.getSnapshot().text)}`;
  };
  return {
    'round trip'() {
      const text = format.format(value);
      if (typeof text !== 'string' || isBlank(text))
        return `it is written ${excerpt(text)}, which means null`;
      return misread(format, text, read(format, text), value);
    },
    stable() {
      const text = format.format(value);
      const [reading, again] = [read(format, text), read(format, text)];
      if (!sameData(reading, again)) return `${excerpt(text)} reads differently the second time`;
      const next = reading.ok && reading.value !== null ? format.format(reading.value) : format.format(value);
      return next !== text && `it is written ${excerpt(text)} and then ${excerpt(next)}`;
    },
    'own values'() {
      const problem = format.check?.(value);
      if (problem) return `check objects to it (${problem.code})`;
      return format.adopt && !equal(format, format.adopt(value), value) && 'adopt changes it';
    },
    draft() {
      const draft = format.draft?.(value);
      return (
        draft &&
        (misshapen(draft) || misread(format, draft.text, read(format, draft.text, draft.added), value))
      );
    },
    'plain text'() {
      if (!format.toPlain && !format.fromPlain) return undefined;
      const plain = format.toPlain?.(value) ?? String(value);
      return misread(format, plain, format.fromPlain?.(plain) ?? read(format, plain), value);
    },
    pasting: () => enters(format.format(value), 'paste'),
    typing() {
      // A person may type the text as it is shown, or only the part that the format does not add.
      const draft = format.draft?.(value);
      const fault = enters(format.format(value), 'type');
      return fault && draft ? enters(enteredText(draft), 'type') && fault : fault;
    },
    'no notice'() {
      const text = format.format(value);
      for (const source of ['paste', 'type'] as const) {
        const { adjusted, value: stored } = entered(format, text, source);
        if (adjusted && equal(format, stored, value))
          return `${excerpt(text)} is adjusted (${adjusted.reason}) after a ${source === 'type' ? 'run of keys' : source}`;
      }
      return undefined;
    },
    'typing like pasting'() {
      const text = format.format(value);
      return [text, ...(withSlips ? slipsOf(text) : [])]
        .map((slip) => unlikePaste(format, slip))
        .find(Boolean);
    },
    deleting: () => empties(false) || empties(true),
  };
}

function disorder<T>(format: Format<T>, values: readonly T[]): string | undefined {
  const order = (a: T, b: T) => Math.sign(format.compare!(a, b));
  const sorted = [...values].sort(order);
  for (const [index, a] of sorted.entries())
    for (const b of sorted.slice(index))
      if (order(a, b) > 0 || order(a, b) + order(b, a) !== 0)
        return `compare gives ${excerpt(a)} and ${excerpt(b)} no consistent order`;
  return undefined;
}

/** Checks the laws that a field relies on, and throws an error that lists each one broken. An array is of values. */
export function checkFormat<T>(
  format: AnyFormat<T>,
  samples: FormatSamples<NoInfer<T>> | readonly NoInfer<T>[],
): void {
  if (typeof format?.parse !== 'function' || typeof format.format !== 'function')
    throw new TypeError(
      `checkFormat() needs a format with parse and format functions, got ${excerpt(format)}.`,
    );
  const given = (Array.isArray(samples) ? { values: samples } : (samples ?? {})) as FormatSamples<T>;
  const { valid = [], invalid = [] } = given;
  checkTexts('valid', valid);
  checkTexts('invalid', invalid);
  const values = [...(given.values ?? [])];
  if (!values.length && !valid.length)
    throw new TypeError('checkFormat() needs a sample value or a valid text.');

  const faults: string[] = [];
  const apply = (subject: string, laws: Laws) => {
    for (const [name, law] of Object.entries(laws)) {
      try {
        const fault = law();
        if (fault) faults.push(`${name}, for ${subject}: ${fault}`);
      } catch (error) {
        faults.push(`${name}, for ${subject}: threw ${String(error)}`);
      }
    }
  };
  // A field never asks a format about blank text: that is null.
  const readSample = (text: string): Reading<T> =>
    isBlank(text) ? { ok: true, value: null } : read(format, text);
  for (const text of valid)
    apply(excerpt(text), {
      'valid sample'() {
        const reading = readSample(text);
        if (reading.ok && reading.value !== null) values.push(reading.value);
        return !reading.ok && `it cannot be read (${reading.code})`;
      },
    });
  for (const text of invalid)
    apply(excerpt(text), {
      'invalid sample'() {
        const reading = readSample(text);
        return reading.ok && `it reads as ${excerpt(reading.value)}`;
      },
    });
  values.forEach((value, index) => apply(excerpt(value), valueLaws(format, value, index < SLIPPED_VALUES)));
  const mended = values.slice(0, SLIPPED_VALUES);
  for (const value of mended) apply(excerpt(value), mendingLaws(format, value, mended));
  if (given.keepTyped) for (const value of mended) apply(excerpt(value), keepTypedLaws(format, value));
  for (const text of [...valid, ...invalid])
    apply(excerpt(text), { 'typing like pasting': () => unlikePaste(format, text) });
  apply('the format', {
    example: () =>
      format.example !== undefined &&
      !readSample(format.example).ok &&
      `${excerpt(format.example)} cannot be read`,
    order: () => format.compare && disorder(format, values),
  });
  for (const text of [...ODD_TEXTS, ...invalid])
    apply(excerpt(text), {
      'never throws'() {
        readSample(text);
        for (const source of ['type', 'paste'] as const) fieldWith(format).insert(text, source);
        return undefined;
      },
    });
  if (faults.length) throw new Error(['The format breaks these laws:', ...faults].join('\n  '));
}
