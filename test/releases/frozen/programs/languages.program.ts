import { createField, date, readable, text, type Format, type Messages } from 'fieldwright';
import { addLanguages, de } from 'fieldwright/locales';
import { expect, it } from 'vitest';
import { enter } from '../support/person';

it('adding packs', async () => {
  const { betrag } = await import('../manual/languages/add-packs');
  expect(enter(betrag, '9000').message).toContain('Geben Sie höchstens 5.000,00\u00a0€ ein.');
});

it('replacing messages', async () => {
  const { termin } = await import('../manual/languages/replace-messages');
  expect(enter(termin, '01012031').message).toBe('„01.01.2031“ wurde verworfen. Spätestens 31.12.2030.');
});

it("a date's messages are translated wherever they are spread, unless they are replaced", () => {
  addLanguages(de);
  const format = date({ locale: 'de-DE' });
  const said = (options: { format?: Format<string>; messages?: Messages }) =>
    createField({ format, value: '2026-01-01', min: '2026-03-09', ...options }).getSnapshot().error?.message;
  const german = said({});
  expect(german).toMatch(/^Geben Sie .*09\.03\.2026/);
  expect(said({ format: { ...format, messages: { ...format.messages, syntax: 'Nein.' } } })).toBe(german);
  expect(said({ messages: { ...format.messages } })).toBe(german);
  expect(said({ messages: { ...format.messages, tooLow: 'Ab {min}.' } })).toBe('Ab 09.03.2026.');
  expect(said({ messages: { tooLow: 'Enter {min} or later.' } })).toBe('Enter 09.03.2026 or later.');
});

it("a format's own locale is the language of its messages", () => {
  addLanguages(de);
  const format: Format<string> = { locale: 'de', format: String, parse: (entry) => readable(entry) };
  expect(createField({ format, required: true }).getSnapshot().error?.message).toMatch(/^Geben Sie/);
});

it('each field speaks the language of its format', async () => {
  const { german, japanese, arabic } = await import('../manual/languages/packs');
  expect([german, japanese, arabic].map((field) => enter(field, '9000').message)).toEqual([
    'Geben Sie höchstens 5.000,00\u00a0€ ein.',
    expect.stringMatching(/￥5,000.*以下/),
    expect.stringMatching(/أدخل.*٥٬٠٠٠/),
  ]);
});

it('correcting a pack and adding a language', async () => {
  await import('../manual/languages/own-pack');
  expect(createField({ locale: 'de', value: 9, max: 5 }).getSnapshot().message).toBe('Gib höchstens 5 ein.');
  expect(createField({ locale: 'fi', format: text(), required: true }).getSnapshot().error?.message).toBe(
    'Anna arvo.',
  );
});
