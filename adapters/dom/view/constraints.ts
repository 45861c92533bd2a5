import { editableDraft, type FieldContext } from '../../../machines/field-context.js';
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
export function plainText({ verdict, draft, edited, settings: { format } }: FieldContext): string {
  if (verdict.parsed === undefined && edited) return draft.text;
  return verdict.value === null ? '' : (format.toPlain?.(verdict.value) ?? String(verdict.value));
}

const withoutMarks = (draft: Shaped, { settings: { format } }: FieldContext): string =>
  format.shape ? enteredText({ text: draft.text, added: marksIn(draft, format) }) : draft.text;

/** The person's own characters, from before a commit rewrote them. `undefined` for a value that the application set. */
function typedText(context: FieldContext): string | undefined {
  const { edited, draft, handed, kept, verdict } = context;
  const entry = edited ? draft : (handed?.draft ?? kept);
  return verdict.parsed === null ? '' : entry ? withoutMarks(entry, context) : undefined;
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
export function eased(
  context: FieldContext,
  { maxlength, pattern }: Constraints,
): Record<string, string | null> {
  const { focused, draft, settings } = context;
  const inTheWay =
    maxlength !== undefined && settings.format.shape && (focused || draft.text.length > maxlength);
  const passes = (text: string) => !text || matches(pattern!, text);
  const misjudged =
    pattern !== undefined &&
    !passes(draft.text) &&
    [typedText(context) ?? withoutMarks(editableDraft(context), context), plainText(context)].some(passes);
  return { maxlength: inTheWay ? String(2 ** 31 - 1) : null, pattern: misjudged ? '[^]*' : null };
}

const tooLong = ({ settings }: FieldContext, count: number | undefined): string =>
  word(phrase(PAGE, 'page.maxlength', { count }), settings);

/** What the constraints have against an entry that the browser cannot see, or `''`. */
export function breachOf(context: FieldContext, { maxlength, minlength, required }: Constraints): string {
  const { settings, draft } = context;
  const entry = required || maxlength !== undefined || minlength ? typedText(context) : undefined;
  if (entry === undefined || (entry === draft.text && !settings.format.shape)) return '';
  if (!entry) return required && draft.text ? errorFor('required', settings).message : '';
  if (entry.length > maxlength!) return tooLong(context, maxlength);
  return entry.length < minlength!
    ? word(phrase(PAGE, 'page.minlength', { count: minlength }), settings)
    : '';
}

/** Refuses a key past `maxlength`. A paste is never cut, which could change a number: it comes whole, as a breach. */
export function lengthFilter(current: () => readonly [FieldContext, Constraints]): EditFilter {
  const filter: EditFilter = (change) => {
    const [context, { maxlength }] = current();
    const shaped =
      change.source === 'type' && context.settings.format.shape?.(change, contextOf(change).added ?? []);
    return shaped && withoutMarks(shaped, context).length > maxlength! ? null : change;
  };
  return Object.defineProperty(filter, 'reason', {
    get: () => tooLong(current()[0], current()[1].maxlength),
  });
}
