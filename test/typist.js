import { createField } from 'fieldwright';

/** A field's text with its caret, as in `'1,2|34'`, or with its selection, as in `'1,[23]4'`. */
export function shown(field) {
  const { text, selection } = field.getSnapshot();
  const [from, to] = [selection.anchor, selection.head].sort((a, b) => a - b);
  return from === to
    ? `${text.slice(0, from)}|${text.slice(from)}`
    : `${text.slice(0, from)}[${text.slice(from, to)}]${text.slice(to)}`;
}

export function focused(options) {
  const field = createField(options);
  field.focus();
  return field;
}

const KEYS = {
  '⌫': 'deleteBackward',
  '⌦': 'deleteForward',
  '⏎': 'commit',
  '⎋': 'revert',
  '↶': 'undo',
  '↷': 'redo',
};

/** Presses keys one by one. ⌫ ⌦ ⏎ ⎋ ↶ ↷ ↑ ↓ ← → are Backspace, Delete, Enter, Escape, undo, redo and the arrows. */
export function press(field, keys) {
  for (const { segment: key } of new Intl.Segmenter().segment(keys)) {
    if (KEYS[key]) field[KEYS[key]]();
    else if (key === '↑' || key === '↓') field.step(key === '↑' ? 1 : -1);
    else if (key === '←' || key === '→')
      field.select(field.getSnapshot().selection.head + (key === '→' ? 1 : -1));
    else field.insert(key);
  }
  return field;
}

/** Types into a new focused field. */
export const typed = (format, keys, options) => press(focused({ format, ...options }), keys);

/** Pastes into a new focused field. */
export function pasted(format, text, options) {
  const field = focused({ format, ...options });
  field.insert(text, 'paste');
  return field;
}

/** What Enter leaves: the value, or the error code as in `{ error: 'syntax' }`. */
export function outcome(field) {
  field.commit();
  const { error, value } = field.getSnapshot();
  return error ? { error: error.code } : value;
}
