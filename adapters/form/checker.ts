import type { Settings } from '../../src/field/settings.js';
import { FORMS } from '../../src/messages/english/forms.js';
import { logError } from '../../src/messages/mistakes.js';
import { phrase, type Words } from '../../src/messages/phrase.js';
import { word, type ErrorCode } from '../../src/messages/say.js';
import type { Submission } from './submission.js';

export interface SchemaIssue {
  readonly message: string;
  readonly code?: ErrorCode | undefined;
  readonly path?: readonly PropertyKey[] | undefined;
}

export type Result<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** What a member knows of the forms that it is in. */
export interface Around {
  /** The values read so far. Those of outer forms are inherited, and reading one that has failed throws `FAILED`. */
  readonly values: object;
  readonly speaker: Checker['speaker'];
  onError(error: unknown): void;
}

/** Thrown at a function that reads a value which has an issue. */
export const FAILED = Symbol();

export function fail(): never {
  throw FAILED;
}

export const NOTHING_AROUND: Around = {
  values: Object.create(null) as object,
  speaker: undefined,
  onError: logError,
};

export const issue = (code: ErrorCode, words: Words, { speaker }: Around): Result<never> => ({
  issues: [{ code, message: word(words, speaker?.() ?? { onError: logError }) }],
});
export const unchecked = (code: ErrorCode, around: Around) =>
  issue(code, phrase(FORMS, 'form.unchecked'), around);

/** The issues of all the parts, each with its path, or else their values. */
export function joined<Key extends PropertyKey>(
  results: readonly (readonly [Key, Result<unknown>])[],
): Result<[Key, unknown][]> {
  const failed = results.filter(([, result]) => result.issues);
  const issues = failed.flatMap(([key, result]) =>
    result.issues!.map((each) => ({ ...each, path: [key, ...(each.path ?? [])] })),
  );
  return failed.length
    ? { issues }
    : { value: results.map(([key, result]) => [key, result.issues ?? result.value]) };
}

/** A field, a form, a list or another library's schema, ready to check what arrives. */
export interface Checker {
  /** A member that depends on others cannot be checked alone. */
  readonly check?: (input: unknown) => Result<unknown>;
  /** Checks its part of a form. */
  checkIn(form: Submission, name: string, around: Around): Result<unknown>;
  /** The settings whose language it speaks. */
  readonly speaker?: (() => Settings<unknown>) | undefined;
}
