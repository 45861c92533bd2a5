import { conflictOf, type FieldView, type FieldState } from '../../../machines/field-context.js';
import { dueAdjustment, dueError, dueWarning, messageOf } from '../../../src/field/message.js';
import type { Settings } from '../../../src/field/settings.js';
import type { Selection } from '../../../src/text/selection.js';
import { breachOf, eased, type Constraints } from './constraints.js';

// What an element should show of a field. Nothing here touches the DOM.

/** What the page and the options say of an element. */
export interface Markup extends Constraints {
  readonly multiline?: boolean | undefined;
  /** It has a list of its own, which the arrow keys belong to. */
  readonly combobox?: boolean | undefined;
  /** `iPhone`, `iPod` or `Android`, some of whose keypads have no minus key. */
  readonly device?: string | undefined;
  readonly hint?: boolean | undefined;
  /** The page is Mantine's, whose dialogs hear Escape before the field can, unless the input has their attribute. */
  readonly mantine?: boolean | undefined;
}

/** `null` leaves an attribute as the page has it. */
export type Attributes = Readonly<Record<string, string | null>>;

export interface Appearance {
  readonly text: string;
  /** A field without focus has no say in the selection: setting it could take focus. */
  readonly selection: Selection | undefined;
  readonly attributes: Attributes;
  /** The custom validity. */
  readonly validity: string;
  readonly message: string;
  /** The message is about a discard, an adjustment or an unlikely value. */
  readonly isNotice: boolean;
}

const spins = ({ step, stepper }: Settings<unknown>, { multiline, combobox }: Markup): boolean =>
  (step !== undefined || !!stepper) && !multiline && !combobox;

/** ARIA wants a number. A `Date` would turn into one, and so would a blank. */
const numeric = (value: unknown): string | null =>
  typeof value !== 'object' && String(value).trim() && isFinite(Number(value)) ? String(value) : null;

function inputModeOf({ format, min }: Settings<unknown>, { device }: Markup): string | null {
  const signed = format.decimalMark && (min === undefined || !(Number(format.toPlain?.(min) ?? min) >= 0));
  const { inputMode = null } = format;
  if (!device || !signed) return inputMode;
  // No keypad of an iPhone has a minus. On Samsung's keyboard only `numeric` has, on one key with the dot.
  return device !== 'Android' ? 'text' : inputMode === 'decimal' ? 'numeric' : inputMode;
}

/** The attributes that change only with the field's settings. */
export function settledAttributes(settings: Settings<unknown>, markup: Markup): Attributes {
  const { format, required, language } = settings;
  const spinning = spins(settings, markup);
  return {
    inputmode: inputModeOf(settings, markup),
    autocomplete: format.oneTimeCodeLength ? 'one-time-code' : null,
    dir: format.direction ?? null,
    placeholder: (markup.hint && (format.hint?.(language) || format.example)) || null,
    required: required ? '' : null,
    'aria-required': required ? 'true' : null,
    role: spinning ? 'spinbutton' : null,
    'aria-valuemin': spinning ? numeric(settings.min) : null,
    'aria-valuemax': spinning ? numeric(settings.max) : null,
  };
}

/** An element would drop these characters, and every later offset would be out by one. */
const fit = (text: string, { multiline }: Markup): string =>
  multiline ? text.replace(/\r/g, '\u200b') : text.replace(/[\r\n]/g, ' ');

function validityOf(view: FieldView, markup: Markup): string {
  const { error } = view.verdict;
  if (!error) return breachOf(view, markup);
  // Until the error is due, `required` says as much, and gives way by itself if a script fills the element in.
  const leftToBrowser = error.code === 'required' && !view.draft.text && !dueError(view);
  return leftToBrowser && view.settings.required ? '' : error.message || error.code;
}

export function appearanceOf(state: FieldState, view: FieldView, markup: Markup): Appearance {
  const { draft, verdict, settings } = view;
  const error = dueError(view);
  const adjusted = dueAdjustment(view);
  const warning = dueWarning(view);
  const spinning = spins(settings, markup);
  return {
    text: fit(draft.text, markup),
    selection: view.focused ? draft.selection : undefined,
    attributes: {
      'data-state': state,
      'aria-invalid': error && 'true',
      'aria-busy': state === 'committing' ? 'true' : null,
      'data-error': error && error.code,
      'data-adjusted': adjusted && adjusted.reason,
      'data-warning': warning && '',
      'data-conflict': conflictOf(view) && '',
      'aria-valuenow': spinning ? numeric(verdict.parsed) : null,
      'aria-valuetext': (spinning && draft.text) || null,
      'data-mantine-stop-propagation': markup.mantine && view.edited ? 'true' : null,
      ...eased(view, markup),
    },
    validity: validityOf(view, markup),
    message: messageOf(view),
    isNotice: !!(view.discardNotice ?? adjusted ?? warning),
  };
}
