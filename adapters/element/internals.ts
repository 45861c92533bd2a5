import type { FieldView } from '../../machines/field-context.js';
import type { ErrorCode } from '../../src/messages/say.js';
import type { Control } from '../dom/page/options.js';
import { writeAttribute } from '../dom/page/tree.js';

/** The part of `ElementInternals` that the element uses, and the control that its form lists. */
export interface Internals extends Pick<
  ElementInternals,
  | 'form'
  | 'labels'
  | 'validity'
  | 'validationMessage'
  | 'willValidate'
  | 'checkValidity'
  | 'reportValidity'
  | 'setFormValue'
  | 'setValidity'
> {
  readonly states?: CustomStateSet | undefined;
  /** Present if the element cannot be a form control itself. */
  readonly hiddenInput?: Control;
}

/** jsdom and happy-dom have no form-associated elements. There a hidden input sends the value, and the inner one has the validity. */
function imitation(host: HTMLElement, input: () => HTMLInputElement): Internals {
  const hiddenInput = Object.assign(host.ownerDocument.createElement('input'), { type: 'hidden' });
  return {
    hiddenInput,
    get form() {
      return hiddenInput.form ?? input().form;
    },
    get labels() {
      return (host.getRootNode() as Document).querySelectorAll(`label[for=${JSON.stringify(host.id)}]`);
    },
    get validity() {
      return input().validity;
    },
    get validationMessage() {
      return input().validationMessage;
    },
    get willValidate() {
      return input().willValidate;
    },
    checkValidity: () => input().checkValidity(),
    reportValidity: () => input().reportValidity(),
    setValidity() {},
    setFormValue(value) {
      for (const name of ['name', 'form', 'disabled'])
        writeAttribute(hiddenInput, name, host.getAttribute(name));
      hiddenInput.value = (value as string | null) ?? '';
      if (value === null) hiddenInput.remove();
      else if (host.isConnected && hiddenInput.parentNode !== host) host.append(hiddenInput);
    },
  };
}

export function internalsFor(host: HTMLElement, input: () => HTMLInputElement): Internals {
  const internals = host.attachInternals?.() as ElementInternals | undefined;
  return typeof internals?.setFormValue === 'function' ? internals : imitation(host, input);
}

const FLAGS: Partial<Record<ErrorCode, keyof ValidityStateFlags>> = {
  required: 'valueMissing',
  incomplete: 'badInput',
  syntax: 'badInput',
  ambiguous: 'badInput',
  tooLow: 'rangeUnderflow',
  tooHigh: 'rangeOverflow',
  tooLong: 'tooLong',
};

/** Gives the element the validity of its field, or else of its input, beside the page's own `custom` error. */
export function reflectValidity(
  internals: Internals,
  input: HTMLInputElement,
  view: FieldView | undefined,
  custom: string,
): void {
  const error = view?.verdict.error;
  const { tooLong, tooShort, customError } = input.validity;
  const flags = error ? { [FLAGS[error.code] ?? 'customError']: true } : { tooLong, tooShort, customError };
  // A flag that is set needs a message, or this throws.
  const message = custom || (error ? error.message || error.code : input.validationMessage) || 'invalid';
  internals.setValidity({ ...flags, ...(custom && { customError: true }) }, message, input);
}

/** Makes `:state()` match these names and no others. */
export function reflectStates({ states }: Internals, names: readonly string[]): void {
  for (const name of [...(states ?? [])]) if (!names.includes(name)) states!.delete(name);
  for (const name of names) states?.add(name);
}
