import { createField, createForm, number } from 'fieldwright';
import { expect, it } from 'vitest';
import { focused, press } from '../../typist.js';

const format = number({ locale: 'en-US' });

function range(options) {
  const fields = {
    low: focused({ format, value: 1, max: 500, ...options }),
    high: createField({ format, value: 50 }),
  };
  const validate = ({ low, high }) => ({ high: low > high && 'Enter at least the low end.' });
  return { ...fields, form: createForm({ fields, validate }) };
}

it('commits a PERSIST draft on submit', async () => {
  const { low, form } = range({ policy: 'PERSIST' });
  press(low, '2').blur();
  expect(await form.submit()).toEqual({ ok: true, values: { low: 12, high: 50 } });
});

it('reports the first invalid field, and a rule across fields', async () => {
  const { low, form } = range();
  press(low, '000');
  expect(await form.submit()).toMatchObject({ ok: false, field: 'low', error: { code: 'tooHigh' } });
  press(low, '⌫');
  expect(await form.submit()).toMatchObject({
    ok: false,
    field: 'high',
    error: { message: 'Enter at least the low end.' },
  });
});

it('follows drafts in valid$ and dirty$, and reset restores the first values', () => {
  const { low, form } = range();
  const [valid, dirty] = [[], []];
  form.valid$.subscribe((item) => valid.push(item));
  form.dirty$.subscribe((item) => dirty.push(item));
  press(low, '00⏎');
  form.reset();
  expect([valid, dirty, low.getSnapshot().text]).toEqual([[true, false, true], [false, true, false], '1']);
  form.reset({ low: 7 });
  expect(form.getSnapshot()).toMatchObject({ values: { low: 7 }, dirty: false });
});

it('waits for saves, takes in what was typed meanwhile, and reports a rejection', async () => {
  const calls = [];
  const { low, form } = range({ value: null, onCommit: () => new Promise((...ends) => calls.push(ends)) });
  press(low, '2');
  const first = form.submit();
  press(low, '3');
  expect(form.getSnapshot().state).toBe('waiting');
  calls[0][0]();
  await expect.poll(() => calls.length).toBe(2);
  calls[1][1](new Error('No.'));
  expect(await first).toMatchObject({ ok: false, field: 'low', error: { code: 'rejected' } });
  const second = form.submit();
  calls[2][0]();
  expect(await second).toEqual({ ok: true, values: { low: 23, high: 50 } });
});

it('stops once for a draft that was discarded, so the old value is not sent unnoticed', async () => {
  const { low, form } = range();
  press(low, '000').blur();
  expect((await form.submit()).error.message).toBe('Your entry “1,000” was discarded. Enter 500 or less.');
  expect((await form.submit()).ok).toBe(true);
});

it.each(['reset', 'dispose'])('answers a waiting submit on %s', async (method) => {
  const { low, form } = range({ onCommit: () => new Promise(() => {}) });
  press(low, '2');
  const result = form.submit();
  form[method]();
  expect(await result).toMatchObject({ ok: false, field: null });
});
