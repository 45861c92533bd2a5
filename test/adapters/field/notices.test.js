import { createField, createForm, number } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, press } from '../../typist.js';

const money = (currency) => number({ locale: 'en-US', style: 'currency', currency });

function hearing(options) {
  const heard = [];
  const field = focused({
    format: money('USD'),
    value: 100,
    max: 5000,
    onNotice: (notice) => heard.push(notice),
    ...options,
  });
  field.select(0, 9);
  return { field, heard, reasons: () => heard.map(({ reason }) => reason) };
}

describe('onNotice', () => {
  it('hears of a discard and of an adjustment, with their messages', () => {
    const { field, heard } = hearing();
    press(field, '9000').blur();
    expect(heard).toEqual([{ reason: 'invalid', text: '$9,000', message: field.getSnapshot().message }]);
    field.focus();
    field.select(0, 9);
    press(field, '5k⏎');
    expect(heard.slice(1)).toEqual([{ reason: 'dropped', text: '5k', message: field.getSnapshot().message }]);
  });

  it.each([
    [
      'keys that are committed in passing',
      { commitOnValidEdit: true },
      (field) => press(field, '1/23⏎'),
      ['dropped'],
    ],
    [
      'a paste that is then committed',
      {},
      (field) => (field.insert('1.23456', 'paste'), field.commit()),
      ['rounded'],
    ],
    ['a notice that comes back', {}, (field) => press(field, '5k⏎1⌫⏎'), ['dropped']],
    [
      'a new language',
      {},
      (field) => (press(field, '9000').blur(), field.configure({ locale: 'de' })),
      ['invalid'],
    ],
    [
      'the same entry twice',
      {},
      (field) => (press(field, '5k⏎').select(0, 9), press(field, '5k⏎')),
      ['dropped', 'dropped'],
    ],
    ['Escape, and a slip that is taken back', {}, (field) => press(field, '7⎋q⌫⏎'), []],
  ])('is called once for each notice, after %s', (_, options, act, expected) => {
    const { field, reasons } = hearing(options);
    act(field);
    field.blur();
    expect(reasons()).toEqual(expected);
  });

  it('passes what it throws to onError', () => {
    const errors = [];
    const { field } = hearing({
      onNotice: () => JSON.parse('{'),
      onError: (error) => errors.push(error.name),
    });
    expect([press(field, '5k⏎').getSnapshot().value, errors]).toEqual([5, ['SyntaxError']]);
  });
});

describe('a new format that hides digits of the value', () => {
  it('is told of, and stops one submit', async () => {
    const price = createField({ format: money('USD'), value: 19.99 });
    const form = createForm({ fields: { price } });
    price.configure({ format: money('JPY') });
    expect(price.getSnapshot().message).toBe('The value “$19.99” has more digits than are shown in ¥20.');
    expect([(await form.submit()).ok, await form.submit()]).toEqual([
      false,
      { ok: true, values: { price: 20 } },
    ]);
  });

  it('is not told of once they are on show again, or if there were none', () => {
    const [price, whole] = [19.99, 20].map((value) => createField({ format: money('USD'), value }));
    for (const field of [price, whole]) field.configure({ format: money('JPY') });
    price.configure({ format: money('EUR') });
    expect([price.getSnapshot().message, whole.getSnapshot().message]).toEqual(['', '']);
  });
});
