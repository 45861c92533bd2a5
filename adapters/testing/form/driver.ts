/** A form that has been rendered, as a user reaches it. A label is a text, or a pattern for the start of one. */
export interface FormPage {
  /** Clicks the input with this label, and selects all of its text. `false` if no such input is on show. */
  select(label: string | RegExp): Promise<boolean>;
  /** Whether the input with this label is on show and has `aria-invalid`. */
  isInvalid(label: string | RegExp): Promise<boolean>;
  /** Types where the focus is. */
  type(text: string): Promise<unknown>;
  /** Pastes where the focus is. */
  paste(text: string): Promise<unknown>;
  /** Presses a key. In a `<textarea>`, Enter is left out. */
  press(key: 'Tab' | 'Enter' | 'Backspace'): Promise<unknown>;
  /** Clicks the button, tab or link with this name, or double-clicks it. `false` if none is on show. */
  click(name: string, count: 1 | 2): Promise<boolean>;
  /** Takes the form away. */
  close(): unknown;
}

/** What both form drivers take. */
export interface FormDriverOptions {
  /** Gives all that the form has sent so far, oldest first. Each item is an object or a `FormData`. */
  readonly sent: () => readonly unknown[] | Promise<readonly unknown[]>;
  /** How many milliseconds to watch that nothing is sent. The default is 30. Raise it for a form that sends late. */
  readonly quiet?: number | undefined;
  /** How many milliseconds the form may take to send, or to show a field. The default is 1,000. */
  readonly timeout?: number | undefined;
}

/** A way to reach a form. Implement it for another test tool. */
export interface FormDriver extends FormDriverOptions {
  /** Renders the form in its first state. It is called at least once for each path. */
  open(): Promise<FormPage>;
}

/** The roles that `click` looks for, in this order. */
export const CLICKABLE = ['button', 'tab', 'link'] as const;
