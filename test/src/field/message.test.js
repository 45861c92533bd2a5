import { createField, createForm, mask, number, text } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { runnerOf } from '../../../adapters/field/field.js';
import { focused, press, typed } from '../../typist.js';

const format = number({ locale: 'en-US' });
const said = (field) => field.getSnapshot().message;
function leave(field) {
  field.blur();
  return field;
}

it('holds back the error of an unfinished entry until the person has had their say', () => {
  const field = typed(mask('###'), '1');
  expect(said(field)).toBe('');
  expect(said(press(field, '⏎'))).toBe('Finish the entry, as in 123.');
  expect(said(press(field, '2'))).toBe('');
  expect(said(createField({ required: true }))).toBe('');
  expect(said(typed(format, '500', { max: 100 }))).toBe('Enter 100 or less.');
});

describe.each([
  ['a discard', '500', 'Your entry “500” was discarded. Enter 100 or less.'],
  ['an adjustment', '5k', 'Your entry “5k” could not be taken as written. Check that 5 is right.'],
])('the message of %s', (_, keys, message) => {
  const start = () => leave(typed(format, keys, { max: 100 }));

  it('outlasts focus, the caret, Enter and leaving again', () => {
    const field = start();
    field.focus();
    expect(said(leave(press(field, '←⏎')))).toBe(message);
  });

  it.each(
    Object.entries({
      'an edit': (field) => press(field, '1'),
      Escape: (field) => field.revert(),
      'a new value': (field) => field.setValue(9),
      'a reset': (field) => field.reset(),
    }),
  )('ends at %s', (_, act) => {
    const field = start();
    field.focus();
    act(field);
    expect(field.getSnapshot()).toMatchObject({ message: '', adjusted: null });
  });

  it('stops one submit', async () => {
    const form = createForm({ fields: { amount: start() } });
    expect(await form.submit()).toMatchObject({ ok: false, field: 'amount', error: { message } });
    expect(form.getSnapshot().state).toBe('invalid');
    expect((await form.submit()).ok).toBe(true);
  });
});

it('says nothing of Escape', () => expect(said(typed(format, '5k⎋'))).toBe(''));

it('keeps an adjustment when the application hands the same value back', () => {
  const field = typed(format, '5k⏎');
  field.setValue(5);
  expect(field.getSnapshot().adjusted).toEqual({ text: '5k', reason: 'dropped' });
});

it('gives the released "adjusted" replacement the new value as its text', () => {
  const options = { max: 100, outOfRange: 'clamp', messages: { adjusted: 'Now {text}.' } };
  expect(said(typed(format, '500⏎', options))).toBe('Now 100.');
  const messages = { ...options.messages, 'adjusted.clamped': '{text} became {value}.' };
  expect(said(typed(format, '500⏎', { ...options, messages }))).toBe('500 became 100.');
});

it('quotes only the start of a long entry', () => {
  const field = focused({ format: text({ maxLength: 3 }) });
  field.insert('x'.repeat(5000), 'paste');
  expect(said(leave(field)).length).toBeLessThan(200);
});

describe.each([
  [
    'a sensitive format',
    (options) => focused({ ...options, format: { ...options.format, sensitive: true } }),
  ],
  [
    'a password input',
    (options) => {
      const field = focused(options);
      runnerOf(field).setEnvironment({ secret: true });
      field.configure({ required: true });
      return field;
    },
  ],
])('%s is never quoted', (_, open) => {
  const quoting = {
    incomplete: '<{text}>',
    refused: ({ text }) => `<${text}>`,
    reverted: '<{text}> {message}',
    adjusted: '<{text}{value}> {message}',
  };

  it.each(
    [undefined, quoting].flatMap((messages) => ['987', '98765', '9876z'].map((keys) => [keys, messages])),
  )('for %s', async (keys, messages) => {
    const field = open({ format: mask('####'), messages });
    const heard = [];
    field.snapshot$.subscribe(({ message, error }) => heard.push(message, error?.message));
    leave(press(field, keys));
    const { error } = await createForm({ fields: { field } }).submit();
    expect(said(field)).not.toBe('');
    expect([...heard, error.message].join()).not.toMatch(/[5-9z]/);
  });
});
