import { hasDraft, type FieldView, type FieldEvent } from '../../machines/field-context.js';
import { readPlain } from '../../src/field/verdict.js';
import { plainText } from '../dom/display/constraints.js';

// What the browser keeps of the element, to give back after Back. The text on show may be rounded, so a value is
// kept in its plain form. The first character says which it is.

const VALUE = '=';
const DRAFT = '?';

/** `''` keeps nothing. A value that came from the page will come from it again, and may have changed by then. */
export function stateOf(view: FieldView, restored: unknown): string {
  const { settings, verdict, draft, kept, value, edited } = view;
  const isEntered = hasDraft(view) || !!kept || value === restored;
  if (!isEntered || settings.secret) return '';
  return edited && verdict.error ? DRAFT + draft.text : VALUE + plainText(view);
}

/** A field that saves has been given its value by the server, and one with a draft is being typed in already. */
export function restoring(state: string, view: FieldView): FieldEvent | undefined {
  if (view.settings.onCommit || hasDraft(view)) return undefined;
  if (state.startsWith(DRAFT)) return { type: 'edit.setText', text: state.slice(1) };
  const value = state.startsWith(VALUE) ? readPlain(state.slice(1), view.settings) : undefined;
  return value === undefined ? undefined : { type: 'setValue', value };
}
