import type { FieldContext } from '../../machines/field-context.js';
import { announce } from './announce.js';
import { bindings, type Binding } from './binding.js';
import { currentMessage } from './draw.js';
import { noticeLostFocus, takeRevertedByClick } from './focus.js';
import { takeText } from './input.js';

/** The binding inside each form-associated custom element. */
export const hosted = new WeakMap<Element, Binding>();

const pendingResets = new WeakMap<HTMLFormElement, Event>();
const waitingToSubmit = new WeakSet<HTMLFormElement>();

/** A control named "elements" or "requestSubmit" would hide the form's own. */
const formProperty = <Key extends keyof HTMLFormElement>(form: HTMLFormElement, key: Key) =>
  Reflect.get(Object.getPrototypeOf(form) as object, key, form) as HTMLFormElement[Key];

function membersOf(form: HTMLFormElement): Binding[] {
  return [...(formProperty(form, 'elements') ?? [])].flatMap(
    (control) => bindings.get(control) ?? hosted.get(control) ?? [],
  );
}

const isSent = ({ element }: Binding): boolean => !element.matches(':disabled');

/** What a form sends: the plain value of the text on show, or that text itself if it cannot be committed. */
export function plainText({ verdict, draft, edited, settings: { format } }: FieldContext): string {
  if (verdict.error && edited) return draft.text;
  return verdict.value === null ? '' : (format.toPlain?.(verdict.value) ?? String(verdict.value));
}

function finishReset(form: HTMLFormElement): void {
  const event = pendingResets.get(form);
  // While the event is being dispatched it can still be cancelled, and the browser has yet to change any text.
  if (!event || event.eventPhase !== event.NONE) return;
  pendingResets.delete(form);
  if (event.defaultPrevented) return;
  for (const binding of membersOf(form)) {
    binding.written = binding.element.value;
    binding.busy = undefined;
    binding.insisted = false;
    binding.handlingInput = true;
    binding.field.setValue(binding.firstValue);
    binding.handlingInput = false;
  }
}

export function onReset(form: HTMLFormElement, event: Event): void {
  pendingResets.set(form, event);
  // The microtask serves form.reset(). After a click on a reset button it is too early.
  queueMicrotask(() => finishReset(form));
  setTimeout(() => finishReset(form));
}

export function onFormData(form: HTMLFormElement, { formData }: FormDataEvent): void {
  const members = membersOf(form).filter(
    (member) => member.element.form === form && member.element.name && isSent(member),
  );
  if (!members.length) return;
  const entries = [...formData];
  const lines = (text: unknown) => String(text).replace(/\r\n/g, '\n');
  // Controls may share a name, so each takes the first entry that is its own and is not taken yet.
  const taken = new Set<unknown>();
  const own = members.map(({ element }) => {
    const entry = entries.find(
      (found) => found[0] === element.name && lines(found[1]) === element.value && !taken.has(found),
    );
    taken.add(entry);
    return entry;
  });
  finishReset(form);
  members.forEach((member, index) => {
    if (!member.busy) takeText(member);
    if (own[index]) own[index][1] = plainText(member.runner.context);
  });
  for (const [name] of entries) formData.delete(name);
  for (const [name, value] of entries) formData.append(name, value);
}

/** Submits again when every save has ended, unless one of them failed. */
function submitAfterSaves(form: HTMLFormElement, saving: Binding[], submitter: HTMLElement | null): void {
  if (waitingToSubmit.has(form)) return;
  waitingToSubmit.add(form);
  const check = () => {
    if (saving.some(({ runner }) => runner.state === 'committing' && !runner.disposed)) return;
    for (const { runner } of saving) runner.unwatch(check);
    waitingToSubmit.delete(form);
    const failed = saving.filter(({ runner }) => runner.state !== 'idle');
    for (const member of failed) announce(member, currentMessage(member), true);
    if (failed.length) return;
    const button = (submitter as HTMLButtonElement | null)?.form === form ? submitter : undefined;
    setTimeout(() => form.isConnected && formProperty(form, 'requestSubmit').call(form, button));
  };
  for (const { runner } of saving) runner.watch(check);
}

export function onSubmit(form: HTMLFormElement, event: SubmitEvent): void {
  finishReset(form);
  noticeLostFocus();
  const members = membersOf(form).filter(isSent);
  const submitter = event.submitter as HTMLButtonElement | null;
  const before = members.map(({ runner }) => runner.context.discarded);
  for (const member of members) {
    takeText(member);
    if (member.runner.context.edited) member.field.commit();
  }
  const reverted = members.filter(
    (member, index) =>
      takeRevertedByClick(member) ||
      (member.runner.state === 'reverted' && member.runner.context.discarded !== before[index]),
  );
  const saving = members.filter(({ runner }) => runner.state === 'committing');
  const invalid = members.find(({ runner, element }) => runner.context.verdict.error && !element.readOnly);
  const checks = !submitter?.formNoValidate;

  if (checks && reverted.length)
    for (const member of reverted) announce(member, currentMessage(member), true);
  else if (checks && invalid && !formProperty(form, 'noValidate')) invalid.element.reportValidity();
  else if (saving.length) submitAfterSaves(form, saving, submitter);
  else return;
  event.preventDefault();
  event.stopImmediatePropagation();
}
