import { bind, boundedProperty, createField, createForm, number, persistField } from 'fieldwright';
import { fieldLogic, fieldOf } from 'fieldwright/xstate';
import { from, map } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { assign, createActor, initialTransition, sendTo, setup, transition } from 'xstate';
import { seeded } from '../../seeded.js';
import { press, shown } from '../../typist.js';

const OPTIONS = { format: number({ locale: 'en-US' }), value: 5, max: 1000 };

function started(options, actorOptions) {
  const actor = createActor(fieldLogic({ ...OPTIONS, ...options }), { id: 'price', ...actorOptions });
  const emitted = [];
  actor.on('*', (event) => emitted.push(event));
  return { actor: actor.start(), field: fieldOf(actor), emitted };
}

/** A parent that invokes one field, and keeps what it hears. */
function parentOf(options, config, snapshot) {
  const machine = setup({ actors: { price: fieldLogic({ ...OPTIONS, ...options }) } }).createMachine({
    context: { heard: [] },
    invoke: { id: 'price', src: 'price', input: { value: 7 } },
    on: {
      'field.*': { actions: assign({ heard: ({ context, event }) => [...context.heard, event] }) },
      tell: { actions: sendTo('price', ({ event }) => event.event) },
    },
    ...config,
  });
  const parent = createActor(machine, { snapshot }).start();
  const tell = (event) => parent.send({ type: 'tell', event });
  return {
    parent,
    tell,
    field: fieldOf(parent.getSnapshot().children.price),
    heard: () => parent.getSnapshot().context.heard,
  };
}

it('goes through the five states, and is one actor', async () => {
  const [states, actors] = [new Set(), new Set()];
  const { actor, field } = started(
    { onCommit: async () => {} },
    { inspect: ({ actorRef }) => actors.add(actorRef) },
  );
  actor.subscribe((snapshot) => states.add(snapshot.value));
  field.focus();
  press(field, '000⎋0⏎');
  expect(actor.getSnapshot().matches('committing')).toBe(true);
  await Promise.resolve();
  expect([...states]).toEqual(['idle', 'editing', 'invalid', 'reverted', 'committing']);
  expect([actor.getSnapshot().value, field.getSnapshot().value, [...actors]]).toEqual(['idle', 50, [actor]]);
  expect(fieldOf(actor)).toBe(field);
});

it('does what a field of createField does, under random calls', () => {
  const random = seeded(35);
  const keys = [...'0123456789k.,-⌫⌫⏎⎋↶↷↑←'];
  for (let walk = 0; walk < 60; walk++) {
    const options = {
      keepTyped: !!random(2),
      policy: ['COMMIT', 'COMMIT_OR_REVERT', 'PERSIST', 'REVERT'][random(4)],
      onCommit() {},
    };
    const [{ actor, field }, plain] = [started(options), createField({ ...OPTIONS, ...options })];
    for (let step = 0; step < 30; step++) {
      const [key, type] = [
        keys[random(keys.length)],
        ['focus', 'blur', 'commit', 'revert', 'reset'][random(20)],
      ];
      if (type) actor.send({ type });
      if (type) plain[type]();
      else [field, plain].forEach((each) => press(each, key));
      expect(field.getSnapshot()).toEqual(plain.getSnapshot());
      expect(actor.getSnapshot().value).toBe(plain.getSnapshot().state);
    }
  }
});

it('emits a commit and then its notice, and a reset that changes the value', () => {
  const onNotice = vi.fn();
  const { field, emitted } = started({ onNotice });
  field.focus();
  press(field, 'k0⏎');
  field.setValue(9);
  field.reset();
  expect(emitted).toEqual([
    { type: 'field.commit', id: 'price', value: 50 },
    { type: 'field.notice', id: 'price', ...onNotice.mock.calls[0][0], reason: 'dropped', text: '5k0' },
    { type: 'field.commit', id: 'price', value: 5 },
  ]);
});

it('emits only a value that has been saved', async () => {
  const { field, emitted } = started({
    onCommit: async (value) => (value > 100 ? Promise.reject() : value + 1),
  });
  for (const text of ['500', '20']) {
    field.setText(text);
    await new Promise((resolve) => setTimeout(resolve));
  }
  expect(emitted.filter(({ type }) => type === 'field.commit').map(({ value }) => value)).toEqual([21]);
});

