import { readFileSync } from 'node:fs';
import {
  card,
  createField,
  createForm,
  date,
  mask,
  number,
  persistField,
  relativeDates,
  restoreField,
} from 'fieldwright';
import { describe, expect, it, vi } from 'vitest';
import { EVERY_FORMAT } from '../formats.js';
import { seeded } from '../seeded.js';
import { focused, press, shown } from '../typist.js';
import { fieldFor, SAMPLES } from './persisted-samples.js';

const US = { locale: 'en-US' };
const USD = { ...US, style: 'currency', currency: 'USD' };
const options = { format: number(USD), value: 5, max: 1000 };
const reloaded = (field, given = options) => restoreField(given, JSON.stringify(persistField(field)));
const submit = (field) => createForm({ fields: { field } }).submit();

// Version 1, as it was first written. Add lines to this file, and never change one.
const FROZEN = readFileSync(new URL('../fixtures/persisted-v1.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describe.each(FROZEN)('the frozen sample of $name', ({ name, saved, expected }) => {
  it('is restored whole', () => {
    const field = restoreField(SAMPLES[name][0], saved);
    const { state, value, error, adjusted, discarded } = field.getSnapshot();
    const said = error?.code ?? adjusted?.reason ?? discarded?.reason ?? null;
    expect([
      state,
      JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}n` : item)),
      shown(field),
      said,
    ]).toEqual(expected);
  });

  it('has the members that are written today, which need a new version to change', () => {
    const names = (data) =>
      JSON.stringify(data)
        .match(/"\w+":/g)
        .sort();
    expect(names(persistField(fieldFor(SAMPLES[name])))).toEqual(names(saved));
  });

  it('is refused when it is cut short anywhere, or has any one character changed', () => {
    const json = JSON.stringify(saved);
    for (let at = 0; at < json.length; at++)
      for (const damaged of [
        json.slice(0, at),
        json.slice(0, at) + (json[at] === '7' ? 8 : 7) + json.slice(at + 1),
      ])
        expect(() => restoreField(SAMPLES[name][0], damaged)).toThrow('The saved field cannot be restored');
    for (const key of Object.keys(saved))
      expect(() => restoreField(SAMPLES[name][0], { ...saved, [key]: undefined })).toThrow(
        'cannot be restored',
      );
  });
});

it('restores what any keys have left in any format, and a submit then does the same', async () => {
  const random = seeded(35);
  for (const [name, format] of EVERY_FORMAT) {
    const keys = [...(format.example ?? '12'), ...'0123459.,k ⌫⌫⏎⎋↶↑←'];
    for (let walk = 0; walk < 6 && !format.sensitive; walk++) {
      const given = { format, keepTyped: walk % 2 === 1 };
      const typed =
        (walk > 3 ? (format.example ?? '') : '') +
        Array.from({ length: random(7) }, () => keys[random(keys.length)]).join('');
      const field = press(focused(given), typed);
      if (!random(3)) field.blur();
      const restored = reloaded(field, given);
      const facts = async (each) => {
        const { value, edited, valid, text } = each.getSnapshot();
        return [name, typed, value, edited, valid, edited && text, await submit(each), await submit(each)];
      };
      expect(await facts(restored)).toEqual(await facts(field));
    }
  }
});

it('stops one submit for a notice, whether the reload comes before that or after', async () => {
  const onNotice = vi.fn();
  const before = reloaded(fieldFor([options, 'k⇥']), { ...options, onNotice });
  expect((await submit(before)).ok).toBe(false);
  const after = reloaded(before, { ...options, onNotice });
  expect([after.getSnapshot().message, (await submit(after)).ok]).toEqual([
    before.getSnapshot().message,
    true,
  ]);
  expect(onNotice).not.toHaveBeenCalled();
});

it('restores a save in flight as one that failed, and a submit tries it again', async () => {
  const onCommit = vi.fn();
  const restored = reloaded(fieldFor([{ ...options, onCommit: () => new Promise(() => {}) }, '↑']), {
    ...options,
    onCommit,
  });
  expect(restored.getSnapshot()).toMatchObject({ value: 5, error: { code: 'timeout' } });
  expect([await submit(restored), onCommit.mock.calls[0][0]]).toEqual([
    { ok: true, values: { field: 6 } },
    6,
  ]);
});

it("keeps the meaning of yesterday's draft, and judges it by today's rules", () => {
  const on = (today) => ({ format: relativeDates(date(US), { today: () => today }) });
  const restored = reloaded(press(focused(on('2027-03-09')), 'tomorrow'), on('2027-03-10'));
  restored.commit();
  expect(restored.getSnapshot().value).toBe('2027-03-10');
  expect(reloaded(fieldFor([options, '↑↑⌫']), { ...options, max: 2 }).getSnapshot().error.code).toBe(
    'tooHigh',
  );
});

it('submits a restored draft that new options have made valid', async () => {
  const restored = reloaded(fieldFor([{ ...options, max: 5 }, '↑⌫⌫⌫0']), { ...options, max: 5 });
  restored.configure({ max: 1000 });
  expect([restored.getSnapshot().state, await submit(restored)]).toEqual([
    'editing',
    { ok: true, values: { field: 50 } },
  ]);
});

it('resets to the first value of its options', () => {
  const restored = reloaded(fieldFor([options, '↑']));
  restored.reset();
  expect(restored.getSnapshot().value).toBe(5);
});

it.each([
  ['currency', number({ ...USD, currency: 'CAD' })],
  ['unit', number({ ...USD, minorUnits: true })],
  ['locale', number({ ...USD, locale: 'de-DE' })],
  ['kind', mask('#')],
  ['maker', { format: String, parse: (text) => ({ ok: true, value: +text }) }],
])('refuses data that was saved under another %s', (_, format) => {
  expect(() => reloaded(createField(options), { format })).toThrow('another format or locale');
});

it("refuses another locale of the field's, and a format of the application's that writes the value otherwise", () => {
  expect(() =>
    reloaded(press(focused({ format: date(), ...US }), '03092027'), { format: date(), locale: 'en-GB' }),
  ).toThrow('another format');
  const own = (scale) => ({
    format: {
      format: (value) => String(value / scale),
      parse: (text) => ({ ok: true, value: text * scale }),
    },
    value: 500,
  });
  expect(() => reloaded(createField(own(1)), own(100))).toThrow('another format');
});

it('takes the same options in another order, data whose keys are reordered, and no data', () => {
  const saved = Object.fromEntries(Object.entries(persistField(fieldFor([options, '↑']))).reverse());
  const format = number({ currency: 'USD', style: 'currency', ...US });
  expect(
    [saved, null, undefined].map((data) => restoreField({ format, value: 1 }, data).getSnapshot().value),
  ).toEqual([6, 1, 1]);
});

it('names a later version, and what is no saved field at all', () => {
  expect(() => restoreField(options, { version: 2 })).toThrow(
    'version 2 is newer than this fieldwright reads (1)',
  );
  for (const other of [5, [], {}, 'null', { value: 5 }])
    expect(() => restoreField(options, other)).toThrow('no version');
});

it('leaves a secret out, and does not put the first value in place of one that was entered', () => {
  const stored = { format: card(), value: '4242424242424242' };
  const changed = fieldFor([stored, '⌫⌫']);
  expect(JSON.stringify({ ...persistField(changed), checksum: '' })).not.toMatch(/42/);
  expect([changed, createField(stored)].map((field) => reloaded(field, stored).getSnapshot().value)).toEqual([
    null,
    stored.value,
  ]);
});

it('throws for an object that its text does not give back', () => {
  const format = { format: ({ name }) => name, parse: (name) => ({ ok: true, value: { name } }) };
  expect(() => persistField(createField({ format, value: { name: 'Ada', id: 7 } }))).toThrow('"toPlain"');
});
