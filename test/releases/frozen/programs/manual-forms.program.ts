import { userEvent } from '@testing-library/user-event';
import { createField, number, schemaFor } from 'fieldwright';
import { attach, attachSuggestions } from 'fieldwright/dom';
import { expect, it, vi } from 'vitest';
import { click, inputs, markupOf, showSample, submits, textOf } from '../support/page';
import { enter, fillIn, show, theInput } from '../support/person';

it('README', async () => {
  show('<input>');
  const log = vi.spyOn(console, 'log');
  await import('../manual/readme/attach');
  await fillIn(theInput(), '1234,5');
  expect(theInput().value).toBe('1.234,50\u00a0€');
  expect(log).toHaveBeenLastCalledWith(1234.5);
});

it('getting started', async () => {
  show('<input><p></p>');
  const log = vi.spyOn(console, 'log');
  const { price } = await import('../manual/getting-started/attach-and-detach');
  expect(price.getSnapshot().text).toBe('19,90\u00a0€');
  await import('../manual/getting-started/headless');
  expect(log.mock.calls).toEqual([[19.9], ['incomplete'], ['2025550123']]);
});

it('messages in German', async () => {
  const { menge } = await import('../manual/messages/in-german');
  expect(enter(menge, '500').discarded?.error?.message).toBe('Höchstens 100.');
});

it('a name and a hint', async () => {
  const form = show('<form><input></form>') as HTMLFormElement;
  await import('../manual/dom/name-and-hint');
  expect(theInput().placeholder).toMatch(/^\w\w\.MM\.\w{4}$/);
  await fillIn(theInput(), '09032026');
  expect(new FormData(form).get('due')).toBe('2026-03-09');
});

it('on the server', async () => {
  const { POST } = await import('../manual/server/post');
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
  const { input } = await import('../manual/combo-box/attach-suggestions');
  expect(input.list).toBeNull();
  attachSuggestions(input, [10, 1000]);
  expect([...input.list!.options].map(({ value }) => value)).toEqual(['£10.00', '£1,000.00']);
});

it('suggestions from a server', async () => {
  vi.stubGlobal('findCities', async (entry: string) => [`${entry}rn`]);
  show('<fieldwright-input list unfiltered></fieldwright-input>');
  const { city } = await import('../manual/combo-box/from-a-server');
  city.field!.setText('Be');
  city.dispatchEvent(new Event('input'));
  await expect.poll(() => city.suggestions).toEqual(['Bern']);
});

it('a first field', async () => {
  await showSample('getting-started/first-field');
  const { price } = await import('../manual/getting-started/first-field');
  await fillIn(theInput(), '9000');
  expect([price.getSnapshot().value, textOf('p')]).toEqual([19.9, 'Enter $5,000.00 or less.']);
});

it('a field without a DOM', async () => {
  const log = vi.spyOn(console, 'log');
  await import('../manual/getting-started/use-a-field-without-a-dom');
  expect(log.mock.calls).toEqual([['incomplete'], ['2025550123']]);
});

it('an input that is selected on focus', async () => {
  await showSample('dom/attach');
  const { due } = await import('../manual/dom/attach');
  await fillIn(theInput(), '9.3.2027');
  expect(due.getSnapshot().value).toBe('2027-03-09');
  theInput().focus();
  await expect.poll(() => [theInput().selectionStart, theInput().selectionEnd]).toEqual([0, 10]);
});

it('a datalist', async () => {
  await showSample('combo-box/datalist');
  const { input, donation } = await import('../manual/combo-box/datalist');
  expect([...input.list!.options].map(({ value }) => value)).toEqual(['£10.00', '£25.00', '£1,000.00']);
  await fillIn(input, '7');
  expect(donation.getSnapshot().value).toBe(7);
});

