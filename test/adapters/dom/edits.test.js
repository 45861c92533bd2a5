import { createField, number } from 'fieldwright';
import { expect, it } from 'vitest';
import { editFor } from '../../../adapters/dom/streams/edits.js';
import { runnerOf } from '../../../adapters/field/field.js';

/** The edit that leaves `after`, with its caret, in a focused field that showed 1,500 with the caret at its end. */
function edit(after, account = {}) {
  const field = createField({ format: number({ locale: 'en-US' }), value: 1500 });
  field.focus();
  const at = after.indexOf('|');
  const sighting = { before: '1,500', after: after.replace('|', ''), selection: { anchor: at, head: at } };
  return editFor(runnerOf(field).context, sighting, account);
}

it.each([
  ['1,5000|', { inputType: 'insertText', data: '0' }, { type: 'edit.insert', text: '0', source: 'type' }],
  ['1,50|', { inputType: 'deleteContentBackward' }, { type: 'edit.deleteBackward' }],
  ['1,500,|', { inputType: 'insertText', data: ',', decimalKey: true }, { type: 'edit.insert', text: '.' }],
  ['1,5|', { inputType: 'insertText', data: '1,5' }, { type: 'edit.replace', from: 0, to: 5, text: '1,5' }],
  ['1,|', { inputType: 'deleteByCut' }, { type: 'edit.replace', from: 2, to: 5, source: 'cut' }],
])("a browser's %s with %j", (after, account, expected) =>
  expect(edit(after, account)).toMatchObject(expected),
);

it.each([
  ['1,5007|', { type: 'edit.replace', from: 5, to: 5, text: '7', source: 'type' }],
  ['1,50000|', { type: 'edit.replace', from: 5, to: 5, text: '00' }],
  ['1,50|', { type: 'edit.replace', from: 4, to: 5, text: '' }],
  ['1,5|', { type: 'edit.setText', text: '1,5' }],
  ['1,500,000|', { type: 'edit.setText', text: '1,500,000' }],
  ['1,600|', { type: 'edit.setText', text: '1,600' }],
  ['1500|', { type: 'edit.setText', text: '1500' }],
])("a script's %s", (after, expected) => expect(edit(after)).toMatchObject(expected));
