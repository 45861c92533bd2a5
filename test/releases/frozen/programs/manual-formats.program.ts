import { createField } from 'fieldwright';
import { afterEach, expect, it, vi } from 'vitest';
import { enter } from '../support/person';

afterEach(() => void vi.useRealTimers());

it('dates', async () => {
  // The sample has a year of two digits.
  vi.setSystemTime('2026-06-15T12:00:00Z');
  const { delivery } = await import('../manual/dates/display-format');
  expect(delivery.getSnapshot()).toMatchObject({ value: '2026-03-09', text: 'March 9, 2026' });
  await import('../manual/dates/format-by-pattern');
  const { datePattern } = await import('fieldwright');
  const pattern = datePattern("EEE, d MMM yyyy 'at' HH:mm", { locale: 'en-US' });
  expect(pattern.format('2026-03-09T13:05:00')).toBe('Mon, 9 Mar 2026 at 13:05');
  expect((await import('../manual/dates/date-object')).due.getSnapshot().text).toBe('2026-03-09 13:05');
});

it('identifiers', async () => {
  const { number, expiry, account, mobile } = await import('../manual/identifiers/card-iban-and-phone');
  expect(enter(number, '4242424242424242').text).toBe('4242 4242 4242 4242');
  expect(enter(expiry, '1226').discarded?.error?.code).toBe('tooLow');
  expect(enter(account, 'DE89370400440532013000').text).toBe('DE89 3704 0044 0532 0130 00');
  expect(enter(mobile, '2025550123').value).toBe('+12025550123');
});

it('masks', async () => {
  const { field } = await import('../manual/masks/paste');
  expect(field.getSnapshot()).toMatchObject({ text: '(202) 555-0147', value: '2025550147' });
  const { vin } = await import('../manual/masks/vin');
  expect(enter(createField({ format: vin }), '1hgcm82633a004352').value).toBe('1HGCM82633A004352');
});

it('numbers', async () => {
  const { euros, ledger, till, weight } = await import('../manual/numbers/formats');
  expect(euros.format(1234.5)).toBe('1.234,50\u00a0€');
  expect(ledger.format('-45')).toBe('($45.00)');
  expect(enter(createField({ format: till }), '123').value).toBe(1.23);
  expect(weight.format(1234)).toBe('1,234.0 kg');
});

it('your own format', async () => {
  const { address } = await import('../manual/own-format/define-format');
  expect(enter(address, 'ff')).toMatchObject({ value: 255, text: '0xFF' });
  const { sortCode } = await import('../manual/own-format/shape');
  expect(enter(createField({ format: sortCode }), '123456')).toMatchObject({
    value: '123456',
    text: '12-34-56',
  });
});

it('ready-made formats', async () => {
  const { size, priority } = await import('../manual/ready-made/list');
  expect([enter(size, 'Medium').value, enter(priority, 'High').value]).toEqual(['Medium', 5]);
  const { due } = await import('../manual/ready-made/map-format');
  expect(enter(due, '09032026').value).toEqual(new Date('2026-03-09T00:00Z'));
  expect((await import('../manual/ready-made/affix')).score.getSnapshot().text).toBe('6 / 10');
  expect((await import('../manual/ready-made/show-last')).account.getSnapshot().text).toBe('••••-••••-1881');
});

it('the calculator', async () => {
  const { budget } = await import('../manual/calculator/format');
  expect(enter(createField({ format: budget }), '100+50')).toMatchObject({ value: 150, text: '$150.00' });
});

it('relative and zoned dates', async () => {
  const { due } = await import('../manual/relative-and-zoned-dates/tomorrow');
  expect(due.getSnapshot()).toMatchObject({ value: '2026-02-01', text: '02/01/2026' });
  const { meeting } = await import('../manual/relative-and-zoned-dates/instant');
  expect(meeting.getSnapshot().value).toBe('2026-07-01T12:00:00-04:00');
});
