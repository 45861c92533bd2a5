import { editableDraft, type FieldView } from '../../../machines/field-context.js';
import { errorFor } from '../../../src/field/verdict.js';
import { PAGE } from '../../../src/messages/english/page.js';
import { phrase } from '../../../src/messages/phrase.js';
import { word } from '../../../src/messages/say.js';
import { contextOf } from '../../../src/rules/context.js';
import { marksIn } from '../../../src/rules/marks.js';
import type { EditFilter } from '../../../src/text/change.js';
import { enteredText, type Shaped } from '../../../src/text/draft.js';

// A browser holds `maxlength`, `minlength`, `pattern` and `required` against the text on show, with its group marks,
// literals and filler. Where that differs from what the person entered, they are held against the entry instead.

/** An input's own validation attributes. */
export interface Constraints {
  readonly maxlength?: number | undefined;
  readonly minlength?: number | undefined;
  readonly pattern?: string | undefined;
  readonly required?: boolean | undefined;
}

/** What a form sends: the text on show in its plain form, or as it is if it cannot be read. */
export function plainText({ verdict, draft, edited, settings: { format } }: FieldView): string {
  if (verdict.parsed === undefined && edited) return draft.text;
  return verdict.value === null ? '' : (format.toPlain?.(verdict.value) ?? String(verdict.value));
}

const withoutMarks = (draft: Shaped, { settings: { format } }: FieldView): string =>
  format.shape ? enteredText({ text: draft.text, added: marksIn(draft, format) }) : draft.text;

/** The person's own characters, from before a commit rewrote them. `undefined` for a value that the application set. */
function typedText(view: FieldView): string | undefined {
  const { edited, draft, handed, kept, verdict } = view;
  const entry = edited ? draft : (handed?.draft ?? kept);
  return verdict.parsed === null ? '' : entry ? withoutMarks(entry, view) : undefined;
}

function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(`^(?:${pattern})$`, 'v').test(text);
  } catch {
    // A browser ignores a pattern that it cannot compile.
    return true;
  }
}

/** Attributes that keep the browser from holding the field's own characters against the person. */
export function eased(view: FieldView, { maxlength, pattern }: Constraints): Record<string, string | null> {
  const { focused, draft, settings } = view;
  const inTheWay =
    maxlength !== undefined && settings.format.shape && (focused || draft.text.length > maxlength);
  const passes = (text: string) => !text || matches(pattern!, text);
  const misjudged =
    pattern !== undefined &&
    !passes(draft.text) &&
    [typedText(view) ?? withoutMarks(editableDraft(view), view), plainText(view)].some(passes);
  return { maxlength: inTheWay ? String(2 ** 31 - 1) : null, pattern: misjudged ? '[^]*' : null };
}

const tooLong = ({ settings }: FieldView, count: number | undefined): string =>
  word(phrase(PAGE, 'page.maxlength', { count }), settings);

/** What the constraints have against an entry that the browser cannot see, or `''`. */
export function breachOf(view: FieldView, { maxlength, minlength, required }: Constraints): string {
  const { settings, draft } = view;
  const entry = required || maxlength !== undefined || minlength ? typedText(view) : undefined;
  if (entry === undefined || (entry === draft.text && !settings.format.shape)) return '';
  if (!entry) return required && draft.text ? errorFor('required', settings).message : '';
  if (entry.length > maxlength!) return tooLong(view, maxlength);
  return entry.length < minlength!
    ? word(phrase(PAGE, 'page.minlength', { count: minlength }), settings)
    : '';
}

/** Refuses a key past `maxlength`. A paste is never cut, which could change a number: it comes whole, as a breach. */
export function lengthFilter(current: () => readonly [FieldView, Constraints]): EditFilter {
  const filter: EditFilter = (change) => {
    const [view, { maxlength }] = current();
    const shaped =
      change.source === 'type' && view.settings.format.shape?.(change, contextOf(change).added ?? []);
    return shaped && withoutMarks(shaped, view).length > maxlength! ? null : change;
  };
  return Object.defineProperty(filter, 'reason', {
    get: () => tooLong(current()[0], current()[1].maxlength),
  });
}
