import type { FieldError } from '../../src/messages/say.js';
import { formError, sameValues, valuesOf, type Member, type Values } from './members.js';
import type { Fields, FormSnapshot } from './types.js';

export type Errors = Pick<FormSnapshot<Fields>, 'errors' | 'error'>;

const custom = (message: unknown): FieldError | null =>
  typeof message === 'string' && message ? { code: 'custom', message } : null;

/** Gives the way to read a form's errors. Its rules across fields are asked again only when a value has changed. */
export function errorReader(
  members: readonly Member[],
  validate: ((values: Values) => unknown) | undefined,
  onError: (error: unknown) => void,
): () => Errors {
  let checked: { readonly values: Values; readonly result: unknown } | undefined;

  function applyRules(values: Values): unknown {
    try {
      return validate?.(values);
    } catch (error) {
      onError(error);
      return formError(members, 'form.unchecked').message;
    }
  }

  return () => {
    // Rules see what a submit would send: valid drafts in place of the values that they would replace.
    const values = valuesOf(members, ({ view }) => (view.verdict.error ? view.value : view.verdict.value));
    if (!checked || !sameValues(members, checked.values, values))
      checked = { values, result: applyRules(values) };
    const { result } = checked;
    const byName = (typeof result === 'object' ? result : null) as Values | null;
    const errors = members.map(
      ({ name, runner }) => [name, runner.view.verdict.error ?? custom(byName?.[name])] as const,
    );
    return {
      error: custom(result),
      errors: Object.fromEntries(errors.flatMap(([name, error]) => (error ? [[name, error]] : []))),
    };
  };
}
