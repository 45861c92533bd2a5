import { userEvent } from '@testing-library/user-event';
import { createField } from 'fieldwright';
import { attach, attachSuggestions } from 'fieldwright/dom';
import { runScenario } from 'fieldwright/testing';
import { afterEach, expect, it, vi } from 'vitest';
import { enter, fillIn, show, theInput, typeAt } from './person';

// The samples of testing/4.ts and testing/5.ts are only compiled: one needs a browser, and the other is types.

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

it('getting started', async () => {
  show('<input><p></p>');
  const log = vi.spyOn(console, 'log');
  const { price } = await import('./manual/getting-started/1');
  expect(price.getSnapshot().text).toBe('19,90\u00a0€');
  await import('./manual/getting-started/2');
  expect(log.mock.calls).toEqual([[19.9], ['incomplete'], ['2025550123']]);
});

it('dates', async () => {
  // The sample has a year of two digits.
  vi.setSystemTime('2026-06-15T12:00:00Z');
  const { delivery } = await import('./manual/dates/1');
  expect(delivery.getSnapshot()).toMatchObject({ value: '2026-03-09', text: 'March 9, 2026' });
  await import('./manual/dates/2');
  const { datePattern } = await import('fieldwright');
  const pattern = datePattern("EEE, d MMM yyyy 'at' HH:mm", { locale: 'en-US' });
  expect(pattern.format('2026-03-09T13:05:00')).toBe('Mon, 9 Mar 2026 at 13:05');
  expect((await import('./manual/dates/3')).due.getSnapshot().text).toBe('2026-03-09 13:05');
});

it('inputs and forms', async () => {
  const form = show('<form><input></form>') as HTMLFormElement;
  await import('./manual/dom/1');
  expect(theInput().placeholder).toMatch(/^\w\w\.MM\.\w{4}$/);
  await fillIn(theInput(), '09032026');
  expect(new FormData(form).get('due')).toBe('2026-03-09');
});

it('filters', async () => {
  expect(typeAt((await import('./manual/filters/1')).code, 0, '12x345678')).toBe('123456');

  const { hosts } = await import('./manual/filters/2');
  expect(typeAt(hosts, 0, '10.x0')).toBe('10.0');
  expect(hosts.getSnapshot().error?.message).toMatch(/^Finish line 1/);

  const { closeBrackets, noLeadingSpace } = await import('./manual/filters/3');
  expect(typeAt(createField({ filters: [closeBrackets, noLeadingSpace] }), 0, ' f(x')).toBe('f(x)');

  const { greeting } = await import('./manual/filters/4');
  greeting.focus();
  greeting.select(8);
  expect([6, 12]).toContain(greeting.getSnapshot().selection.head);

  expect(await import('./manual/filters/5')).toMatchObject({ apples: '3', pears: '2' });
});

it('rules for blanks', async () => {
  const { line } = await import('./manual/filters/6');
  expect(typeAt(line, 0, '1x2')).toBe('12 × item ');
  expect(typeAt(line, 10, 'abcde')).toBe('12 × item ABCD');
});

it('the calculator', async () => {
  const { budget } = await import('./manual/calculator/1');
  expect(enter(createField({ format: budget }), '100+50')).toMatchObject({ value: 150, text: '$150.00' });
});

it('relative and zoned dates', async () => {
  const { due } = await import('./manual/relative-and-zoned-dates/1');
  expect(due.getSnapshot()).toMatchObject({ value: '2026-02-01', text: '02/01/2026' });
  const { meeting } = await import('./manual/relative-and-zoned-dates/2');
  expect(meeting.getSnapshot().value).toBe('2026-07-01T12:00:00-04:00');
});

it('typing', async () => {
  const { value, adjusted, message } = await import('./manual/typing/1');
  expect([value, adjusted]).toEqual([5, { text: '5k', reason: 'dropped' }]);
  expect(message).toContain('5k');
});

it('on the server', async () => {
  const { POST } = await import('./manual/server/1');
  const post = (body: string) =>
    POST(
      new Request('http://localhost/', {
        method: 'POST',
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
        body,
      }),
    );
  expect(await (await post('price=1234.5&due=2027-03-09')).json()).toEqual({
    price: 1234.5,
    due: '2027-03-09',
  });
  expect(await (await post('price=9000&due=')).json()).toMatchObject([{ code: 'tooHigh' }]);
});

it('suggestions on an input', async () => {
  show('<input>');
  const { input } = await import('./manual/combo-box/3');
  expect(input.list).toBeNull();
  attachSuggestions(input, [10, 1000]);
  expect([...input.list!.options].map(({ value }) => value)).toEqual(['£10.00', '£1,000.00']);
});

it('suggestions from a server', async () => {
  vi.stubGlobal('findCities', async (entry: string) => [`${entry}rn`]);
  show('<fieldwright-input list unfiltered></fieldwright-input>');
  const { city } = await import('./manual/combo-box/2');
  city.field!.setText('Be');
  city.dispatchEvent(new Event('input'));
  await expect.poll(() => city.suggestions).toEqual(['Bern']);
});

