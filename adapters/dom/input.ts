import type { FieldEvent } from '../../machines/field-context.js';
import type { ChangeSource } from '../../src/text/change.js';
import { graphemeAfter, graphemeBefore } from '../../src/text/graphemes.js';
import { startOf } from '../../src/text/selection.js';
import type { Binding } from './binding.js';
import { differenceAt, moveOf, replacementOf } from './difference.js';
import { draw } from './draw.js';

// `beforeinput` is a hint. The truth is the element's text after `input` or `compositionend`: it is compared with
// what was there before, the field decides, and the result is written back before any other listener runs.

/** The `beforeinput` of the edit under way. Only one element is edited at a time. */
let hint: { readonly type: string; readonly data: string | null | undefined } | undefined;
let decimalKey = false;
let deletedAt = -Infinity;

/** A phone's double-space shortcut sends its delete and its insert closer together than any two key presses. */
const SAME_GESTURE = 80;

/** The numeric keypad's key types `.` or `,` by keyboard layout, and always means the decimal mark. */
export function noteKey(event: KeyboardEvent): void {
  decimalKey = event.code === 'NumpadDecimal';
}

function sourceOf(type: string, text: string): ChangeSource {
  if (type === 'insertText' || type === 'insertLineBreak' || type === 'insertParagraph')
    // Dictation, suggestions and automation deliver whole words as if they were keys.
    return text.length < 2 || graphemeAfter(text, 0) === text.length ? 'type' : 'paste';
  if (type.includes('Composition')) return 'compose';
  if (/Drop|Drag/.test(type)) return 'drop';
  return text ? 'paste' : type === 'deleteByCut' ? 'cut' : 'delete';
}

/** The event that says what the browser just did to the element's text. */
function describe(binding: Binding, type: string, now: string): FieldEvent | undefined {
  const { draft, focused, settings } = binding.runner.context;
  const before = binding.written;
  const hinted = hint?.type === type;
  if (hinted && focused && before === draft.text && !decimalKey) {
    // One character more or less at the caret is most edits, and needs no comparison of the texts.
    const { anchor, head } = draft.selection;
    const growth = anchor === head ? now.length - before.length : 0;
    if (growth === 1 && type === 'insertText' && now[head] === hint!.data)
      return { type: 'edit.insert', text: now[head]!, source: 'type' };
    if (growth === -1 && type === 'deleteContentBackward') return { type: 'edit.deleteBackward' };
  }
  if (type.startsWith('history'))
    return focused ? { type: type === 'historyUndo' ? 'edit.undo' : 'edit.redo' } : undefined;
  if (!type || !focused || (type === 'insertReplacementText' && !hinted))
    return { type: 'edit.setText', text: now };

  const moved = type === 'deleteByDrag' && moveOf(draft, now, startOf(binding.readSelection()));
  if (moved) return { type: 'edit.replace', ...moved, source: 'drop' };

  const atSelection = !/Drop|Drag|Replacement/.test(type) && replacementOf(before, now, draft.selection);
  const { from, to, text: inserted } = atSelection || differenceAt(before, now, binding.readSelection().head);
  let text = inserted;
  if (from === to && !text) return undefined;
  if (!text && /^deleteContent.+ward/.test(type)) {
    const backward = type === 'deleteContentBackward';
    // Firefox deletes an emoji sequence a part at a time, so anything up to one grapheme counts as one press.
    const { head } = draft.selection;
    const atCaret = backward
      ? head === to && graphemeBefore(before, to) <= from
      : head === from && graphemeAfter(before, from) >= to;
    if (atSelection || atCaret) return { type: backward ? 'edit.deleteBackward' : 'edit.deleteForward' };
  }

  const { decimalMark, shape } = settings.format;
  const source = sourceOf(type, text);
  if (decimalKey && decimalMark && source === 'type' && /^[.,]$/.test(text)) text = decimalMark;
  // An input turns pasted line breaks into spaces and cuts at maxlength, and either can change a number.
  if (hinted && type.startsWith('insertFrom') && (shape ?? decimalMark) && hint!.data) text = hint!.data;
  // A value that arrived during a composition has replaced the text that these offsets belong to.
  if ((atSelection && text) || draft.text !== binding.drawn?.draft.text)
    return { type: 'edit.insert', text, source };
  return { type: 'edit.replace', from, to: Math.min(to, draft.text.length), text, source };
}

