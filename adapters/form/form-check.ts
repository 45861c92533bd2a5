import {
  toSettings,
  type Configuration,
  type Settings,
  type StandardSchema,
} from '../../src/field/settings.js';
import { errorFor } from '../../src/field/verdict.js';
import { defaultFormat } from '../../src/formats/default.js';
import { logError, wrongOption } from '../../src/messages/mistakes.js';
import { runnerOf, type Field } from '../field/field.js';
import {
  fail,
  FAILED,
  joined,
  NOTHING_AROUND,
  unchecked,
  type Around,
  type Checker,
  type Result,
  type SchemaIssue,
} from './checker.js';
import { checkField, type Checked } from './field-check.js';
import { listChecker } from './list-check.js';
import { FORM_OPTIONS } from './options.js';
import { isRecord, markerOf, submissionOf, valuesOf, within, type Submission } from './submission.js';

const resultOf = (checked: Checked<unknown>): Result<unknown> =>
  'error' in checked ? { issues: [checked.error] } : checked;

function fieldChecker(speaker: () => Settings<unknown>, stored: () => unknown): Checker {
  return {
    speaker,
    check: (input) => resultOf(checkField(input, speaker())),
    checkIn(form, name) {
      const [input, ...more] = valuesOf(form, name);
      if (more.length) return { issues: [errorFor('ambiguous', speaker())] };
      return resultOf(checkField(input, speaker(), markerOf(form, name), stored()));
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
      const values = valuesOf(form, key);
      return check(values.length > 1 ? values : values[0]);
    },
  };
}

interface FormRules {
  readonly fields?: unknown;
  readonly validate?: unknown;
  readonly onError?: unknown;
}

function formChecker({ fields, validate, onError }: FormRules): Checker {
  if (!isRecord(fields)) wrongOption('fields', 'an object of members by name', fields);
  if (validate != null && typeof validate !== 'function') wrongOption('validate', 'a function', validate);
  if (onError !== undefined && typeof onError !== 'function') wrongOption('onError', 'a function', onError);
  const members = Object.entries(fields).map(([name, member]) => [name, checkerFor(member, name)] as const);
  const speaker = members.find(([, member]) => member.speaker)?.[1].speaker;

  function applyRules(values: Record<string, unknown>, around: Around): Result<unknown> {
    let said: unknown;
    try {
      said = (validate as ((values: unknown) => unknown) | undefined)?.(values);
    } catch (error) {
      around.onError(error);
      return unchecked('custom', around);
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

  function checkAll(form: Submission | undefined, outer: Around): Result<unknown> {
    const values = Object.create(outer.values) as object;
    const around = {
      values,
      speaker: speaker ?? outer.speaker,
      onError: (onError ?? outer.onError) as typeof logError,
    };
    if (!form) return unchecked('syntax', around);
    const all = joined(
      members.map(([name, member]) => {
        const result = member.checkIn(form, name, around);
        Object.defineProperty(
          values,
          name,
          result.issues ? { get: fail } : { value: result.value, enumerable: true },
        );
        return [name, result] as const;
      }),
    );
    return all.issues ? all : applyRules(Object.fromEntries(all.value), around);
  }

  return {
    speaker,
    check: (input) => checkAll(submissionOf(input), NOTHING_AROUND),
    checkIn(form, name, around) {
      const [input, ...more] = valuesOf(form, name);
      return checkAll(
        more.length ? undefined : input === undefined ? within(form, name) : submissionOf(input),
        around,
      );
    },
  };
}

/** A member that is made from the values before it. */
function dependentChecker(make: (values: object) => unknown, name: string): Checker {
  return {
    checkIn(form, key, around) {
      let checker: Checker;
      try {
        checker = checkerFor(make(around.values), name);
      } catch (error) {
        // The member that it depends on has an issue already.
        if (error === FAILED) return { issues: [] };
        around.onError(error);
        return unchecked('custom', around);
      }
      return checker.checkIn(form, key, around);
    },
  };
}

/** Whether an object with no format holds fields, as a nested form does that has been given without `fields`. */
const holdsMembers = (member: object): boolean =>
  Object.entries(member).some(
    ([key, held]) =>
      !/^(validate|displayFormat|messages|value|usual)$/.test(key) &&
      Object(held) === held &&
      ['format', 'required', 'fields', 'getSnapshot', '~standard'].some((name) => name in (held as object)),
  );

/** Makes sense of what a schema is given, and throws at what it would otherwise have to take for free text. */
export function checkerFor(given: unknown, name: string): Checker {
  const wanted = "a field, a field's options, a form or a Standard Schema";
  if (Object(given) !== given) wrongOption(name, wanted, given);
  const member = given as Configuration<unknown> & { readonly value?: unknown };
  if (Reflect.has(member, '~standard')) return foreignChecker(member as StandardSchema, name);
  if (Array.isArray(given)) return listChecker(given, name, checkerFor);
  if (typeof given === 'function') return dependentChecker(given as () => unknown, name);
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
