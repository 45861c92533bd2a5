import { createField } from 'fieldwright';
import { afterEach, expect, it, vi } from 'vitest';
import { enter, paste, typeAt, typeOver } from '../support/person';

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

it('a calculator works on the stored value', async () => {
  const { budget } = await import('../manual/calculator/budget');
  typeAt(budget, budget.getSnapshot().text.length, '-10%');
  expect(budget.getSnapshot().message).toBe('= $1,080.00');
  budget.commit();
  expect(budget.getSnapshot().value).toBe(1080);
  expect(typeOver(budget, '2.5k\n').value).toBe(2500);
});

it('typing a date', async () => {
  const { delivery } = await import('../manual/dates/date');
  expect(typeOver(delivery, '392027\t')).toMatchObject({ value: '2027-03-09', text: 'March 9, 2027' });
  expect(typeOver(delivery, '10 mar 2027\n').value).toBe('2027-03-10');
});

it('typing a time', async () => {
  const { alarm, departure } = await import('../manual/dates/time');
  expect([typeOver(alarm, '930p\n').value, typeOver(alarm, 'noon\n').value]).toEqual(['21:30', '12:00']);
  expect(departure.getSnapshot().text).toBe('09/03/2027, 13:05');
});

it('other calendars', async () => {
  const { thai, persian } = await import('../manual/dates/calendars');
  expect(typeOver(thai, '1/4/2570\n').value).toBe('2027-04-01');
  expect(persian.getSnapshot().text).toBe('۱۴۰۴/۱۲/۱۸');
});

it('typing by a date pattern', async () => {
  const { logged } = await import('../manual/dates/pattern');
  expect(typeOver(logged, '20270102030405\n')).toMatchObject({
    value: '2027-01-02T03:04:05',
    text: '2027-01-02 03:04:05',
  });
});

it("a relative date goes by the system's clock", async () => {
  vi.setSystemTime('2027-02-28T18:00:00Z');
  const { due } = await import('../manual/relative-and-zoned-dates/relative');
  expect(typeOver(due, 'tomorrow').message).toBe('= 03/01/2027');
  due.commit();
  expect(due.getSnapshot().value).toBe('2027-03-01');
});

it('a range of dates', async () => {
  vi.setSystemTime('2026-06-15T12:00:00Z');
  const { stay } = await import('../manual/relative-and-zoned-dates/range');
  expect(typeOver(stay, '3/9/27 to 3/12/27\n').value).toBe('2027-03-09/2027-03-12');
  expect(typeOver(stay, '12/30/2026 to 1/2/2027\n').error?.code).toBe('tooLow');
  expect(typeOver(stay, '3/12/2027 to 3/9/2027\n')).toMatchObject({
    value: '2027-03-09/2027-03-12',
    valid: false,
  });
});

it('a zoned time steps through the hour that is repeated', async () => {
  const { meeting } = await import('../manual/relative-and-zoned-dates/zoned');
  typeAt(meeting, 13, '');
  meeting.step(1);
  meeting.step(1);
  expect(meeting.getSnapshot().value).toBe('2026-11-01T01:30:00-05:00');
});

it('a card and its expiry', async () => {
  const { cardNumber, expiry } = await import('../manual/identifiers/card');
  expect(typeOver(cardNumber, '378282246310005\t')).toMatchObject({
    value: '378282246310005',
    text: '3782 822463 10005',
  });
  expect(typeOver(expiry, '831\t').text).toBe('08/31');
});

it('an IBAN with a wrong digit', async () => {
  const { account } = await import('../manual/identifiers/iban');
  expect(typeOver(account, 'BE68539007547035\t')).toMatchObject({
    value: 'BE68539007547034',
    message: expect.stringMatching(/^A character is wrong/),
  });
});

it('a phone number', async () => {
  const { mobile } = await import('../manual/identifiers/phone');
  expect(typeOver(mobile, '2025550123\n')).toMatchObject({ value: '+12025550123', text: '(202) 555-0123' });
  expect(typeOver(mobile, '+442079460018\n').value).toBe('+442079460018');
});

