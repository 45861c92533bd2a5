import { userEvent } from '@testing-library/user-event';
import { createField, type Field } from 'fieldwright';
import { expect, it, vi } from 'vitest';
import { showSample, textOf } from '../support/page';
import { enter, fillIn, show, theInput, typeAt, typeOver } from '../support/person';

it('filters', async () => {
  expect(typeAt((await import('../manual/filters/digits-only')).code, 0, '12x345678')).toBe('123456');

  const { hosts } = await import('../manual/filters/each-line');
  expect(typeAt(hosts, 0, '10.x0')).toBe('10.0');
  expect(hosts.getSnapshot().error?.message).toMatch(/^Finish line 1/);

  const { closeBrackets, noLeadingSpace } = await import('../manual/filters/proposed-text');
  expect(typeAt(createField({ filters: [closeBrackets, noLeadingSpace] }), 0, ' f(x')).toBe('f(x)');

  const { greeting } = await import('../manual/filters/caret');
  greeting.focus();
  greeting.select(8);
  expect([6, 12]).toContain(greeting.getSnapshot().selection.head);

  expect(await import('../manual/filters/unprotected-parts')).toMatchObject({ apples: '3', pears: '2' });
});

it('a filter that reads the proposed entry', async () => {
  const { closeBrackets, noLeadingSpace } = await import('../manual/filters/proposed-entry');
  expect(typeAt(createField({ filters: [closeBrackets, noLeadingSpace] }), 0, ' f(x')).toBe('f(x)');
});

it('a console', async () => {
  show('<textarea></textarea>');
  const { area } = await import('../manual/filters/upper-case-console');
  await userEvent.type(area, 'hi{Enter}');
  expect(area.value).toBe('>>> hi\nHI\n>>> ');
});

it('saving', async () => {
  const fetch = vi.fn(async () => Response.json(40));
  vi.stubGlobal('fetch', fetch);
  const { stock } = await import('../manual/lifecycle/save-with-fetch');
  expect(enter(stock, '42').state).toBe('committing');
  await expect.poll(() => stock.getSnapshot().value).toBe(40);
  expect(fetch).toHaveBeenCalledWith('/stock', expect.objectContaining({ body: '42' }));
});

it('properties', async () => {
  expect((await import('../manual/state/bounded-property')).seats.get()).toBe(5);

  const { start, selected, tie } = await import('../manual/state/index-and-link');
  expect([start.set('2026-04-01').value, selected.set(7).value, tie.closed]).toEqual([
    '2026-03-09',
    1,
    false,
  ]);

  show('<input><button>-</button><button>+</button>');
  const { input, increment } = await import('../manual/spinners/attach-spinner');
  await userEvent.click(increment);
  expect(input.value).toBe('7');

  const { result } = await import('../manual/forms/create-form');
  expect(result).toMatchObject({ ok: false, field: 'from', error: { code: 'required' } });
});

it('rules for blanks', async () => {
  const { line } = await import('../manual/filters/blanks');
  expect(typeAt(line, 0, '1x2')).toBe('12 × item ');
  expect(typeAt(line, 10, 'abcde')).toBe('12 × item ABCD');
});

it('typing', async () => {
  const { value, adjusted, message } = await import('../manual/typing/dropped');
  expect([value, adjusted]).toEqual([5, { text: '5k', reason: 'dropped' }]);
  expect(message).toContain('5k');
});

it('filters in a row', async () => {
  const { coupon } = await import('../manual/filters/limit');
  const reasons: string[] = [];
  coupon.refused$.subscribe(({ message }) => reasons.push(message));
  expect([typeOver(coupon, 'ab 12345').text, reasons[0]]).toEqual(['AB1234', 'Use letters and digits only.']);
});

it('a filter for each line of a text area', async () => {
  await showSample('filters/lines');
  await import('../manual/filters/lines');
  const area = document.querySelector('textarea')!;
  await userEvent.type(area, 'x{Enter}256{Tab}');
  expect([area.value, textOf('p')]).toEqual([
    '10.0.0.1\n192.168.0.1\n25',
    expect.stringMatching(/^Finish line 3/),
  ]);
});

it('a field with filters of your own', async () => {
  const { formula } = await import('../manual/filters/own-filter');
  expect(typeOver(formula, ' g(y')).toMatchObject({ text: 'g(y)', selection: { anchor: 3, head: 3 } });
});

