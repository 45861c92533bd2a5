import fc from 'fast-check';
import { createField, zonedDateTime } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { fuzzing, sampled, seed } from '../../fuzzing.js';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const inZone = (timeZone, options) => zonedDateTime({ locale: 'en-US', timeZone, ...options });
const newYork = inZone('America/New_York');

describe.each([typed, pasted].map((enter) => [enter.name, enter]))('%s', (_, enter) => {
  it.each([
    ['7/1/2026 12:00 PM', '2026-07-01T12:00:00-04:00'],
    ['2026-07-01T16:00:00.000Z', '2026-07-01T12:00:00-04:00'],
    ['2026-01-01T03:00:00+05:30', '2025-12-31T16:30:00-05:00'],
    ['2026-07-01 09:00:00-07', '2026-07-01T12:00:00-04:00'],
    ['Wed, 01 Jul 2026 09:30:00 GMT', '2026-07-01T05:30:00-04:00'],
    ['Wed Jul 01 2026 18:00:00 GMT+0200 (Central European Summer Time)', '2026-07-01T12:00:00-04:00'],
    ['2026-07-01T12:00:00-04:00[America/New_York]', '2026-07-01T12:00:00-04:00'],
    ['11/1/2026 1:30 am -04:00', '2026-11-01T01:30:00-04:00'],
    ['11/1/2026 1:30a-5', '2026-11-01T01:30:00-05:00'],
    ['11/1/2026 1:30 am', { error: 'ambiguous' }],
    ['3/8/2026 2:30 am', { error: 'syntax' }],
    ['7/1/2026 9:00 AM PST', { error: 'ambiguous' }],
    ['7/1/2026 9:00 AM +', { error: 'incomplete' }],
    ['7/1/2026 9:00 AM +25:00', { error: 'syntax' }],
    ['2026-07-01T16:00:30Z', { error: 'precision' }],
    ['2026-07-01', { error: 'incomplete' }],
  ])('%s is %j', (text, expected) => {
    const field = enter(newYork, text);
    expect(outcome(field)).toEqual(expected);
    expect(field.getSnapshot().adjusted).toBe(null);
  });

  it('does not quietly take a range for an offset', () => {
    const field = enter(newYork, '7/1/2026 13:00-14:00');
    outcome(field);
    expect(field.getSnapshot().adjusted.reason).toBe('ambiguous');
  });
});

it("shows a time stamp on the field's clock", () => {
  expect(shown(pasted(newYork, '2026-07-01T16:00:00Z'))).toBe('07/01/2026, 12:00 PM|');
  expect(typed(newYork, '2026-07-01T16:00Z').getSnapshot().message).toBe('= 07/01/2026, 12:00 PM');
});

it('says which offsets settle a repeated time, and takes one', () => {
  const field = press(typed(newYork, '11/1/2026 1:30 am'), '⏎');
  expect(field.getSnapshot().message).toContain('Add -04:00 for the first or -05:00 for the second.');
  field.select(field.getSnapshot().text.length);
  expect(outcome(press(field, ' -05:00'))).toBe('2026-11-01T01:30:00-05:00');
  expect(field.getSnapshot()).toMatchObject({ text: '11/01/2026, 1:30 AM -05:00', message: '' });
});

it('keeps a shown offset while it is needed, and no longer', () => {
  const field = focused({ format: newYork, value: '2026-11-01T01:30:00-04:00' });
  field.select(16);
  expect(outcome(press(field, '⌫5'))).toBe('2026-11-01T01:35:00-04:00');
  field.select(5);
  expect(outcome(press(field, '⌫9'))).toBe('2026-11-09T01:35:00-05:00');
});

describe('stepping', () => {
  it.each([
    ['2026-11-01T00:30:00-04:00', 13, '↑', ['01T01:30:00-04:00', '01T01:30:00-05:00', '01T02:30:00-05:00']],
    ['2026-11-01T01:00:00-05:00', 15, '↓', ['01T01:59:00-04:00']],
    ['2026-03-08T01:30:00-05:00', 13, '↑', ['08T03:30:00-04:00']],
    ['2026-03-08T03:00:00-04:00', 15, '↓', ['08T01:59:00-05:00']],
    ['2026-03-07T12:00:00-05:00', 4, '↑', ['08T12:00:00-04:00']],
    ['2026-03-07T02:30:00-05:00', 4, '↑', ['08T03:30:00-04:00']],
  ])('from %s passes through a clock change', (value, offset, key, expected) => {
    const field = focused({ format: newYork, value });
    field.select(offset);
    expect(expected.map(() => press(field, key).getSnapshot().value.slice(8))).toEqual(expected);
  });

  it('passes over a whole day that a zone left out', () => {
    const field = focused({ format: inZone('Pacific/Apia'), value: '2011-12-31T12:00:00+14:00' });
    field.select(4);
    expect(outcome(press(field, '↓'))).toBe('2011-12-29T12:00:00-10:00');
  });
});