it("the application's model", async () => {
  const quantity = createField({ value: 1 });
  vi.stubGlobal('store', { getState: () => ({ quantity: quantity.getSnapshot().value }) });
  vi.stubGlobal('renderOrderForm', () => (attach(show('<input>') as HTMLInputElement, quantity), theInput()));
  const { driver } = await import('./manual/testing/3');
  await runScenario({ id: 'a', field: { value: 1 }, steps: [['fill', '7', { value: 7 }]] }, driver);
  expect(quantity.getSnapshot().value).toBe(7);
});

it('identifiers', async () => {
  const { number, expiry, account, mobile } = await import('./manual/identifiers/1');
  expect(enter(number, '4242424242424242').text).toBe('4242 4242 4242 4242');
  expect(enter(expiry, '1226').discarded?.error?.code).toBe('tooLow');
  expect(enter(account, 'DE89370400440532013000').text).toBe('DE89 3704 0044 0532 0130 00');
  expect(enter(mobile, '2025550123').value).toBe('+12025550123');
});

it('the inspector', async () => {
  show('<input><aside></aside>');
  const { inspector } = await import('./manual/inspector/1');
  await fillIn(theInput(), '12');
  expect(JSON.parse(inspector.export('price')).steps.at(-1)[2].value).toBe(12);
  expect(document.querySelector('aside')!.childElementCount).toBe(1);
  inspector.dispose();
});

it("Stately's inspector", async () => {
  const postMessage = vi.fn();
  vi.stubGlobal('open', () => ({ postMessage }));
  await import('./manual/inspector/2');
  window.dispatchEvent(new MessageEvent('message', { data: { type: '@statelyai.connected' } }));
  await expect.poll(() => postMessage.mock.calls.map(([event]) => event.type)).toContain('@xstate.actor');
});

it('saving', async () => {
  const fetch = vi.fn(async () => Response.json(40));
  vi.stubGlobal('fetch', fetch);
  const { stock } = await import('./manual/lifecycle/1');
  expect(enter(stock, '42').state).toBe('committing');
  await expect.poll(() => stock.getSnapshot().value).toBe(40);
  expect(fetch).toHaveBeenCalledWith('/stock', expect.objectContaining({ body: '42' }));
});

it('masks', async () => {
  const { field } = await import('./manual/masks/1');
  expect(field.getSnapshot()).toMatchObject({ text: '(202) 555-0147', value: '2025550147' });
  const { vin } = await import('./manual/masks/2');
  expect(enter(createField({ format: vin }), '1hgcm82633a004352').value).toBe('1HGCM82633A004352');
});

it('numbers', async () => {
  const { euros, ledger, till, weight } = await import('./manual/numbers/1');
  expect(euros.format(1234.5)).toBe('1.234,50\u00a0€');
  expect(ledger.format('-45')).toBe('($45.00)');
  expect(enter(createField({ format: till }), '123').value).toBe(1.23);
  expect(weight.format(1234)).toBe('1,234.0 kg');
});

it('your own format', async () => {
  const { address } = await import('./manual/own-format/1');
  expect(enter(address, 'ff')).toMatchObject({ value: 255, text: '0xFF' });
  const { sortCode } = await import('./manual/own-format/2');
  expect(enter(createField({ format: sortCode }), '123456')).toMatchObject({
    value: '123456',
    text: '12-34-56',
  });
});

it('ready-made formats', async () => {
  const { size, priority } = await import('./manual/ready-made/1');
  expect([enter(size, 'Medium').value, enter(priority, 'High').value]).toEqual(['Medium', 5]);
  const { due } = await import('./manual/ready-made/2');
  expect(enter(due, '09032026').value).toEqual(new Date('2026-03-09T00:00Z'));
  expect((await import('./manual/ready-made/3')).score.getSnapshot().text).toBe('6 / 10');
  expect((await import('./manual/ready-made/4')).account.getSnapshot().text).toBe('••••-••••-1881');
});

it('scenario files', async () => {
  const log = vi.spyOn(console, 'log');
  await import('./manual/scenarios/1');
  expect(JSON.parse(log.mock.calls[0][0]).steps).toEqual([['fill', 'Ada', { value: 'Ada' }]]);
  await expect(import('./manual/scenarios/2')).resolves.toHaveProperty('supplies');
});

it('properties', async () => {
  expect((await import('./manual/state/1')).seats.get()).toBe(5);

  const { start, selected, tie } = await import('./manual/state/2');
  expect([start.set('2026-04-01').value, selected.set(7).value, tie.closed]).toEqual([
    '2026-03-09',
    1,
    false,
  ]);

  show('<input><button>-</button><button>+</button>');
  const { input, increment } = await import('./manual/state/3');
  await userEvent.click(increment);
  expect(input.value).toBe('7');

  const { result } = await import('./manual/state/4');
  expect(result).toMatchObject({ ok: false, field: 'from', error: { code: 'required' } });
});

it('checking a format', async () => {
  expect((await import('./manual/testing/6')).hex.format(255)).toBe('ff');
});

// These declare tests of their own.
import './manual/testing/1';
import './manual/testing/2';
