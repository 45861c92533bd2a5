import {
  bind,
  boundedProperty,
  createField,
  createForm,
  date,
  fit,
  mask,
  number,
  oneTimeCode,
  persistField,
  restoreField,
} from 'fieldwright';
import { generateScenarios, parseScenarios, runScenario, stringifyScenarios } from 'fieldwright/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { seeded } from '../../seeded.js';
import { focused, press } from '../../typist.js';

const US = { locale: 'en-US' };
const money = (currency, more) => number({ ...US, style: 'currency', currency, ...more });
const format = money('USD');
const submit = (field) => createForm({ fields: { field } }).submit();
const submits = async (field) =>
  [await submit(field), await submit(field)].map(({ ok, values }) => ok && values.field);

/** Types over the value. */
function over(options, keys) {
  const field = focused({ format, ...options });
  field.select(0, field.getSnapshot().text.length);
  return press(field, keys);
}

afterEach(() => vi.restoreAllMocks());

describe('the live value', () => {
  it('follows a valid draft, falls back to the value, and is taken back by Escape', () => {
    const [seen, told] = [[], []];
    const field = over({ value: 2, max: 1000, onLiveValueChange: (value) => told.push(value) }, '');
    field.liveValue$.subscribe((value) => seen.push(value));
    press(field, '5000⌫.⎋');
    field.setValue(7);
    expect(seen).toEqual([2, 5, 50, 500, 2, 500, 2, 7]);
    expect(told).toEqual(seen.slice(1));
  });

  it('stays the same object under new options, as a component gives them at each render', () => {
    const onLiveValueChange = vi.fn();
    const format = { format: ({ name }) => name, parse: (name) => ({ ok: true, value: { name } }) };
    const field = press(focused({ format, onLiveValueChange }), 'a');
    const before = field.getSnapshot();
    field.configure({ validate() {} });
    expect([field.getSnapshot() === before, onLiveValueChange.mock.calls]).toEqual([true, [[{ name: 'a' }]]]);
  });

  it('is what a commit would store: a bound, nothing, or a value that is being saved', () => {
    const live = (...given) => over(...given).getSnapshot().liveValue;
    expect(live({ value: 2, max: 9, outOfRange: 'clamp' }, '50')).toBe(9);
    expect([live({ value: 2 }, '⌫'), live({ value: 2, required: true }, '⌫')]).toEqual([null, 2]);
    expect(live({ value: 2, onCommit: () => new Promise(() => {}) }, '3⏎')).toBe(3);
    expect(live({ value: 2, keepTyped: true }, '3q')).toBe(2);
  });
});

describe('Escape after commits in passing', () => {
  const passing = { value: 2, max: 1000, commitOnValidEdit: true };

  it.each(['5000⎋', '500⎋', '5000⌫⎋'])('says which value %s has kept, and stops one submit', async (keys) => {
    const field = over(passing, keys);
    expect(field.getSnapshot().message).toBe(
      'The earlier value could not be brought back. Check that $500.00 is right.',
    );
    expect(await submits(field)).toEqual([false, 500]);
  });

  it.each(['⎋', '5⌫2⎋', '500⏎⎋', '500⏎q⎋', '5000⎋⎋'])('says nothing after %s', (keys) => {
    expect(over({ ...passing, keepTyped: true }, keys).getSnapshot().message).toBe('');
  });

  it('says nothing of a finished code', () => {
    expect(press(focused({ format: oneTimeCode(4) }), '1234⎋').getSnapshot().message).toBe('');
  });

  it('tells of what an autosave has committed too', () =>
    runScenario({
      id: 'autosave',
      field: { format: ['number', US], value: 2, max: 1000 },
      steps: [
        ['focus', null],
        ['type', '50'],
        ['hold', 0],
        ['type', '0'],
        ['key', 'Escape', { value: 250, message: true }],
      ],
    }));
});

