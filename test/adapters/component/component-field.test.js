import * as fieldwright from 'fieldwright';
import { expect, it } from 'vitest';
import { ComponentField } from '../../../adapters/component/component-field.js';
import { loadHabits } from '../../habits.js';
import { sampled } from '../../fuzzing.js';

const { card, cardExpiry, date, dateTime, duration, email, iban, list, mask, number, text, time } =
  fieldwright;

it('reads every habit the same with a render after each key, whose options are all new', () => {
  function outcome({ format: [factory, ...args], text: keys }, rendering) {
    const options = () => ({
      format: Object.create(fieldwright[factory](...args)),
      filters: [(change) => change],
      validate: () => null,
      messages: { required: () => 'Needed.' },
    });
    const component = new ComponentField(options(), {});
    const { field } = component;
    field.focus();
    for (const key of keys) {
      field.insert(key);
      if (rendering) component.update(options());
    }
    field.blur();
    return { keys, ...field.getSnapshot() };
  }
  for (const habit of sampled(['habits-typing', 'habits-world'].flatMap(loadHabits)))
    expect(outcome(habit, true)).toEqual(outcome(habit, false));
});

it('does not configure the field for options that say the same', () => {
  const filter = (change) => change;
  const options = () => ({
    format: number(),
    filters: [filter],
    messages: { required: 'Needed.' },
    onChange() {},
    onCommit() {},
    onError() {},
  });
  const component = new ComponentField(options(), {});
  const { settings } = component.runner.context;
  component.update(options());
  expect(component.runner.context.settings).toBe(settings);
  component.update({ ...options(), messages: { required: 'Wanted.' } });
  expect(component.runner.context.settings.messages).toEqual({ required: 'Wanted.' });
});

const FORMATS = {
  number: number(),
  decimal: number({ as: 'string' }),
  date: date(),
  time: time(),
  dateTime: dateTime(),
  duration: duration(),
  mask: mask('##-##'),
  text: text(),
  email: email(),
  card: card(),
  cardExpiry: cardExpiry(),
  iban: iban(),
  list: list(['a', 'b']),
};
const STRANGERS = [true, NaN, {}, [1], new Date(NaN), Symbol('x'), () => {}, Object.create(null)];

it.each(Object.entries(FORMATS))("takes '' as empty and a stranger as an error in %s", (_, format) => {
  for (const value of ['', ...STRANGERS]) {
    const errors = [];
    const options = {
      format,
      onError: (error) => errors.push(error),
      onChange: () => errors.push('changed'),
    };
    const first = new ComponentField({ ...options, value }, {});
    const later = new ComponentField({ ...options, value: null }, {});
    for (const component of [first, later, first, later]) component.update({ ...options, value });
    for (const { field } of [first, later])
      expect(field.getSnapshot()).toMatchObject({ value: null, text: '', valid: value === '' });
    expect(errors).toEqual(value === '' ? [] : [expect.any(TypeError), expect.any(TypeError)]);
  }
});

it('keeps a draft when a stranger arrives, and has the error once the draft is given up', () => {
  const options = { format: number(), onError() {} };
  const component = new ComponentField({ ...options, value: 5 }, {});
  const { field } = component;
  field.focus();
  field.insert('1');
  component.update({ ...options, value: 'five' });
  expect(field.getSnapshot()).toMatchObject({ text: '51', valid: true });
  field.revert();
  expect(field.getSnapshot()).toMatchObject({ text: '', valid: false });
});

it('takes a chosen value whole, even if its text would be read as another', () => {
  const changes = [];
  const format = fieldwright.datePattern('dd/MM/yy');
  new ComponentField({ format, onChange: (day) => changes.push(day) }, {}).choose('1850-03-09');
  expect(changes).toEqual(['1850-03-09']);
});

it.each([
  ['gives another value', (component, options) => component.update({ ...options, value: 50 }), 50],
  ['never takes the change', () => {}, 1],
])('says so when the parent %s', async (_, answer, value) => {
  const options = { format: number({ locale: 'en-US' }), value: 1, echoTimeout: 5 };
  const component = new ComponentField(options, {});
  component.field.setText('70');
  answer(component, options);
  await expect
    .poll(() => component.field.getSnapshot())
    .toMatchObject({ value, adjusted: { text: '70', reason: 'corrected' } });
});