it('orders and bounds values by their instants', () => {
  const min = '2026-11-01T06:00:00Z';
  expect(outcome(pasted(newYork, '11/1/2026 1:30 am -04:00', { min }))).toEqual({ error: 'tooLow' });
  expect(newYork.compare('2026-07-01T12:00:00-04:00', '2026-07-01T16:00:00Z')).toBe(0);
});

it('takes a value with any offset, in any locale', () => {
  const field = createField({ format: newYork, value: '2026-07-01T16:00:00Z' });
  field.configure({ locale: 'de' });
  expect(field.getSnapshot()).toMatchObject({
    value: '2026-07-01T12:00:00-04:00',
    text: '01.07.2026, 12:00',
  });
  expect(newYork.fromPlain('2026-07-01T12:00:00').ok).toBe(false);
  expect(newYork.recipe).toEqual(['zonedDateTime', { locale: 'en-US', timeZone: 'America/New_York' }]);
});

it('throws for a wrong zone, and for a value with none', () => {
  for (const options of [undefined, {}, { timeZone: 'Mars/Olympus' }])
    expect(() => zonedDateTime(options)).toThrow('"timeZone"');
  expect(() => newYork.adopt('2026-07-01T12:00:00')).toThrow('with an offset');
});

const MINUTE = 60_000;
const STRIDE = 120 * 24 * 60 * MINUTE;

/** Intl's own account of a zone: its offset at an instant, and the first clock change from an instant on. */
function oracleFor(timeZone) {
  const intl = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (at) => intl.format(at).split('GMT')[1].replace('−', '-') || '+00:00';
  function changeAfter(start) {
    let [low, high] = [start, start + STRIDE];
    for (; offsetAt(low) === offsetAt(high); [low, high] = [high, high + STRIDE])
      if (high > Date.UTC(2037, 0)) return undefined;
    while (high - low > MINUTE) {
      const middle = low + Math.floor((high - low) / 2 / MINUTE) * MINUTE;
      if (offsetAt(middle) === offsetAt(low)) low = middle;
      else high = middle;
    }
    return high;
  }
  return { offsetAt, changeAfter };
}

it('round-trips in every zone, round its clock changes', () => {
  const zones = sampled(Intl.supportedValuesOf('timeZone'));
  const samples = fc.noBias(
    fc.tuple(fc.integer({ min: 1973, max: 2030 }), fc.integer({ min: -130, max: 130 })),
  );
  let changes = 0;
  for (const [index, timeZone] of zones.entries()) {
    const format = inZone(timeZone);
    const { offsetAt, changeAfter } = oracleFor(timeZone);
    const roundTrips = fc.property(samples, ([year, minutes]) => {
      const change = changeAfter(Date.UTC(year, 0)) ?? changeAfter(Date.UTC(1973, 0));
      if (change) changes++;
      for (const away of [-1, 0, minutes]) {
        const at = (change ?? Date.UTC(year, 0)) + away * MINUTE;
        const { value } = format.parse(new Date(at).toISOString());
        expect([Date.parse(value), value.slice(19)], timeZone).toEqual([at, offsetAt(at)]);
        const text = format.format(value);
        expect(format.parse(text), `${timeZone} ${text}`).toEqual({ ok: true, value });
        expect(format.fromPlain(format.toPlain(value)).value).toBe(value);
        const afterMinutes = text.indexOf(':') + 3;
        const next = format.step(value, 1, { text, selection: { anchor: afterMinutes, head: afterMinutes } });
        expect(Date.parse(next), `${timeZone} ${text}`).toBe(at + MINUTE);
      }
    });
    fc.assert(roundTrips, { ...fuzzing(1), seed: seed + index });
  }
  expect(changes).toBeGreaterThan(zones.length * 0.6);
});
