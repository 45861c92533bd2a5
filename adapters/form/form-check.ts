import {
  toSettings,
  type Configuration,
  type Settings,
  type StandardSchema,
} from '../../src/field/settings.js';
import { errorFor } from '../../src/field/verdict.js';
import { defaultFormat } from '../../src/formats/default.js';
import { FORMS } from '../../src/messages/english/forms.js';
import { logError, wrongOption } from '../../src/messages/mistakes.js';
import { phrase } from '../../src/messages/phrase.js';
import { word, type ErrorCode } from '../../src/messages/say.js';
import { runnerOf, type Field } from '../field/field.js';
import { checkField, type Checked } from './field-check.js';
import { FORM_OPTIONS } from './options.js';
import { isRecord, submissionOf, type Submission } from './submission.js';

export interface SchemaIssue {
  readonly message: string;
  readonly code?: ErrorCode | undefined;
  readonly path?: readonly PropertyKey[] | undefined;
}

export type Result<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** A field, a form or another library's schema, ready to check what arrives. */
export interface Checker {
  check(input: unknown): Result<unknown>;
  /** Checks its part of a form. */
  checkIn(form: Submission, name: string): Result<unknown>;
  /** The settings whose language it speaks. */
  readonly speaker?: (() => Settings<unknown>) | undefined;
}

const resultOf = (checked: Checked<unknown>): Result<unknown> =>
  'error' in checked ? { issues: [checked.error] } : checked;

function fieldChecker(speaker: () => Settings<unknown>, stored: () => unknown): Checker {
  return {
    speaker,
    check: (input) => resultOf(checkField(input, speaker())),
    checkIn(form, name) {
      const [input, ...more] = form.valuesOf(name);
      if (more.length) return { issues: [errorFor('ambiguous', speaker())] };
      return resultOf(checkField(input, speaker(), form.markerOf(name), stored()));
    },
  };
}

function answered<T>(result: T, asked: string): T {
  if (typeof (result as Partial<PromiseLike<unknown>> | null | undefined)?.then !== 'function') return result;
  Promise.resolve(result).catch(logError);
  throw new TypeError(`${asked} must answer at once.`);
}

function foreignChecker({ '~standard': standard }: StandardSchema, name: string): Checker {
  if (typeof standard?.validate !== 'function') wrongOption(name, 'a Standard Schema', standard);
  const check = (input: unknown) =>
    answered(standard.validate(input), `The schema for "${name}"`) as Result<unknown>;
  return {
    check,
    checkIn(form, key) {
      // Several values, as of a <select multiple>, are that schema's to take or refuse.
      const values = form.valuesOf(key);
      return check(values.length > 1 ? values : values[0]);
    },
  };
}

interface FormRules {
  readonly fields?: unknown;
  readonly validate?: unknown;
  readonly onError?: unknown;
}

function formChecker({ fields, validate, onError = logError }: FormRules): Checker {
  if (!isRecord(fields)) wrongOption('fields', 'an object of members by name', fields);
  if (validate != null && typeof validate !== 'function') wrongOption('validate', 'a function', validate);
  if (typeof onError !== 'function') wrongOption('onError', 'a function', onError);
  const members = Object.entries(fields).map(([name, member]) => [name, checkerFor(member, name)] as const);
  const speaker = members.find(([, member]) => member.speaker)?.[1].speaker;
  const unchecked = (code: ErrorCode): Result<never> => ({
    issues: [{ code, message: word(phrase(FORMS, 'form.unchecked'), speaker?.() ?? { onError: logError }) }],
  });

  function applyRules(values: Record<string, unknown>): Result<unknown> {
    let said: unknown;
    try {
      said = (validate as ((values: unknown) => unknown) | undefined)?.(values);
    } catch (error) {
      (onError as typeof logError)(error);
      return unchecked('custom');
    }
    answered(said, 'Option "validate"');
    const complaints = isRecord(said) ? Object.entries(said) : [[undefined, said] as const];
    const issues = complaints.flatMap(([name, message]): SchemaIssue[] =>
      typeof message === 'string' && message
        ? [{ code: 'custom', message, ...(name && { path: [name] }) }]
        : [],
    );
    return issues.length ? { issues } : { value: values };
  }

  function checkAll(form: Submission | undefined): Result<unknown> {
    if (!form) return unchecked('syntax');
    const results = members.map(([name, member]) => [name, member.checkIn(form, name)] as const);
    const failed = results.filter(([, result]) => result.issues);
    const issues = failed.flatMap(([name, result]) =>
      result.issues!.map((issue) => ({ ...issue, path: [name, ...(issue.path ?? [])] })),
    );
    if (failed.length) return { issues };
    return applyRules(
      Object.fromEntries(results.map(([name, result]) => [name, result.issues ?? result.value])),
    );
  }

  return {
    speaker,
    check: (input) => checkAll(submissionOf(input)),
    checkIn(form, name) {
      const [input, ...more] = form.valuesOf(name);
      return checkAll(
        more.length ? undefined : input === undefined ? form.within(name) : submissionOf(input),
      );
    },
  };
}

/** Whether an object with no format holds fields, as a nested form does that has been given without `fields`. */
const holdsMembers = (member: object): boolean =>
  Object.entries(member).some(
    ([key, held]) =>
      !/^(validate|displayFormat|messages|value)$/.test(key) &&
      Object(held) === held &&
      ['format', 'required', 'fields', 'getSnapshot', '~standard'].some((name) => name in (held as object)),
  );

/** Makes sense of what a schema is given, and throws at what it would otherwise have to take for free text. */
export function checkerFor(given: unknown, name: string): Checker {
  const wanted = "a field, a field's options, a form or a Standard Schema";
  if (Object(given) !== given) wrongOption(name, wanted, given);
  const member = given as Configuration<unknown> & { readonly value?: unknown };
  if (Reflect.has(member, '~standard')) return foreignChecker(member as StandardSchema, name);
  if (Reflect.has(member, 'fields')) return formChecker(FORM_OPTIONS.get(member) ?? member);
  if (Reflect.has(member, 'getSnapshot')) {
    // A field may be configured again, so its settings are read at each check.
    const runner = runnerOf(given as Field<unknown>);
    return fieldChecker(
      () => ({ ...runner.context.settings, allowInvalid: undefined }),
      () => runner.context.value,
    );
  }
  if (!isRecord(given) || (!member.format && holdsMembers(member))) wrongOption(name, wanted, given);
  const format = member.format ?? defaultFormat(member.value);
  const settings = toSettings({ ...member, format, allowInvalid: undefined });
  return fieldChecker(
    () => settings,
    () => member.value,
  );
}
