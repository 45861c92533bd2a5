import { attachSuggestions } from 'fieldwright/dom';
import { expect, it, vi } from 'vitest';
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
