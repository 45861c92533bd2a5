import { Subscription } from 'rxjs';
import type { FieldContext, FieldEvent, FieldState } from '../../machines/field-context.js';
import { endOf, sameSelection, startOf, type Selection } from '../../src/text/selection.js';
import type { FieldError } from '../../src/messages/say.js';
import type { FieldRunner } from '../field/runner.js';
import { runnerOf, type Field } from '../field/field.js';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

export interface AttachOptions {
  /** Shows errors, reverts and refusals. It is tied to the input by `aria-describedby`. */
  readonly message?: HTMLElement | null | undefined;
  /** Keeps focus in the field while its draft is invalid. Escape and exempt controls always let go. */
  readonly keepFocus?: boolean | undefined;
  /** Steps with the mouse wheel while the field has focus. */
  readonly wheel?: boolean | undefined;
}

/** Each attached element's binding. */
export const bindings = new WeakMap<EventTarget, Binding>();

/** One element and one field: what was last written to the element, and the ways of reading and writing it. */
export class Binding {
  readonly runner: FieldRunner<unknown>;
  /** Undoes all that attaching did. */
  readonly subscription = new Subscription();
  /** The context that the element shows, and the text that it held when it was last written or read. */
  drawn: FieldContext | undefined;
  written: string;
  drawnState: FieldState | undefined;
  drawnError: FieldError | null = null;
  /** What a form's reset restores. */
  firstValue: unknown = null;
  /** The window or the root node whose listeners serve the element. */
  root: EventTarget | undefined;
  /** The browser is part way through an edit, and writing would break it. */
  busy: 'compose' | 'drag' | undefined;
  /** The person has had their say, by Enter, by leaving or by submitting, so an unfinished entry is an error now. */
  insisted = false;
  /** The element holds the browser's idea of an edit, which has to be overwritten whatever the field makes of it. */
  handlingInput = false;
  /** The message on show. */
  said = '';
  /** The author's attributes that were overridden, as name and value in turn. */
  #originals: (string | null)[] = [];

  constructor(
    readonly element: TextElement,
    readonly field: Field<unknown>,
    readonly options: AttachOptions,
  ) {
    this.runner = runnerOf(field);
    this.written = element.value;
  }

  /** Stays true while another window is in front. */
  get active(): boolean {
    return (this.element.getRootNode() as Document).activeElement === this.element;
  }

  get locked(): boolean {
    return this.element.readOnly || this.element.disabled;
  }

  get multiline(): boolean {
    return this.element.localName === 'textarea';
  }

  send(event: FieldEvent): void {
    this.runner.send(event);
  }

  readSelection(): Selection {
    const { element } = this;
    const start = element.selectionStart ?? 0;
    const end = element.selectionEnd ?? 0;
    return start !== end && element.selectionDirection === 'backward'
      ? { anchor: end, head: start }
      : { anchor: start, head: end };
  }

  /** Tells the field where the selection is, unless the element holds text that the field has not seen. */
  syncSelection(): void {
    const selection = this.readSelection();
    if (sameSelection(selection, this.runner.context.draft.selection)) return;
    if (!this.busy && this.element.value === this.written) this.send({ type: 'select', ...selection });
  }

  /** Writes only on a difference, since any write moves the caret to the end. Says whether it wrote. */
  writeText(text: string): boolean {
    const { element } = this;
    // The element would drop these characters, and every later offset would be out by one.
    if (/[\r\n]/.test(text))
      text = this.multiline ? text.replace(/\r/g, '\u200b') : text.replace(/[\r\n]/g, ' ');
    if (text === this.written) return false;
    // React watches the element's own accessor, and would take the next input event for no change.
    Reflect.set(Object.getPrototypeOf(element) as object, 'value', text, element);
    this.written = element.type === 'url' ? element.value : text;
    return true;
  }

  /** Setting an unfocused element's selection can take focus, so it is left alone. */
  writeSelection(selection: Selection): void {
    if (sameSelection(selection, this.readSelection()) || !this.active) return;
    const direction = selection.head < selection.anchor ? 'backward' : 'forward';
    this.element.setSelectionRange(startOf(selection), endOf(selection), direction);
  }

  #indexOf(name: string): number {
    return this.#originals.findIndex((item, index) => index % 2 === 0 && item === name);
  }

  /** Overrides an attribute, or with `null` gives the author's back. `yielding` never overrides the author's. */
  setAttribute(name: string, value: string | null, yielding = false): void {
    const { element } = this;
    const index = this.#indexOf(name);
    if (index < 0 && value === null) return;
    const original = index < 0 ? element.getAttribute(name) : (this.#originals[index + 1] as string | null);
    if (index < 0) this.#originals.push(name, original);
    const next = yielding ? (original ?? value) : (value ?? original);
    if (next === null) element.removeAttribute(name);
    else if (index < 0 || element.getAttribute(name) !== next) element.setAttribute(name, next);
  }

  restoreAttributes(): void {
    this.#originals.forEach((name, index) => index % 2 === 0 && this.setAttribute(name!, null));
  }

  /** Dispatches an event of ours, which the adapter's own listeners pass over. */
  emit(type: string, detail?: unknown): void {
    const view = this.element.ownerDocument.defaultView ?? globalThis;
    const init = { bubbles: true, composed: type !== 'change', detail };
    const event = detail ? new view.CustomEvent(type, init) : new view.Event(type, init);
    handled.add(event);
    this.element.dispatchEvent(event);
  }
}

/** Events of our own, and those that a first listener has dealt with and a second could hear. */
export const handled = new WeakSet<Event>();
