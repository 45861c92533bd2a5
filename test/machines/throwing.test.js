import fc from 'fast-check';
import * as fw from 'fieldwright';
import { expect, it } from 'vitest';
import { createActor } from 'xstate';
import { initialContext } from '../../machines/field-context.ts';
import { fieldMachine } from '../../machines/field.ts';
import { toSettings } from '../../src/field/settings.ts';
import { fuzzing } from '../fuzzing.js';
import { outcome, press, shown, typed } from '../typist.js';

const SET_UPS = [
  [
    { format: fw.calculator(fw.number({ locale: 'en-US' })), min: 1, max: 500 },
    [7, 1234],
    fw.number({ locale: 'de' }),
  ],
  [{ format: fw.date({ locale: 'en-US' }), min: '2000-01-01' }, ['2027-03-09'], fw.date({ locale: 'de' })],
  [{ format: fw.mask('##-##') }, ['1234', '9'], fw.mask('#-###')],
  [{ format: fw.text(), protect: fw.protectEnds({ prefix: '> ' }) }, ['> a'], fw.text()],
];

const KEYS = [...'12,+/'].map((text) => ({ type: 'edit.insert', text, source: 'type' }));
const BARE = [
  'focus',
  'blur',
  'commit',
  'autosave',
  'revert',
  'edit.deleteBackward',
  'edit.undo',
  'edit.redo',
];

it("runs the bare chart on, whichever of a format's or a protection's methods throws", () => {
  let thrown = 0;
  const law = ([options, values, other], picks, period) => {
    let [calls, isArmed] = [0, false];
    const failing = (given) =>
      given &&
      Object.fromEntries(
        Object.entries(given).map(([name, member]) => [
          name,
          typeof member !== 'function'
            ? member
            : (...args) => (isArmed && ++calls % period === 0 ? expect.unreachable(name) : member(...args)),
        ]),
      );
    const [first, second] = [options.format, other].map((format) =>
      toSettings({
        ...options,
        format: failing(format),
        protect: failing(options.protect),
        onError: () => thrown++,
      }),
    );
    const events = [
      ...KEYS,
      ...BARE.map((type) => ({ type })),
      ...values.flatMap((value) =>
        ['setValue', 'receive', 'reset', 'edit.pick'].map((type) => ({ type, value })),
      ),
      ...[first, second].map((settings) => ({ type: 'configure', settings })),
      { type: 'edit.step', count: 1 },
      { type: 'edit.insert', text: '3,5', source: 'paste' },
      { type: 'select', anchor: 0, head: 3 },
    ];
    const actor = createActor(fieldMachine, { input: initialContext(first, values[0]) });
    const errors = [];
    actor.subscribe({ error: (error) => errors.push(error.stack) });
    actor.start();
    isArmed = true;
    for (const pick of picks) if (!errors.length) actor.send(events[pick % events.length]);
    expect(errors).toEqual([]);
  };
  const picks = fc.array(fc.nat(200), { minLength: 10, maxLength: 30 });
  fc.assert(
    fc.property(fc.constantFrom(...SET_UPS), picks, fc.integer({ min: 1, max: 7 }), law),
    fuzzing(400),
  );
  expect(thrown).toBeGreaterThan(20);
});

it('keeps the draft and its state when a format gives something unusable', () => {
  const errors = [];
  const inner = fw.number({ locale: 'en-US' });
  const format = {
    ...inner,
    carry: () => ({
      get anchor() {
        throw new Error('No anchor');
      },
    }),
  };
  const field = typed(format, '12←', { onError: (error) => errors.push(error.message) });
  field.commit();
  expect([shown(field), field.getSnapshot().state, errors]).toEqual(['1|2', 'editing', ['No anchor']]);
  expect(outcome(press(field, '→5'))).toBe(125);
});
