import { editableDraft, type EditEvent, type FieldView } from '../../../machines/field-context.js';
import type { ChangeSource } from '../../../src/text/change.js';
import { enteredText, type Draft } from '../../../src/text/draft.js';
import { graphemeAfter, graphemeBefore } from '../../../src/text/graphemes.js';
import { endOf, startOf } from '../../../src/text/selection.js';
import type { Sighting } from '../page/text-box.js';
import { differenceAt, insertionOf, moveOf, replacementOf, type Difference } from './difference.js';

// What edit turned one text into another. Nothing here touches the DOM.

/** What the browser said of an edit. A script's write comes with none of it. */
export interface Account {
  readonly inputType?: string | undefined;
  /** The text that was to be inserted. */
  readonly data?: string | null | undefined;
  /** A `beforeinput` of the same type came first, as it does for a person's edit. */
  readonly announced?: boolean | undefined;
  /** The key was the numeric keypad's, which types `.` or `,` by keyboard layout and always means the decimal mark. */
  readonly decimalKey?: boolean | undefined;
}

const isOneKey = (text: string): boolean => text.length < 2 || graphemeAfter(text, 0) === text.length;

const isSelected = ({ from, to }: Difference, { selection }: Draft): boolean =>
  from === startOf(selection) && to === endOf(selection);

function sourceOf(inputType: string, text: string): ChangeSource {
  // Dictation, suggestions and automation deliver whole words as if they were keys.
  if (/^insert(Text|LineBreak|Paragraph)$/.test(inputType)) return isOneKey(text) ? 'type' : 'paste';
  if (inputType.includes('Composition')) return 'compose';
  if (/Drop|Drag/.test(inputType)) return 'drop';
  return text ? 'paste' : inputType === 'deleteByCut' ? 'cut' : 'delete';
}

/**
 * A script gives a whole text, unless it has done what an on-screen key does: added a key or a few digits, or taken
 * one away. Read whole, `1,234` and a 5 would turn the field's own group mark into a decimal mark.
 */
function scriptEdit(view: FieldView, { before, after, selection }: Sighting): EditEvent {
  const whole = { type: 'edit.setText', text: after } as const;
  const draft = editableDraft(view);
  if (!view.settings.format.shape || before !== draft.text || !enteredText(draft)) return whole;
  const overSelection = replacementOf(before, after, draft.selection);
  const atCaret = differenceAt(before, after, selection.head);
  // Setting `value` puts the caret at the end, wherever the change is.
  const smallest = atCaret.text && atCaret.from < atCaret.to ? differenceAt(before, after, 0) : atCaret;
  const { from, to, text } = overSelection?.text ? overSelection : smallest;
  if (to - from === before.length) return whole;
  if (!text) {
    const removed = before.slice(from, to);
    const isKey = isOneKey(removed) && enteredText(draft, from, to);
    if (isOneKey(removed) && takesBackKey(view, { from, to, text })) return { type: 'edit.deleteBackward' };
    return isKey ? { type: 'edit.replace', from, to, text, source: 'delete' } : whole;
  }
  const keepsMarks = draft.added.some((offset) => offset < from || offset >= to);
  const isKeys = isOneKey(text) || (keepsMarks && /^\p{N}+$/u.test(text));
  if (!isKeys || (from < to && !overSelection)) return whole;
  return { type: 'edit.replace', from, to, text, source: isOneKey(text) ? 'type' : 'paste' };
}

/** Firefox deletes an emoji sequence a part at a time, so anything up to one grapheme counts as one press. */
function isOnePress(
  { from, to }: Difference,
  { text, selection: { head } }: Draft,
  backward: boolean,
): boolean {
  return backward
    ? head === to && graphemeBefore(text, to) <= from
    : head === from && graphemeAfter(text, from) >= to;
}

/** Whether a deletion that does not call itself Backspace has done what that would, straight after a key. */
function takesBackKey({ run, draft, focused }: FieldView, difference: Difference): boolean {
  const { anchor, head } = draft.selection;
  return focused && !!run?.keys.length && anchor === head && isOnePress(difference, draft, true);
}

function differenceOf(
  { before, after, selection }: Sighting,
  draft: Draft,
  { inputType, data }: Account,
): Difference {
  // After `select()` and `execCommand`, the field has not heard of the selection, and only the data tells the range.
  const inserted = inputType === 'insertText' && data && insertionOf(before, after, data, selection.head);
  const atSelection = () =>
    !/Drop|Drag|Replacement/.test(inputType!) && replacementOf(before, after, draft.selection);
  return inserted || atSelection() || differenceAt(before, after, selection.head);
}

/** The event that says what was done to an element's text, if it asks anything of the field. */
export function editFor(view: FieldView, sighting: Sighting, account: Account): EditEvent | undefined {
  const { draft, focused, settings } = view;
  const { inputType = '', data, announced } = account;
  if (inputType.startsWith('history'))
    return focused ? { type: inputType === 'historyUndo' ? 'edit.undo' : 'edit.redo' } : undefined;
  if (inputType === 'insertReplacementText' && !(announced && focused))
    return { type: 'edit.setText', text: sighting.after };
  if (!inputType || !focused) return scriptEdit(view, sighting);

  const moved = inputType === 'deleteByDrag' && moveOf(draft, sighting.after, startOf(sighting.selection));
  if (moved) return { type: 'edit.replace', ...moved, source: 'drop' };

  const difference = differenceOf(sighting, draft, account);
  const { from, to } = difference;
  let { text } = difference;
  if (from === to && !text) return undefined;
  const selected = isSelected(difference, draft);
  if (!text && /^deleteContent.+ward/.test(inputType)) {
    const backward = inputType === 'deleteContentBackward';
    if (selected || isOnePress(difference, draft, backward))
      return { type: backward ? 'edit.deleteBackward' : 'edit.deleteForward' };
  }

  // Some Android keyboards delete by composing the word before the caret again, one character shorter.
  if (!text && inputType.includes('Composition') && takesBackKey(view, difference))
    return { type: 'edit.deleteBackward' };

  const { decimalMark, shape, singleLine } = settings.format;
  const source = sourceOf(inputType, text);
  if (account.decimalKey && decimalMark && source === 'type' && /^[.,]$/.test(text)) text = decimalMark;
  // An input turns pasted line breaks into spaces and cuts at maxlength, and either can change a number.
  if (data && /^insertFrom(Paste|Drop)/.test(inputType) && (shape ?? decimalMark ?? singleLine)) text = data;
  // A value that arrived during a composition has replaced the text that these offsets belong to.
  const overtaken = source === 'compose' && draft.text !== sighting.before;
  if ((selected && text) || overtaken) return { type: 'edit.insert', text, source };
  return { type: 'edit.replace', from, to: Math.min(to, draft.text.length), text, source };
}
