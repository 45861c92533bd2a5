import { createField, date, mask, number, text } from 'fieldwright';
import { expect, it } from 'vitest';
import { plainText } from '../../../adapters/dom/display/constraints.js';
import { settledAttributes, appearanceOf } from '../../../adapters/dom/display/appearance.js';
import { runnerOf } from '../../../adapters/field/field.js';

const format = number({ locale: 'en-US' });

/** The view after some keys, of which a tab leaves the field. */
function after(keys, options = {}, markup = {}) {
  const field = createField({ format, ...options });
  if (keys) field.focus();
  for (const key of keys)
    if (key === '\t') field.blur();
    else field.insert(key);
  const { state, context } = runnerOf(field);
  const view = appearanceOf(state, context, markup);
  return {
    ...view,
    ...settledAttributes(context.settings, markup),
    ...view.attributes,
    sent: plainText(context),
  };
}

it('has a selection only with focus', () => {
  expect(after('1234')).toMatchObject({
    text: '1,234',
    selection: { anchor: 5, head: 5 },
    'data-state': 'editing',
  });
  expect(after('1234\t').selection).toBeUndefined();
});

it('holds back the error of an unfinished entry, though the form knows of it', () => {
  expect(after('-')).toMatchObject({
    'aria-invalid': null,
    message: '',
    validity: expect.stringContaining('Finish'),
  });
  expect(after('-\t', { policy: 'COMMIT' })).toMatchObject({
    'aria-invalid': 'true',
    'data-error': 'incomplete',
  });
});

it('notes a discard and an adjustment, and no error', () => {
  expect(after('9', { max: 5 })).toMatchObject({ message: 'Enter 5 or less.', isNotice: false });
  expect(after('9\t', { max: 5 })).toMatchObject({ isNotice: true, 'data-adjusted': null });
  expect(after('9\t', { max: 5, outOfRange: 'clamp' })).toMatchObject({
    isNotice: true,
    'data-adjusted': 'clamped',
  });
});

it('leaves an empty required field to the browser until its error is due', () => {
  expect(after('', { required: true })).toMatchObject({ required: '', validity: '' });
  expect(after('\t', { required: true }).validity).toMatch(/^Enter a value/);
});

it('gives a spin button numbers or nothing', () => {
  expect(after('', { value: 5, step: 1, min: 0 })).toMatchObject({
    role: 'spinbutton',
    'aria-valuenow': '5',
    'aria-valuemin': '0',
  });
  expect(after('', { format: undefined, value: new Date(0), step: 1 })['aria-valuenow']).toBeNull();
  expect(after('', { step: 1 })['aria-valuenow']).toBeNull();
  expect(after('', { value: 5, step: 1 }, { combobox: true }).role).toBeNull();
});

it('keeps the length of a text whose line breaks the element cannot hold', () => {
  expect(after('', { format: text(), value: 'a\r\nb' }).text).toBe('a  b');
  expect(after('', { format: text(), value: 'a\r\nb' }, { multiline: true }).text).toBe('a\u200b\nb');
});

it('hints with the shape, or else with the example', () => {
  expect(after('', { format: date({ locale: 'de-DE' }) }, { hint: true }).placeholder).toBe('TT.MM.JJJJ');
  expect(after('', { format: text({ example: 'AB-12' }) }, { hint: true }).placeholder).toBe('AB-12');
});

it('holds lengths against the entry, and not against a value that the application set', () => {
  expect(after('12345\t', {}, { maxlength: 5, minlength: 5 }).validity).toBe('');
  expect(after('12/24/2026', { format: date({ locale: 'en-US' }) }, { maxlength: 8 }).validity).toBe('');
  expect(after('1234\t', {}, { minlength: 5 }).validity).toBe('Use at least 5 characters.');
  expect(after('', { value: 1234 }, { minlength: 5 }).validity).toBe('');
  expect(after('ab', { format: text() }, { maxlength: 1 })).toMatchObject({ validity: '', maxlength: null });
});

it('sends a draft in plain form if it can be read, and otherwise as it is', () => {
  expect(after('5000', { max: 5, value: null }).sent).toBe('5000');
  expect(after('123', { format: mask('##-##') }).sent).toBe('12-3');
});
