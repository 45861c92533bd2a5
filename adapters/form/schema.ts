import { initialContext, type FieldContext } from '../../machines/field-context.js';
import { takeEdit } from '../../machines/field-edits.js';
import { isSerious } from '../../src/field/notice.js';
import {
  adoptValue,
  toSettings,
  type Configuration,
  type Settings,
  type StandardSchema,
} from '../../src/field/settings.js';
import { errorFor, judgeValue, strictly } from '../../src/field/verdict.js';
import { defaultFormat } from '../../src/formats/default.js';
import type { Format } from '../../src/formats/format.js';
import type { ErrorCode, FieldError } from '../../src/messages/say.js';
import { boundPassed } from '../../src/values/order.js';

export interface SchemaIssue {
  readonly message: string;
  readonly code?: ErrorCode | undefined;
  readonly path?: readonly PropertyKey[] | undefined;
}

type Result<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** A Standard Schema that always answers at once. */
export interface Schema<Input, Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'fieldwright';
    readonly validate: (input: unknown) => Result<Output>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

type Options<T> = Configuration<T> & { readonly value?: T | null | undefined };

/** What one member of `fields` gives: a schema's output, or a format's value. */
type OutputOf<Member> = Member extends { readonly '~standard': { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly output: infer Output }
    ? Output
    : unknown
  : | (Member extends { readonly format: Format<infer T> } ? T : string)
    | (Member extends { readonly required: true } ? never : null);

type Members = Readonly<Record<string, object>>;
type Outputs<Fields extends Members> = { -readonly [Name in keyof Fields]: OutputOf<Fields[Name]> };
type Inputs<Fields extends Members> = { -readonly [Name in keyof Fields]: OutputOf<Fields[Name]> | null };

const schemaOf = <Output>(validate: (input: unknown) => Result<Output>): Schema<unknown, Output> => ({
  '~standard': { version: 1, vendor: 'fieldwright', validate },
});

const resultOf = <T>(value: T | null, error: FieldError | null): Result<T | null> =>
  error ? { issues: [error] } : { value };

/** Enters a text as autofill would, by the very route that a field takes. */
const fill = <T>(text: string, settings: Settings<T>): FieldContext<T> =>
  takeEdit(initialContext(settings, null), { type: 'edit.setText', text });

const refusalIn = <T>({ refusal }: FieldContext<T>): FieldError | null =>
  refusal && { code: refusal.reason === 'tooLong' ? 'tooLong' : 'syntax', message: refusal.message };

function checkText<T>(text: string, settings: Settings<T>): Result<T | null> {
  const entered = fill(text, settings);
  const { adjusted } = entered;
  // There is nobody here to be told of a guess, so it cannot be let through.
  const { value, error } = isSerious(adjusted)
    ? strictly(entered.verdict, adjusted, { ...settings, strict: true })
    : entered.verdict;
  return resultOf(value, refusalIn(entered) ?? error);
}

function checkValue<T>(given: T | null, settings: Settings<T>): Result<T | null> {
  const { format, filters, outOfRange } = settings;
  if (given === null) return resultOf<T>(null, judgeValue(null, settings).error);
  const passed = outOfRange === 'clamp' ? boundPassed(format, given, settings) : undefined;
  const { value, error } = judgeValue(passed ? settings[passed]! : given, settings);
  const refusal = filters?.length
    ? refusalIn(fill(format.format(given), { ...settings, validate: undefined }))
    : null;
  return resultOf(value, refusal ?? error);
}

function check<T>(input: unknown, settings: Settings<T>): Result<T | null> {
  const { format } = settings;
  try {
    if (typeof input !== 'string') return checkValue(adoptValue(format, input, 'value'), settings);
    if (!input) return checkValue(null, settings);
    const plain = format.fromPlain?.(input);
    return plain?.ok ? checkValue(plain.value, settings) : checkText(input, settings);
  } catch {
    // What arrives at a server can be of any kind, and that is the sender's mistake.
    return { issues: [errorFor('syntax', settings)] };
  }
}

function fieldSchema<T>(options: Options<T>): Schema<unknown, T | null> {
  const format = options.format ?? (defaultFormat(options.value) as Format<T>);
  const settings = toSettings({ ...options, format, allowInvalid: undefined });
  return schemaOf((input) => check(input, settings));
}

/** A member of an object, of `FormData` or of `URLSearchParams`. */
function memberOf(input: unknown, name: string): unknown {
  if (typeof input !== 'object' || !input) return undefined;
  if ('getAll' in input && typeof (input as FormData).get === 'function')
    return (input as FormData).get(name) ?? undefined;
  return Object.hasOwn(input, name) ? Reflect.get(input, name) : undefined;
}

function formSchema(fields: Members): Schema<unknown, Record<string, unknown>> {
  const members = Object.entries(fields).map(
    ([name, member]) =>
      [name, '~standard' in member ? (member as StandardSchema) : fieldSchema(member)] as const,
  );
  return schemaOf((input) => {
    const issues: SchemaIssue[] = [];
    const entries = members.map(([name, schema]) => {
      const result = schema['~standard'].validate(memberOf(input, name)) as Result<unknown>;
      if ('then' in result) throw new TypeError(`The schema for "${name}" must answer at once.`);
      for (const issue of result.issues ?? []) issues.push({ ...issue, path: [name, ...(issue.path ?? [])] });
      return [name, result.issues ? undefined : result.value];
    });
    return issues.length ? { issues } : { value: Object.fromEntries(entries) };
  });
}

/**
 * A field's rules as a Standard Schema, for servers and resolvers. It takes a value or its plain text. With `fields`
 * it checks a whole form, each member of which is a field's options or another schema.
 */
export function schemaFor<const Fields extends Members>(form: {
  readonly fields: Fields;
}): Schema<Inputs<Fields>, Outputs<Fields>>;
export function schemaFor<T>(
  options: Options<NoInfer<T>> & { readonly format: Format<T>; readonly required: true },
): Schema<T | string | null | undefined, T>;
export function schemaFor<T>(
  options: Options<NoInfer<T>> & { readonly format: Format<T> },
): Schema<T | string | null | undefined, T | null>;
export function schemaFor<T = string>(options?: Options<T>): Schema<T | string | null | undefined, T | null>;
export function schemaFor(
  options: Options<unknown> | { readonly fields: Members } = {},
): Schema<unknown, unknown> {
  return 'fields' in options ? formSchema(options.fields) : fieldSchema(options);
}
