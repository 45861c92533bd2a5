import type { Overridable } from '../../../src/values/own-members.js';
import type { Obstacle } from '../../submit/member.js';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** How `attach` ties a field to its input. */
export interface AttachOptions {
  /** An empty element that shows the field's message. It is tied to the input by `aria-describedby`. */
  readonly message?: HTMLElement | null | undefined;
  /**
   * With no `message` element, a discard or an adjustment is shown in a note beside the input, and other
   * messages are only announced. `false` announces them all, for a page that shows `snapshot.message` itself.
   */
  readonly notes?: boolean | undefined;
  /**
   * Takes focus back while the draft is invalid. Escape lets go, and so do reset buttons and controls with
   * `formnovalidate` or `data-fieldwright-exempt`.
   */
  readonly keepFocus?: boolean | undefined;
  /** Steps with the mouse wheel while the field has focus. */
  readonly wheel?: boolean | undefined;
  /**
   * Keeps a hidden input of this name after the input, with the plain value. It is for code that reads elements
   * and not `FormData`, such as jQuery, htmx and jsdom.
   */
  readonly name?: string | undefined;
  /**
   * Gives an input that has no placeholder the expected shape, such as `TT.MM.JJJJ`, or else the format's
   * example.
   */
  readonly hint?: boolean | undefined;
  /** Selects the whole text when the input takes focus, also by a click. With `parts`, a click selects its part. */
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
  /** Asked when nothing else stops a submit. A promise holds it as a save does, and cancels it with `false`. */
  settle?(): true | Promise<boolean>;
  /** Whether the application will fail a stopped submit itself, and so has to hear its event. */
  takesOver?(obstacle: Obstacle): boolean;
}