describe('fit', () => {
  it.each([
    [format, 100 / 1.19, 84.03],
    [format, 1.005, 1.01],
    [format, -0.001, 0],
    [format, null, null],
    [money('JPY'), 19.99, 20],
    [money('USD', { minorUnits: true }), 8403.56, 8404],
    [money('USD', { as: 'string' }), 84.0336, '84.03'],
    [money('USD', { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 }), 1.23, 1.25],
    [number({ ...US, as: 'bigint' }), 84.6, 85n],
    [number({ locale: 'de-DE', style: 'percent' }), 0.12345, 0.12],
    [date(US), '2027-03-09', '2027-03-09'],
  ])('gives what is on show: %#', (given, value, fitted) => expect(fit(given, value)).toBe(fitted));

  it('gives a value that shows the same, and that no field warns of', () => {
    const [warn, random] = [vi.spyOn(console, 'warn'), seeded(36)];
    for (const locale of ['en-US', 'de-CH', 'ar-EG', 'hi-IN'])
      for (const currency of ['USD', 'JPY', 'KWD'])
        for (let count = 0; count < 25; count++) {
          const [given, value] = [money(currency, { locale }), random(1e9) / (1 + random(997))];
          expect(createField({ format: given, value: fit(given, value) }).getSnapshot().text).toBe(
            given.format(value),
          );
        }
    expect(warn).not.toHaveBeenCalled();
  });

  it('throws for what cannot be shown', () => {
    expect(() => fit(format, 0 / 0)).toThrow('NaN');
    expect(() => fit(mask('###'), '12')).toThrow('cannot show 12');
  });
});

describe('hidden digits', () => {
  it("are kept in the application's value, and named once for each field", () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const field = createField({ format, value: 1.5 });
    for (const net of [100, 200]) field.setValue(net / 1.19);
    bind(createField({ format }), boundedProperty({ value: 0.125 }));
    createField({ format, value: 0.375 });
    expect(field.getSnapshot()).toMatchObject({ value: 200 / 1.19, message: '' });
    expect(warn.mock.calls.map(([line]) => /value (\S+) .*fit\(\)/.exec(line)[1])).toEqual([
      '84.03361344537815',
      '0.125',
      '0.375',
    ]);
  });

  it('are dropped once the user has been told of them and submits again', async () => {
    const field = createField({ format, value: 19.99 });
    field.configure({ format: money('JPY') });
    expect([(await submit(field)).ok, field.getSnapshot().value]).toEqual([false, 19.99]);
    expect([await submit(field), field.getSnapshot().message]).toEqual([
      { ok: true, values: { field: 20 } },
      '',
    ]);
  });

  it.each(['⎋', '5⎋', '5↶'])('are dropped too if the notice has been ended by %s', async (keys) => {
    const field = focused({ format, value: 19.99 });
    field.configure({ format: money('JPY') });
    expect((await submits(press(field, keys))).at(-1)).toBe(20);
  });

  it('are back with the first format, and a new value of the application keeps its own', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const field = createField({ format, value: 19.99 });
    for (const currency of ['JPY', 'USD']) field.configure({ format: money(currency) });
    expect(await submits(field)).toEqual([19.99, 19.99]);
    field.setValue(0.125);
    expect(await submits(field)).toEqual([0.125, 0.125]);
  });

  it('do not give way to a value that breaks a rule', async () => {
    const field = createField({ format, value: 0.4, min: 0.01 });
    field.configure({ format: money('JPY') });
    expect([...(await submits(field)), field.getSnapshot().value]).toEqual([false, false, 0.4]);
  });
});

