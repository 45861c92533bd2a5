import { FORMS } from '../../src/messages/english/forms.js';
import { logError, wrongOption } from '../../src/messages/mistakes.js';
import { phrase } from '../../src/messages/phrase.js';
import { word, type FieldError } from '../../src/messages/say.js';
import { same } from '../../src/values/order.js';
import { runnerOf, type Field } from '../field/field.js';
import type { FieldRunner } from '../field/runner.js';
import type { Fields } from './types.js';

/** One field of a form. */
export interface Member {
  readonly name: string;
  readonly field: Field<unknown>;
  readonly runner: FieldRunner<unknown>;
  /** What a reset restores, and what `dirty` compares with. */
  first: unknown;
}

export type Values = Readonly<Record<string, unknown>>;

export function membersOf(fields: Fields): Member[] {
  if (typeof fields !== 'object' || !fields) wrongOption('fields', 'an object of fields by name', fields);
  return Object.entries(fields as Record<string, Field<unknown>>).map(([name, field]) => {
    const runner = runnerOf(field);
    return { name, field, runner, first: runner.view.value };
  });
}

export const valuesOf = (
  members: readonly Member[],
  read: (runner: FieldRunner<unknown>) => unknown,
): Values => Object.fromEntries(members.map(({ name, runner }) => [name, read(runner)]));

export const sameValues = (members: readonly Member[], a: Values, b: Values): boolean =>
  members.every(({ name, runner }) => same(runner.view.settings.format, a[name], b[name]));

export const isDirty = ({ runner, first }: Member): boolean =>
  runner.snapshot.edited || !same(runner.view.settings.format, first, runner.view.value);

/** A form speaks as its first field does. */
export function formError(members: readonly Member[], key: keyof typeof FORMS): FieldError {
  const speaker = members[0]?.runner.view.settings ?? { onError: logError };
  return { code: 'custom', message: word(phrase(FORMS, key), speaker) };
}