it('a menu of countries', async () => {
  await showSample('identifiers/country-menu');
  const { field, input, menu } = await import('../manual/identifiers/country-menu');
  await fillIn(input, '+442079460018');
  expect([menu.value, input.value]).toEqual(['GB', '020 7946 0018']);
  await userEvent.selectOptions(menu, 'US');
  await fillIn(input, '2025550123');
  expect(field.getSnapshot().value).toBe('+12025550123');
});

it('a notice stops a submit once', async () => {
  await showSample('forms/submit');
  await import('../manual/forms/submit');
  const sent = submits();
  await userEvent.tripleClick(theInput());
  await userEvent.keyboard('5k');
  await click('Save');
  expect([sent, textOf('p')]).toEqual([[], expect.stringContaining('“5k”')]);
  await click('Save');
  expect(sent).toEqual([{ amount: '5' }]);
});

it('checking fields from code', async () => {
  const { next } = await import('../manual/forms/check-fields-from-code');
  const [step, goOn] = [show('<div><input></div>'), vi.fn()];
  attach(theInput(), createField({ required: true }));
  await next(step, goOn);
  expect(goOn).not.toHaveBeenCalled();
  await fillIn(theInput(), 'Ada');
  await next(step, goOn);
  expect(goOn).toHaveBeenCalledOnce();
});

it('a rule for a group', async () => {
  await showSample('forms/group');
  await import('../manual/forms/group');
  await fillIn(inputs()[1], '3/1/2027');
  await click('Book');
  await expect.poll(() => textOf('output')).toBe('Enter a day after the start.');
  await fillIn(inputs()[1], '4/1/2027');
  await click('Book');
  await expect.poll(() => textOf('output')).toBe('Booked until 2027-04-01.');
});

it("a field's schema", async () => {
  await showSample('server/schema');
  const { input } = await import('../manual/server/schema');
  await fillIn(input, '1.234,50 €');
  expect(JSON.parse(textOf('output')!)).toEqual({ value: 1234.5 });
  await fillIn(input, '5k');
  expect(JSON.parse(textOf('output')!).issues).toHaveLength(1);
});

it("a whole form's schema", async () => {
  const { POST } = await import('../manual/server/check-a-whole-form');
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const post = async (body: string) =>
    (await POST(new Request('http://localhost/', { method: 'POST', headers, body }))).json();
  expect(await post('from=2027-03-09&to=12/3/2027&guest.name=Ada')).toEqual({
    from: '2027-03-09',
    to: '2027-03-12',
    guest: { name: 'Ada' },
  });
  expect(await post('from=2027-03-09&to=2027-03-01&guest.name=Ada')).toMatchObject([
    { path: ['to'], message: 'Leave after you arrive.' },
  ]);
});

it.each([
  ['', { price: 1500 }],
  ['-2', { weight: 1.234 }],
])('a form that is sent before its script runs: %#', (suffix, rendered) => {
  const { name, value, dirName } = show(
    markupOf(`server/handle-a-form-that-is-sent-before-its-script-runs${suffix}`),
  ) as HTMLInputElement;
  const schema = schemaFor({ fields: { [name]: { format: number({ locale: 'de-DE' }) } } });
  const sent = (text: string) =>
    schema['~standard'].validate(new URLSearchParams({ [name]: text, [dirName]: 'ltr' }));
  expect([sent(value), sent('1.500')]).toEqual([{ value: rendered }, { value: { [name]: 1500 } }]);
});

it.each([
  ['IMask', () => import('../manual/migrating/imask'), '123', '123.'],
  ['Maskito', () => import('../manual/migrating/maskito'), '0903202712032027', '09.03.2027 – 12.03.2027'],
  ['Inputmask', () => import('../manual/migrating/inputmask'), 'ab12345', 'AB-12345'],
  ['Cleave', () => import('../manual/migrating/cleave'), '1234.5{Enter}', '$1,234.50'],
])('in place of %s', async (_, load, keys, text) => {
  (await load()).mount(show('<input>') as HTMLInputElement);
  await userEvent.type(theInput(), keys);
  expect(theInput().value).toBe(text);
});
