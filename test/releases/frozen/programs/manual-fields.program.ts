import { userEvent } from '@testing-library/user-event';
import { createField } from 'fieldwright';
import { expect, it, vi } from 'vitest';
import { enter, show, typeAt } from '../support/person';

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
