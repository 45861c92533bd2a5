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

/** An element and all that is in it, in the page's order and through open shadow roots. */
const elementsIn = (root: ParentNode): ParentNode[] =>
  [root, ...root.querySelectorAll('*')].flatMap((node) => [
    node,
    ...((node as Element).shadowRoot ? elementsIn((node as Element).shadowRoot!) : []),
  ]);

/** A form's members, or the fields that any other element is or has in it. */
export const membersUnder = (root: Node & ParentNode): Binding[] =>
  'requestSubmit' in root
    ? membersOf(root as HTMLFormElement)
    : elementsIn(root).flatMap((node) => bindings.get(node) ?? []);

/** Tells a member of what scripts have written to its element. */
export function* missedBy(member: Binding): Generator<Addressed> {
  for (const event of missedEdit(member)) yield [member, event];
}