it('a template with a first value', async () => {
  const { order } = await import('../manual/filters/template');
  expect(typeAt(order, 1, '456')).toBe('345 × item AB12');
});

it('a console keeps its history', async () => {
  await showSample('filters/console');
  const { area } = await import('../manual/filters/console');
  await userEvent.type(area, 'echo{Enter}l{Backspace}{Backspace}x');
  expect(area.value).toBe('$ echo\n4\n$ x');
});

it('a limit beside a protected prefix', async () => {
  const { id } = await import('../manual/upgrading/limit-a-text-that-has-a-protected-prefix');
  expect(typeAt(id, 3, '1234567')).toBe('ID-12345');
});

it('rules', async () => {
  const { eggs } = await import('../manual/lifecycle/rules');
  expect(typeOver(eggs, '9\n').message).toBe('Eggs come in boxes of six.');
  expect(typeOver(eggs, '500\n').message).toBe('Enter 120 or less.');
  expect(typeOver(eggs, '⌫\n')).toMatchObject({ value: 12, error: { code: 'required' } });
});

it('policies', async () => {
  const { commit, commitOrRevert, persist, revert } = await import('../manual/lifecycle/policies');
  const leaving = (keys: string) =>
    [commit, commitOrRevert, persist, revert]
      .map((field) => typeOver(field, keys))
      .map(({ text, value }) => `${text} ${value}`);
  expect(leaving('42\t')).toEqual(['42 42', '42 42', '42 7', '7 7']);
  expect(leaving('500\t')).toEqual(['500 42', '42 42', '500 7', '7 7']);
});

it('a display format loses no digits', async () => {
  const { speed } = await import('../manual/lifecycle/display');
  expect([speed.getSnapshot().text, typeOver(speed, '').text]).toEqual(['88 km/h', '88.4672']);
  expect(typeOver(speed, '\t').value).toBe(88.4672);
  expect(typeOver(speed, '⌫\t').text).toBe('not measured');
});

it('a save that corrects, and one that fails', async () => {
  const { stock } = await import('../manual/lifecycle/saving');
  typeOver(stock, '21\n');
  await expect.poll(() => stock.getSnapshot().value).toBe(25);
  typeOver(stock, '900\n');
  await expect.poll(() => stock.getSnapshot().message).toContain('no room for so many');
  expect(stock.getSnapshot()).toMatchObject({ value: 25, text: '900' });
});

it('a note beside an input with no place for messages', async () => {
  await showSample('messages/note');
  await import('../manual/messages/note');
  await fillIn(theInput(), '9000');
  expect(theInput().value).toBe('100');
  await expect.poll(() => textOf('body')).toMatch(/“9,000” was discarded/);
});

it('a notice in a toast', async () => {
  await showSample('messages/toast');
  await import('../manual/messages/toast');
  await fillIn(theInput(), '5k');
  expect(textOf('output')).toMatch(/“5k”.*\(dropped\)$/);
});

it('wording of your own', async () => {
  const { appointment } = await import('../manual/messages/wording');
  expect(typeOver(appointment, '1.1.2031\n').message).toBe('We take bookings until 31/12/2030.');
  expect(typeOver(appointment, '31.4.2027\n').message).toBe('That month has only 30 days.');
});

it('steps and a stepper', async () => {
  const { rate, appointment } = await import('../manual/spinners/steps');
  const { size } = await import('../manual/spinners/stepper');
  const stepped = <T>(field: Field<T>) => {
    typeAt(field, field.getSnapshot().text.length, '');
    field.step(1);
    return field.getSnapshot().value;
  };
  expect([stepped(rate), stepped(appointment), stepped(size)]).toEqual([0.045, '13:15', 512]);
});

it("a spinner's buttons stop at a bound", async () => {
  await showSample('spinners/buttons');
  const { rating, input, increment } = await import('../manual/spinners/buttons');
  await userEvent.click(increment);
  await userEvent.type(input, '{ArrowUp>5/}');
  expect([rating.getSnapshot().value, increment.matches(':disabled, [aria-disabled=true]')]).toEqual([
    10,
    true,
  ]);
});

it('inputs that share a property', async () => {
  await showSample('state/volume');
  const { percent, factor, slider, volume } = await import('../manual/state/volume');
  await fillIn(percent, '75');
  expect([volume.get(), percent.value, factor.value, slider.value]).toEqual([0.75, '75%', '0.75', '0.75']);
});
