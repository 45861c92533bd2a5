// @vitest-environment jsdom
import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useActor, useSelector } from '@xstate/react';
import {
  boundedProperty,
  createField,
  createForm,
  mask,
  number,
  persistField,
  restoreField,
} from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { fieldLogic, fieldOf } from 'fieldwright/xstate';
import { Activity, createElement as h, StrictMode, useCallback } from 'react';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(cleanup);
const format = number({ locale: 'en-US' });

function Price({ got, ...options }) {
  const [snapshot, , actor] = useActor(fieldLogic({ format, max: 100, ...options }));
  const field = fieldOf(actor);
  const value = useSelector(field, (all) => all.value);
  got?.(field);
  const ref = useCallback((input) => attach(input, field), [field]);
  return h('p', {}, h('input', { ref, autoFocus: true }), h('output', {}, `${snapshot.value} ${value}`));
}
const status = () => screen.getByRole('status').textContent;

it('runs under useActor and useSelector in Strict Mode, with its logic made in each render', async () => {
  const onCommit = vi.fn(async () => {});
  render(h(StrictMode, {}, h(Price, { onCommit })));
  await userEvent.keyboard('420');
  expect(status()).toBe('invalid null');
  await userEvent.keyboard('{Backspace}{Enter}');
  expect([status(), onCommit.mock.calls.length]).toEqual(['idle 42', 1]);
});

it('is paused in a hidden Activity, holds no submit up, and hears of its save when it shows again', async () => {
  let field, finish;
  const props = {
    got: (made) => (field = made),
    onCommit: () => new Promise((resolve) => (finish = resolve)),
  };
  const page = (mode) => h(Activity, { mode }, h(Price, props));
  const { rerender } = render(page('visible'));
  await userEvent.keyboard('7{Enter}');
  rerender(page('hidden'));
  await act(async () => finish());
  expect(await createForm({ fields: { field } }).submit()).toBeDefined();
  rerender(page('visible'));
  expect(status()).toBe('idle 7');
  await userEvent.type(screen.getByRole('textbox'), '1');
  expect(status()).toBe('editing 7');
});

it('lets useSelector take a property', () => {
  const seats = boundedProperty({ value: 1, max: 3 });
  const Seats = () =>
    h(
      'output',
      {},
      useSelector(seats, ({ value }) => value),
    );
  render(h(Seats));
  act(() => void seats.set(9));
  expect(status()).toBe('3');
});

const inputWith = (props) => render(h('input', props)).container.firstChild;

it.each([{ type: 'password' }, { autoComplete: 'billing cc-csc' }, { autoComplete: 'one-time-code' }])(
  'persists nothing of an input with %j',
  async (props) => {
    const [input, field] = [inputWith(props), createField({ format: mask('###') })];
    const detach = attach(input, field);
    await userEvent.type(input, '737{Enter}');
    detach();
    expect(Object.keys(persistField(field))).toEqual(['version', 'status', 'secret', 'checksum']);
  },
);

it('restores the caret into an input that has focus, and an emptied field over a rendered value', async () => {
  const before = createField({ format, value: 5 });
  before.focus();
  before.insert('678');
  before.select(3);
  attach(inputWith({ autoFocus: true }), restoreField({ format }, persistField(before)));
  await userEvent.keyboard('0');
  expect(document.activeElement.value).toBe('56,078');

  before.setText('');
  before.commit();
  const input = inputWith({ defaultValue: '5' });
  attach(input, restoreField({ format }, persistField(before)));
  expect(input.value).toBe('');
});
