import type { Configuration } from '../../src/field/settings.js';
import type { Format } from '../../src/formats/format.js';
import { wrongOption } from '../../src/messages/mistakes.js';
import type { Result } from './checker.js';
import { checkerFor } from './form-check.js';
import type { Complaints } from './types.js';

/** A Standard Schema that always answers at once. */
export interface Schema<Input, Output> {
  /** Its `validate(input)` gives `{ value }` or `{ issues }`. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'fieldwright';
    readonly validate: (input: unknown) => Result<Output>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

type Options<T> = Configuration<T> & { readonly value?: T | null | undefined };

/** What one member of `fields` gives: a schema's output, a list's rows, a nested form's values, or a field's value. */
type OutputOf<Member> = Member extends { readonly '~standard': { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly output: infer Output }
    ? Output
    : unknown
  : Member extends readonly unknown[]
    ? OutputOf<Member[0]>[]
    : Member extends (values: never) => infer Made
      ? OutputOf<Made>
      : Member extends { readonly fields: infer Nested extends Members }
        ? Outputs<Nested>
        : Member extends { getSnapshot(): { readonly value: infer Value } }
          ? Value
          : | (Member extends { readonly format: Format<infer T> } ? T : string)
            | (Member extends { readonly required: true } ? never : null);

type Members = Readonly<Record<string, object>>;
type Outputs<Fields extends Members> = { -readonly [Name in keyof Fields]: OutputOf<Fields[Name]> };
type Inputs<Fields extends Members> = { -readonly [Name in keyof Fields]: OutputOf<Fields[Name]> | null };

/**
 * A field's rules as a Standard Schema, for servers and resolvers. It takes a value, its plain text or a typed text,
 * and gives only what such a field could have committed. With `fields` it checks a whole form, each member of which is
 * a field, a field's options, a form, another schema, a list of rows such as `[line]`, or a function that makes one of
 * those from the values before it.
 */
export function schemaFor<const Fields extends Members>(form: {
  readonly fields: Fields;
  /** Rules across fields, as in `createForm`. They are asked once every member has passed. */
  readonly validate?: ((values: Outputs<NoInfer<Fields>>) => Complaints<NoInfer<Fields>>) | undefined;
  /** Receives what `validate` throws. The default is `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}): Schema<Inputs<Fields>, Outputs<Fields>>;
export function schemaFor<T>(
  options: Options<NoInfer<T>> & { readonly format: Format<T>; readonly required: true },
): Schema<T | string | null | undefined, T>;
export function schemaFor<T>(
  options: Options<NoInfer<T>> & { readonly format: Format<T> },
): Schema<T | string | null | undefined, T | null>;
export function schemaFor<T = string>(options?: Options<T>): Schema<T | string | null | undefined, T | null>;
export function schemaFor(options: object = {}): Schema<unknown, unknown> {
  const { check: validate } = checkerFor(options, 'options');
  if (!validate) wrongOption('options', "a field's options or a form", options);
  return { '~standard': { version: 1, vendor: 'fieldwright', validate } };
}
