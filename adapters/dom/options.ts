import type { Overridable } from '../../src/values/own-members.js';
import type { Obstacle } from '../field/gate.js';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

export interface AttachOptions {
  /** Shows the field's message. It is tied to the input by `aria-describedby`. */
  readonly message?: HTMLElement | null | undefined;
  /** `false` stops the note that shows a discard or an adjustment where there is no `message` element. */
  readonly notes?: boolean | undefined;
  /** Keeps focus in the field while its draft is invalid. Escape and exempt controls always let go. */
  readonly keepFocus?: boolean | undefined;
  /** Steps with the mouse wheel while the field has focus. */
  readonly wheel?: boolean | undefined;
  /** Keeps a hidden input of this name with the plain value, for code that reads elements and not `FormData`. */
  readonly name?: string | undefined;
  /** Shows the expected shape as a placeholder, unless the input has one of its own. */
  readonly hint?: boolean | undefined;
  /** Selects the whole text when the input takes focus, also by a click. */
  readonly selectOnFocus?: boolean | undefined;
  /** A click or an arrow selects a whole part of a date or a time, and a month in words takes its first letters. */
  readonly parts?: Overridable<this, boolean | undefined>;
}

/** What a form lists and sends. */
export interface Control extends HTMLElement {
  readonly form: HTMLFormElement | null;
  readonly name: string;
  reportValidity(): boolean;
}

/** What a component or a custom element around the input decides for itself. */
export interface Host {
  /**
   * The application reads the value, and not the form's data. So an invalid draft stops a submit under `novalidate`
   * too, and the input's `value` attribute is no more than the first text that was rendered.
   */
  readonly holdsValue?: boolean | undefined;
  /** The input's own name goes to a hidden input with the plain value. The `name` option is for one that has none. */
  readonly sendsPlain?: boolean | undefined;
  /** Stands for the input in its form. It sends the plain value, and restores the field after Back. */
  readonly control?: Control | undefined;
  /** Ids to add to the input's `aria-describedby`. */
  describedBy?(): string;
  /** Called at a form's reset, in place of going back to the first value. */
  reset?(): void;
  /** Called when the person has left the field, and its policy has been applied. */
  left?(): void;
  /** Called when the input shows something new, before the page hears of it. */
  drawn?(): void;
  /** Asked when nothing else stops a submit. `false` stops it, and a promise holds it as a save does. */
  settle?(): boolean | Promise<boolean>;
  /** Whether the application will fail a stopped submit itself, and so has to hear its event. */
  takesOver?(obstacle: Obstacle): boolean;
}