describe('as a child', () => {
  it('takes its first value from its input, and events from its parent', () => {
    const onCommit = vi.fn();
    const { field, tell, heard } = parentOf({ onCommit });
    expect(field.getSnapshot().text).toBe('7');
    tell({ type: 'edit.setText', text: '42' });
    tell({ type: 'reset' });
    expect(heard().map(({ id, value }) => `${id} ${value}`)).toEqual(['price 42', 'price 7']);
    expect(onCommit).toHaveBeenCalledOnce();
  });

  it('reports a value of the wrong kind, and carries on', () => {
    const onError = vi.fn();
    const { field, tell } = parentOf({ onError });
    tell({ type: 'setValue', value: 'many' });
    expect([field.getSnapshot().value, onError.mock.calls[0][0].message]).toEqual([
      7,
      expect.stringContaining('"value"'),
    ]);
    tell({ type: 'setValue', value: 3 });
    expect(field.getSnapshot().value).toBe(3);
  });

  it('can be answered by its parent at once', () => {
    const round = sendTo('price', ({ event }) => ({ type: 'setValue', value: Math.round(event.value) }));
    const { field } = parentOf({}, { on: { 'field.commit': { actions: round } } });
    field.setText('2.6');
    expect(field.getSnapshot().text).toBe('3');
  });

  it('is disposed with its parent, which aborts its save', () => {
    let signal;
    const { parent, field } = parentOf({ onCommit: (_, call) => new Promise(() => ({ signal } = call)) });
    const complete = vi.fn();
    field.subscribe({ complete });
    field.setText('1');
    parent.stop();
    expect([signal.aborted, complete.mock.calls.length]).toEqual([true, 1]);
  });

  it('can be disposed alone', () => {
    const { field, tell, heard } = parentOf();
    field.dispose();
    tell({ type: 'edit.setText', text: '42' });
    expect([field.getSnapshot().value, heard()]).toEqual([7, []]);
  });

  it('is spawned once for each row', () => {
    const spawnRows = ({ spawn }) => ({
      rows: [1, 2].map((value) => spawn('row', { id: `row ${value}`, input: { value } })),
    });
    const machine = setup({ actors: { row: fieldLogic(OPTIONS) } }).createMachine({ context: spawnRows });
    const before = createActor(machine).start();
    fieldOf(before.getSnapshot().context.rows[1]).setText('20');
    const after = createActor(machine, {
      snapshot: JSON.parse(JSON.stringify(before.getPersistedSnapshot())),
    }).start();
    expect(after.getSnapshot().context.rows.map((row) => fieldOf(row).getSnapshot().value)).toEqual([1, 20]);
  });

  it("is in its parent's persisted snapshot, as persistField gives it", () => {
    const { parent, field } = parentOf();
    field.focus();
    press(field, '000←');
    const saved = JSON.parse(JSON.stringify(parent.getPersistedSnapshot()));
    expect(saved.children.price.snapshot).toEqual(persistField(field));
    const restored = parentOf({}, {}, saved).field;
    expect([shown(restored), restored.getSnapshot().state]).toEqual(['7,00|0', 'invalid']);
  });

  it('tells its parent of a restored notice that nobody had heard of, once', () => {
    const first = parentOf();
    first.field.focus();
    press(first.field, 'k');
    const second = parentOf({}, {}, first.parent.getPersistedSnapshot());
    expect(second.heard().map(({ type, text }) => [type, text])).toEqual([['field.notice', '7k']]);
    expect(parentOf({}, {}, second.parent.getPersistedSnapshot()).heard()).toHaveLength(1);
  });
});

it('starts empty from a snapshot that it cannot restore, and says why', () => {
  const onError = vi.fn();
  const snapshot = persistField(createField({ format: number({ locale: 'de-DE' }), value: 1.5 }));
  expect(started({ onError }, { snapshot }).field.getSnapshot()).toMatchObject({
    state: 'idle',
    value: null,
  });
  expect(onError.mock.calls[0][0].message).toContain('another format or locale');
});

it('keeps the calls that are made before it starts', () => {
  const actor = createActor(fieldLogic(OPTIONS));
  const [field, property] = [fieldOf(actor), boundedProperty({ value: 8, max: 9 })];
  field.configure({ min: 2 });
  bind(field, property);
  actor.start();
  expect(field.getSnapshot().value).toBe(8);
  expect(['1', '10', '3'].map((text) => (field.setText(text), field.getSnapshot().valid))).toEqual([
    false,
    false,
    true,
  ]);
  expect(property.get()).toBe(3);
});

it('gives the draft to a submit that is made from inside its own notification', async () => {
  const { actor, field } = started();
  const form = createForm({ fields: { price: field } });
  field.focus();
  let result;
  const { unsubscribe } = actor.subscribe(() => (unsubscribe(), (result = form.submit())));
  field.insert('0');
  expect(await result).toEqual({ ok: true, values: { price: 50 } });
});

it('holds no submit up after a setValue that its format has copied', async () => {
  const format = {
    format: ({ n }) => `${n}`,
    parse: (n) => ({ ok: true, value: { n } }),
    adopt: (value) => ({ ...value }),
  };
  const { field } = started({ format, value: null, max: undefined });
  field.setValue({ n: 1 });
  expect(await createForm({ fields: { field } }).submit()).toEqual({ ok: true, values: { field: { n: 1 } } });
});

it('has no effects in a pure transition', () => {
  const onCommit = vi.fn();
  const logic = fieldLogic({ ...OPTIONS, onCommit });
  const [next] = transition(logic, initialTransition(logic)[0], { type: 'edit.setText', text: '1' });
  expect([next.value, onCommit.mock.calls]).toEqual(['committing', []]);
});

it('names a wrong option, input or actor', () => {
  expect(() => fieldLogic({ policy: 'KEEP' })).toThrow('"policy"');
  expect(() => fieldOf(undefined)).toThrow('needs an actor of fieldLogic()');
  expect(() => fieldOf(createActor(fieldLogic(OPTIONS), { input: { value: 'x' } }))).toThrow('does not suit');
});

it("lets RxJS's from take a field and a property", () => {
  const [field, property, seen] = [createField(OPTIONS), boundedProperty({ value: 1, max: 3 }), []];
  from(field)
    .pipe(map(({ text }) => text))
    .subscribe((text) => seen.push(text));
  from(property.readonly()).subscribe((value) => seen.push(value));
  const { unsubscribe } = property.subscribe((value) => seen.push(-value));
  field.setValue(6);
  unsubscribe();
  property.set(9);
  expect(seen).toEqual(['5', 1, -1, '6', 3]);
});