it('patterns of masks', async () => {
  const { phone, zipCode, plate } = await import('../manual/masks/patterns');
  expect(typeOver(phone, '202555\t')).toMatchObject({
    text: '(202) 555',
    entered: '202555',
    error: { code: 'incomplete' },
  });
  expect([typeOver(zipCode, '10001\n').value, typeOver(zipCode, '100011234\n').text]).toEqual([
    '10001',
    '10001-1234',
  ]);
  expect(typeOver(plate, 'ab12\n').value).toBe('AB-12');
});

it.each(['fromList', 'fromFunction'] as const)('switching masks: %s', async (name) => {
  const field = (await import('../manual/masks/switching'))[name];
  expect(typeOver(field, '12345678901').text).toBe('123.456.789-01');
  expect(typeOver(field, '12345678000195\n')).toMatchObject({
    value: '12345678000195',
    text: '12.345.678/0001-95',
  });
});

it('a mask that overwrites, and one with a symbol of its own', async () => {
  expect(typeOver((await import('../manual/masks/overwrite')).macAddress, 'a1b').text).toBe(
    'A1:B_:__:__:__:__',
  );
  expect(typeOver((await import('../manual/masks/symbols')).vehicle, '1hgio').text).toBe('1HG');
});

it('money', async () => {
  const { dollars, euros } = await import('../manual/numbers/money');
  expect(typeOver(dollars, '1234.5').text).toBe('$1,234.5');
  expect(paste(dollars, '1.234,56')).toMatchObject({ value: 1234.56, text: '$1,234.56' });
  expect(euros.getSnapshot().text).toBe('1.234,50\u00a0€');
});

it('whole numbers, percentages and units', async () => {
  const { quantity, rate, weight } = await import('../manual/numbers/kinds');
  expect(typeOver(quantity, '1.5\t')).toMatchObject({ value: null, error: { code: 'precision' } });
  expect([typeOver(rate, '7\t').value, weight.getSnapshot().text]).toEqual([0.07, '72.5 kg']);
});

it('exact amounts', async () => {
  const { price, balance } = await import('../manual/numbers/exact');
  expect([price.getSnapshot().text, typeOver(price, '5.1\t').value]).toEqual(['$19.99', 510]);
  expect(balance.getSnapshot().text).toBe('($9,007,199,254,740,993.25)');
});

it('a register, separators and a number pattern', async () => {
  expect(typeOver((await import('../manual/numbers/register')).amount, '123\t')).toMatchObject({
    value: 1.23,
    text: '$1.23',
  });
  const { amount } = await import('../manual/numbers/separators');
  expect(amount.getSnapshot().text).toMatch(/^1\s234,5$/);
  expect(typeOver(amount, '1,234\t').value).toBe(1.234);
  expect(typeOver((await import('../manual/numbers/pattern')).weight, '72\t')).toMatchObject({
    value: 72,
    text: '72.0 kg',
  });
});

it('your own format says what it cannot take', async () => {
  const { address } = await import('../manual/own-format/hex');
  expect(typeOver(address, '12x\n')).toMatchObject({
    value: null,
    text: '12x',
    message: expect.stringContaining('0xFF'),
  });
  const { sortCode } = await import('../manual/own-format/sort-code');
  expect(typeOver(sortCode, '12x3456\t')).toMatchObject({
    value: '123456',
    text: '12-34-56',
    adjusted: { reason: 'dropped' },
  });
});

it('addresses and measures', async () => {
  const { emailAddress, website, host } = await import('../manual/ready-made/addresses');
  expect(paste(emailAddress, 'Ann Lee <ann@Example.com>').value).toBe('ann@example.com');
  expect(typeOver(website, 'example.com\t').value).toBe('https://example.com/');
  expect(typeOver(host, '192168.0.1\t').value).toBe('192.168.0.1');
  const { width, runningTime } = await import('../manual/ready-made/measures');
  expect(typeOver(width, '0.75\t').text).toBe('3/4');
  expect(typeOver(runningTime, '90m\t')).toMatchObject({ value: 5400, text: '01:30:00' });
});

it('a hidden text shows on focus, and a mapped value has bounds', async () => {
  expect(typeOver((await import('../manual/ready-made/show-last-2')).account, '').text).toBe(
    '4012-8888-1881',
  );
  const { due } = await import('../manual/ready-made/map');
  expect(typeOver(due, '932027\n').value).toEqual(new Date('2027-03-09T00:00Z'));
  expect(typeOver(due, '932025\n').error?.code).toBe('tooLow');
});
