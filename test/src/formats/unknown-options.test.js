import * as fw from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

it.each([
  ['number', 'thousandSeparator', 'groupSeparator'],
  ['number', 'maxFractionDigits', 'maximumFractionDigits'],
  ['numberPattern', 'curency', 'currency', '0'],
  ['mask', 'keepLiteral', 'keepLiterals', '##'],
  ['text', 'maxlength', 'maxLength'],
  ['date', 'local', 'locale'],
  ['time', 'hours12', 'hour12'],
  ['dateTime', 'timestyle', 'timeStyle'],
  ['datePattern', 'calender', 'calendar', 'yyyy-MM-dd'],
  ['relativeDates', 'todays', 'today', fw.date()],
  ['url', 'scheme', 'schemes'],
  ['list', 'equal', 'equals', ['a']],
  ['showLast', 'fill', 'filler', fw.card()],
  ['oneTimeCode', 'alive', 'live', 6],
  ['phone', 'contries', 'countries'],
  ...['card', 'cardExpiry', 'iban', 'email', 'ipv4', 'fraction', 'duration'].map((name) => [
    name,
    'life',
    'live',
  ]),
])('%s names "%s" once, with "%s"', (name, given, nearest, ...first) => {
  for (const value of [1, 2])
    expect({ ...fw, phone }[name](...first, { [given]: value }).parse).toBeTypeOf('function');
  expect(warn.mock.calls).toEqual([
    [`fieldwright: ${name}() has no option "${given}". The nearest is "${nearest}".`],
  ]);
});

it('names only the format that was called', () => {
  fw.zonedDateTime({ timeZone: 'UTC', timezone: 'UTC' });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('zonedDateTime() has no option "timezone"')]]);
});

it('knows every option that Intl reads for a number, and passes over one that is undefined', () => {
  const read = [];
  new Intl.NumberFormat('en', new Proxy({}, { get: (_, name) => void read.push(name) }));
  const values = {
    ...new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' }).resolvedOptions(),
    localeMatcher: 'lookup',
  };
  const more = {
    unit: 'meter',
    unitDisplay: 'short',
    compactDisplay: 'short',
    minimumSignificantDigits: 1,
    maximumSignificantDigits: 5,
  };
  fw.number({
    ...Object.fromEntries(read.map((name) => [name, { ...values, ...more }[name]])),
    other: undefined,
  });
  expect([read.length > 15, warn.mock.calls]).toEqual([true, []]);
});
