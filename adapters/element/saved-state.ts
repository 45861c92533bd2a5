import { hasDraft, type FieldContext, type FieldEvent } from '../../machines/field-context.js';
import { readPlain } from '../../src/field/verdict.js';
import { plainText } from '../dom/view/constraints.js';

// What the browser keeps of the element, to give back after Back. The text on show may be rounded, so a value is
// kept in its plain form. The first character says which it is.

const VALUE = '=';
const DRAFT = '?';

/** `''` keeps nothing. A value that came from the page will come from it again, and may have changed by then. */
export function stateOf(context: FieldContext, restored: unknown): string {
  const { settings, verdict, draft, kept, value, edited } = context;
  const isPersons = hasDraft(context) || !!kept || value === restored;
  if (!isPersons || settings.secret) return '';
  return edited && verdict.error ? DRAFT + draft.text : VALUE + plainText(context);
}

/** A field that saves has been given its value by the server, and one with a draft is being typed in already. */
export function restoring(state: string, context: FieldContext): FieldEvent | undefined {
  if (context.settings.onCommit || hasDraft(context)) return undefined;
  if (state.startsWith(DRAFT)) return { type: 'edit.setText', text: state.slice(1) };
  const value = state.startsWith(VALUE) ? readPlain(state.slice(1), context.settings) : undefined;
  return value === undefined ? undefined : { type: 'setValue', value };
}
