import type { Observable } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import { bindings, proxyControls, type Binding } from '../page/binding.js';
import { missedEdit } from '../streams/catch-up.js';
import { ofForm } from '../page/tree.js';
import type { On } from '../streams/events-by-type.js';

/** What a form's streams give: a field event, and whose it is. */
export type Addressed = readonly [member: Binding, event: FieldEvent];

export type FormStream = (form: HTMLFormElement, on: On) => Observable<Addressed>;

export const controlsOf = (form: HTMLFormElement): Element[] => [...(ofForm(form, 'elements') ?? [])];

export const memberFor = (control: Element): Binding | undefined =>
  bindings.get(control) ?? proxyControls.get(control);

export const membersOf = (form: HTMLFormElement): Binding[] => [
  ...new Set(controlsOf(form).flatMap((control) => memberFor(control) ?? [])),
];

/** The inputs under an element, in the page's order and through open shadow roots. */
const inputsUnder = (root: ParentNode): Element[] =>
  [...root.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? inputsUnder(element.shadowRoot) : []),
  ]);

/** A form's members, or the fields that any other element is or has in it. */
export function membersUnder(root: Node & ParentNode): Binding[] {
  if ('requestSubmit' in root) return membersOf(root as HTMLFormElement);
  const { shadowRoot } = root as Partial<Element>;
  return [root, ...(shadowRoot ? inputsUnder(shadowRoot) : []), ...inputsUnder(root)].flatMap(
    (node) => bindings.get(node) ?? [],
  );
}

/** Tells a member of what scripts have written to its element. */
export function* missedBy(member: Binding): Generator<Addressed> {
  for (const event of missedEdit(member)) yield [member, event];
}
