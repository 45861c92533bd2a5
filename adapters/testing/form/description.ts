import { wrongOption } from '../../../src/messages/mistakes.js';
import { isPlain } from '../../../src/values/json.js';

/** One field of a form, as a user finds it and fills it in. */
export interface FormFieldSamples {
  /** The text of its label. */
  readonly label: string;
  /** Texts that it accepts, each with the value that the form should send: `{ '1,250.50': 1250.5 }`. */
  readonly valid: Readonly<Record<string, unknown>>;
  /** Texts with which the form must not be sent. `''` is an emptied field. */
  readonly invalid?: readonly string[] | undefined;
}

/** Declared as a method, so that a function may name the types of the values that it reads. */
interface Derivation {
  derive(values: Readonly<Record<string, unknown>>): unknown;
}

/** A form as a black box. Its valid samples have to be acceptable in any combination. */
export interface FormDescription {
  /** The fields, by their names in what is sent. A name may be a path, such as `lines.0.qty`. */
  readonly fields: Readonly<Record<string, FormFieldSamples>>;
  /** The name of the button that sends the form. */
  readonly submit: string;
  /** The name of a button that brings the form back to its first state. */
  readonly reset?: string | undefined;
  /**
   * What a member should be, given the others. If it is a field too, it is derived whenever a member that the function
   * reads has changed, so two fields may each derive the other.
   */
  readonly derived?: Readonly<Record<string, Derivation['derive']>> | undefined;
  /**
   * Things that a user may do at any time, and that change no value: `{ 'Open the Dates tab': { click: 'Dates' } }`, or
   * a function. They are also tried in turn to reach a field that is out of sight.
   */
  readonly actions?: Readonly<Record<string, { readonly click: string } | (() => unknown)>> | undefined;
}

const isName = (item: unknown): boolean => typeof item === 'string' && item !== '';

function checkField(name: string, field: FormFieldSamples | undefined): void {
  const { label, valid, invalid = [] } = field ?? {};
  if (!isName(label)) wrongOption(`fields.${name}.label`, 'the text of a label', label);
  if (!isPlain(valid) || !Object.keys(valid).length)
    wrongOption(`fields.${name}.valid`, "texts with their values, such as { '12.50': 12.5 }", valid);
  if (
    !Array.isArray(invalid) ||
    invalid.some((text) => typeof text !== 'string' || Object.hasOwn(valid!, text))
  )
    wrongOption(`fields.${name}.invalid`, 'an array of texts that are not in "valid"', invalid);
}

/** Throws an error that names the first part that is wrong. */
export function checkDescription(form: FormDescription | undefined): void {
  const { fields, submit, reset, derived = {}, actions = {} } = form ?? {};
  if (!isPlain(fields) || !Object.keys(fields).length)
    wrongOption('fields', 'an object of fields by name', fields);
  for (const [name, field] of Object.entries(fields!)) checkField(name, field);
  if (!isName(submit)) wrongOption('submit', 'the name of a button', submit);
  if (reset !== undefined && !isName(reset)) wrongOption('reset', 'the name of a button', reset);
  for (const [name, derive] of Object.entries(derived))
    if (typeof derive !== 'function')
      wrongOption(`derived.${name}`, 'a function of the other values', derive);
  for (const [name, action] of Object.entries(actions))
    if (typeof action !== 'function' && !isName(action?.click))
      wrongOption(`actions.${name}`, "a function, or { click: 'name' }", action);
}