/**
 * Hands the element's text to the field and writes the result back. `event` is the `input` event that reported it,
 * if there is one; without one, listeners get an `input` of ours when there is something new for them to see.
 */
export function takeText(binding: Binding, type = '', event?: Event): void {
  const { runner, element } = binding;
  const now = element.value;
  // A save may have ended during a composition, when nothing could be drawn.
  const before = binding.drawn ?? runner.context;
  const waited = binding.busy;
  if (waited) type = waited === 'drag' ? 'deleteByDrag' : 'insertCompositionText';
  binding.busy = undefined;
  // Typing a character over itself changes no text, and is an edit all the same.
  if (now === binding.written && !(event && hint?.type === type)) return waited && draw(binding);

  let edit = binding.locked ? undefined : describe(binding, type, now);
  if (
    edit?.type === 'edit.insert' &&
    edit.text === '. ' &&
    event &&
    event.timeStamp - deletedAt < SAME_GESTURE
  ) {
    // Two spaces became a full stop. Both halves are judged as one edit, so that a refusal loses nothing.
    binding.handlingInput = true;
    binding.send({ type: 'edit.undo' });
    const { text, selection } = runner.context.draft;
    const to = selection.head;
    const from = Math.min(selection.anchor, to - 1);
    edit =
      text.slice(from, to) === ' '
        ? { type: 'edit.replace', from, to, text: '. ', source: 'paste' }
        : undefined;
    binding.written = element.value;
  } else binding.written = now;
  deletedAt = event && type === 'deleteContentBackward' ? event.timeStamp : -Infinity;
  hint = undefined;

  binding.handlingInput = true;
  if (edit) binding.send(edit);
  else draw(binding);
  binding.handlingInput = false;

  const after = runner.context;
  const committed = after.committed !== before.committed;
  const changed = after.draft !== before.draft;
  // The browser's event cannot be waited for, so ours takes its place when `change` has to follow it.
  if (!changed || committed) event?.stopImmediatePropagation();
  if (event ? committed : changed || binding.written !== now) binding.emit('input');
  if (committed) binding.emit('change');
}

export function onBeforeInput(binding: Binding, event: InputEvent): void {
  const type = event.inputType;
  if (event.isComposing || (binding.busy && /Composition|Drop/.test(type))) return;
  takeText(binding);
  if (type.startsWith('history')) {
    // Chromium keeps one history for the page, so this can reach a field that has lost focus.
    if (!event.cancelable) return;
    event.preventDefault();
    if (binding.active && !binding.locked)
      binding.send({ type: type === 'historyUndo' ? 'edit.undo' : 'edit.redo' });
    return;
  }
  binding.syncSelection();
  const data = event.data ?? event.dataTransfer?.getData('text/plain');
  hint = { type, data };
  if (data && data.length > binding.runner.context.settings.textLimit && event.cancelable) {
    // Laying out megabytes that are about to be refused would hang the page.
    event.preventDefault();
    binding.send({ type: 'edit.insert', text: data, source: 'paste' });
  }
}

export function onInput(binding: Binding, event: InputEvent): void {
  const type = event.inputType ?? '';
  if (event.isComposing || (binding.busy && type.includes('Composition'))) binding.busy = 'compose';
  else if (type === 'deleteByDrag') {
    // Dragging within the field is a delete and then a drop, at an offset that reshaping would shift.
    binding.busy = 'drag';
    setTimeout(() => binding.busy === 'drag' && !binding.subscription.closed && takeText(binding));
  } else takeText(binding, type, event);
}

export function onCompositionStart(binding: Binding): void {
  takeText(binding);
  binding.syncSelection();
  binding.busy = 'compose';
}
