import { mergeMap } from 'rxjs';
import type { Binding } from '../page/binding.js';
import { INPUT_TYPE_OF_PHASE } from '../streams/catch-up.js';
import { editFor } from '../streams/edits.js';
import { isDisabled } from '../page/tree.js';
import { plainText } from '../display/constraints.js';
import { controlsOf, memberFor, missedBy, type Addressed, type FormStream } from './members.js';

type Entry = [name: string, value: FormDataEntryValue];

/** What a field sends now. A composition counts, as in a native input, though it must not be ended to find out. */
export function sentText({ runner, box, editPhase }: Binding): string {
  const { view } = runner;
  if (editPhase === 'still' || box.isCurrent) return plainText(view);
  const sighting = box.peek();
  const edit = editFor(view, sighting, { inputType: INPUT_TYPE_OF_PHASE[editPhase] });
  const foreseen = edit && runner.foresee(edit);
  return foreseen?.outcome === 'drafted' ? plainText(foreseen) : sighting.after;
}

/** The texts that the browser has put in a form's data for a control. */
function textsOf(control: HTMLInputElement): string[] {
  const member = memberFor(control);
  if (member?.host.control === control && control.localName !== 'input') return [sentText(member)];
  if (/^select/.test(control.type))
    return Array.from((control as unknown as HTMLSelectElement).selectedOptions, (option) => option.value);
  const silent = /^(checkbox|radio)$/.test(control.type)
    ? !control.checked
    : /^(submit|reset|button|output)$/.test(control.type);
  return silent || typeof control.value !== 'string' ? [] : [control.value];
}

const keyOf = (name: string, text: unknown): string => `${name}\0${String(text).replace(/\r\n/g, '\n')}`;

/** Each field's own entry. Controls may share a name and a text, so all of them take theirs, in the form's order. */
function ownEntries(form: HTMLFormElement, entries: readonly Entry[]): [Binding, Entry][] {
  const untaken = new Map<string, Entry[]>();
  for (const entry of entries.toReversed()) {
    const key = keyOf(...entry);
    untaken
      .set(key, untaken.get(key) ?? [])
      .get(key)!
      .push(entry);
  }
  return controlsOf(form).flatMap((control) => {
    const name = control.getAttribute('name');
    if (!name || isDisabled(control)) return [];
    const [entry] = textsOf(control as HTMLInputElement).map((text) => untaken.get(keyOf(name, text))?.pop());
    const member = memberFor(control);
    return member && entry ? [[member, entry] as [Binding, Entry]] : [];
  });
}

function* putPlainValues(form: HTMLFormElement, { formData }: FormDataEvent): Iterable<Addressed> {
  const entries = [...formData];
  const own = ownEntries(form, entries);
  for (const [member, entry] of own) {
    if (member.editPhase === 'still') yield* missedBy(member);
    entry[1] = sentText(member);
    member.sent = member.runner.view.committed;
  }
  if (!own.length) return;
  // Nothing but appending keeps entries of one name in their order.
  for (const [name] of entries) formData.delete(name);
  for (const [name, value] of entries) formData.append(name, value);
}

/** The `formdata` event serves both a submit and `new FormData(form)`. */
export const formData: FormStream = (form, on) =>
  on<FormDataEvent>('formdata').pipe(mergeMap((event) => putPlainValues(form, event)));