describe('an unlikely value', () => {
  const usual = { min: 50, max: 500 };
  const WARNING = 'This is outside the usual range. Check that $1,250.00 is right.';
  const warningAfter = (options, keys) => over({ usual, ...options }, keys).getSnapshot().warning;

  it.each([
    {},
    { strict: true },
    { keepTyped: true },
    { commitOnValidEdit: true },
    { onCommit: async () => {} },
  ])('commits with a warning, and stops one submit, under %o', async (options) => {
    const onNotice = vi.fn();
    const field = over({ usual, onNotice, ...options }, '1250');
    expect(field.getSnapshot()).toMatchObject({ warning: null, message: '' });
    field.blur();
    expect(await submits(field)).toEqual([false, 1250]);
    expect(field.getSnapshot()).toMatchObject({
      warning: WARNING,
      message: WARNING,
      valid: true,
      adjusted: null,
    });
    expect(onNotice).not.toHaveBeenCalled();
  });

  it('stops the submit that commits it, though it was only rounded', async () => {
    const field = over({ usual }, '');
    field.insert('1250.0049', 'paste');
    expect(await submits(field)).toEqual([false, 1250]);
    expect(field.getSnapshot().message).toMatch(/was rounded to \$1,250.00\. This is outside/);
  });

  it('comes back with undo under strict, as a warning and not an error', async () => {
    const field = over({ usual, keepTyped: true }, '1250⏎');
    field.select(0, 9);
    expect(press(field, '60⏎↶').getSnapshot()).toMatchObject({ liveValue: 1250, error: null });
    expect(await submits(field)).toEqual([false, 1250]);
  });

  it('is each end of usual, or what warn says', () => {
    expect(['50⏎', '500⏎', '⌫⏎', '125⏎'].map((keys) => warningAfter({ value: 60 }, keys))).toEqual([
      null,
      null,
      null,
      null,
    ]);
    expect(warningAfter({}, '12.5⏎')).toMatch(/\$12.50/);
    expect(warningAfter({ warn: (value) => value === 1250 && 'Last time it was 125.' }, '1250⏎')).toBe(
      'Last time it was 125.',
    );
    expect(warningAfter({ format: date(US), usual: { max: '2027-12-31' } }, '03092037⏎')).toMatch(
      /03\/09\/2037/,
    );
    expect(warningAfter({ messages: { unusual: 'Really {value}?' } }, '9⏎')).toBe('Really $9.00?');
  });

  it("is never the application's own", async () => {
    const field = over({ usual, value: 1250 }, '⏎');
    field.blur();
    field.setValue(9000);
    expect([field.getSnapshot().warning, ...(await submits(field))]).toEqual([null, 9000, 9000]);
  });

  it('ends at Escape, an edit, a new value or new options, and outlasts an echo, undo and a reload', () => {
    const after = (act) => {
      const field = over({ usual }, '1250⏎');
      return (act(field) ?? field).getSnapshot().warning;
    };
    const ends = [
      (it) => press(it, '⎋'),
      (it) => press(it, '⌫'),
      (it) => it.setValue(900),
      (it) => it.configure({ usual: undefined }),
    ];
    const keeps = [
      (it) => it.setValue(1250),
      (it) => press(it, '⌫↶'),
      (it) => restoreField({ format, usual }, persistField(it)),
    ];
    expect([ends.map(after), keeps.map(after)]).toEqual([ends.map(() => null), keeps.map(() => WARNING)]);
  });

  it('gives way to a property that changes the entry', () => {
    const field = over({ usual }, '');
    const property = boundedProperty({ value: 100 });
    bind(field, property);
    press(field, '⌫⌫⌫⌫⌫⌫1250⏎');
    property.setBounds({ max: 400 });
    expect(field.getSnapshot()).toMatchObject({ value: 400, warning: null, adjusted: { reason: 'clamped' } });
  });

  it("survives a warn that throws, and ignores an application's own members of these names", () => {
    const onError = vi.fn();
    expect(over({ warn: () => JSON.parse('{'), onError }, '5⏎').getSnapshot()).toMatchObject({
      value: 5,
      message: '',
    });
    expect(onError).toHaveBeenCalled();
    expect(over({ warn: true, usual: 'daily', onLiveValueChange: 'x' }, '5⏎').getSnapshot().message).toBe('');
    expect(() => createField({ format, usual: { min: 9, max: 1 } })).toThrow('is above');
  });

  it('is written to a scenario file, and is not autosaved', async () => {
    const { scenarios } = generateScenarios({ format, usual }, { valid: ['1250', '100'] });
    const file = stringifyScenarios(scenarios.slice(0, 4));
    expect(file).toContain('"warning":true');
    const steps = [
      ['focus', null],
      ['type', '1250', { liveValue: 1250, warning: null }],
      ['hold', 0, { value: null, warning: WARNING }],
    ];
    for (const scenario of parseScenarios(
      file + JSON.stringify({ id: 'own', field: scenarios[0].field, steps }),
    ))
      await runScenario(scenario);
  });
});
