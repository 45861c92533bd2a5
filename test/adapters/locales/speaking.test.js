// @vitest-environment jsdom
import * as fw from 'fieldwright';
import { attach } from 'fieldwright/dom';
import 'fieldwright/element';
import { addLanguages, ar, de, fr, he, ja, pl, pt, ru, sv, zh, zhHant } from 'fieldwright/locales';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { EVERY_FORMAT } from '../../formats.js';
import { sampled } from '../../fuzzing.js';
import { pasted, press, typed } from '../../typist.js';

addLanguages(ar, de, fr, he, ja, pl, pt, ru, zh, zhHant);
afterEach(() => document.body.replaceChildren());

const { createField, date, number, text } = fw;
const euros = number({ locale: 'de-DE', style: 'currency', currency: 'EUR' });
const errorOf = (field) => field.getSnapshot().error.message;
const left = (field) => (field.blur(), field.getSnapshot().message.replaceAll('\u00a0', ' '));

/** A field that is missing its value, on an input inside an element with this `lang`. */
function missingIn(lang, options) {
  const input = document.createElement('input');
  const around = document.body.appendChild(Object.assign(document.createElement('div'), { lang }));
  const field = createField({ required: true, ...options });
  attach(around.appendChild(input), field);
  return { field, input, around };
}

describe('the language of a field', () => {
  it.each([
    ['de-AT', 'Geben Sie einen Wert ein.'],
    ['DE', 'Geben Sie einen Wert ein.'],
    ['de-CH-u-nu-latn', 'Geben Sie einen Wert ein.'],
    ['pt-BR', 'Insira um valor.'],
    ['zh-CN', '请输入一个值。'],
    ['zh-TW', '請輸入一個值。'],
    ['zh-HK', '請輸入一個值。'],
    ['zh-Hans-HK', '请输入一个值。'],
    ['iw', 'יש להזין ערך.'],
    ['fi', 'Enter a value.'],
    ['xx', 'Enter a value.'],
    ['de_DE!', 'Enter a value.'],
  ])('follows lang="%s"', (lang, said) => {
    expect(errorOf(missingIn(lang).field)).toBe(said);
  });

  it("is its own locale, else its format's, else its element's", () => {
    const said = (options) => errorOf(missingIn('fr', options).field);
    expect(said({ format: euros, locale: 'pt' })).toMatch(/^Insira um valor/);
    expect(said({ format: euros })).toMatch(/^Geben Sie einen Wert ein/);
    expect(said({ format: number({ locale: 'en-GB' }) })).toMatch(/^Enter a value/);
    expect(said({ format: number() })).toMatch(/^Saisissez une valeur/);
  });

  it("catches up with the page's lang on focus", () => {
    const { field, input, around } = missingIn('fr');
    around.lang = 'de';
    input.focus();
    expect(errorOf(field)).toBe('Geben Sie einen Wert ein.');
  });

  it('takes in a pack that is added later', () => {
    const field = pasted(number({ locale: 'sv' }), '9', { max: 5 });
    expect(errorOf(field)).toBe('Enter 5 or less.');
    addLanguages(sv);
    field.insert('9');
    expect(errorOf(field)).toBe('Ange högst 5.');
  });

  it.each([
    'mask="###"',
    'format="card"',
    'format="email"',
    'format="duration"',
    'format="oneTimeCode"',
    'format="time"',
    '',
  ])('follows the locale attribute of an element with %s', (attributes) => {
    const warnings = vi.spyOn(console, 'warn');
    onTestFinished(() => warnings.mockRestore());
    document.body.innerHTML = `<div lang="fr"><fieldwright-input required locale="de" ${attributes}>`;
    const element = document.querySelector('fieldwright-input');
    expect(errorOf(element.field)).toMatch(/^Geben Sie/);
    element.setAttribute('locale', 'pt');
    expect(errorOf(element.field)).toMatch(/^Insira/);
    element.removeAttribute('locale');
    element.focus();
    expect(errorOf(element.field)).toMatch(/^Saisissez/);
    expect(warnings).not.toHaveBeenCalled();
  });

  it("names the element's buttons, unless the page does", () => {
    document.body.innerHTML =
      '<div lang="de"><fieldwright-input format="number" step="1" spinner decrement-label="Weniger">';
    const buttons = document.querySelector('fieldwright-input').shadowRoot.querySelectorAll('button');
    expect([...buttons].map((button) => button.getAttribute('aria-label')).sort()).toEqual([
      'Erhöhen',
      'Weniger',
    ]);
  });
});

describe('a message', () => {
  it('does not mix languages when the locale changes after a discard', async () => {
    const field = typed(number({ locale: 'en-US' }), '500', { max: 100 });
    const form = fw.createForm({ fields: { field } });
    field.blur();
    await form.submit();
    field.configure({ locale: 'de' });
    expect(field.getSnapshot().message).toMatch(/„500“/);
    expect(field.getSnapshot().message).not.toMatch(/Enter/);
    expect((await form.submit()).ok).toBe(true);
  });

  it("has the plurals of its format's language", () => {
    addLanguages({
      locale: 'lv',
      messages: { 'date.monthLength': { zero: '{last} dienu', other: '{last} dienas' } },
    });
    const said = (entry) => errorOf(pasted(date({ locale: 'lv' }), entry));
    expect(['30.02.2026', '31.04.2026'].map(said)).toEqual(['28 dienas', '30 dienu']);
  });

  it("is in the field's language on the server", () => {
    const { issues } = fw.schemaFor({ format: euros, max: 5000 })['~standard'].validate('9000');
    expect(issues[0].message).toBe('Geben Sie höchstens 5.000,00\u00a0€ ein.');
  });

  it('is German throughout for a German discard', () => {
    expect(left(typed(euros, '9000', { max: 5000 }))).toBe(
      'Ihre Eingabe „9.000 €“ wurde verworfen. Geben Sie höchstens 5.000,00 € ein.',
    );
  });

  it('is whole where it may not quote a secret', () => {
    const format = { ...euros, sensitive: true };
    expect(left(typed(format, '9000', { max: 5000 }))).toMatch(/^Ihre Eingabe wurde verworfen\. Geben/);
  });

  it.each([
    ['pl', 1, 'Wpisz najwyżej 1 znak.'],
    ['pl', 3, 'Wpisz najwyżej 3 znaki.'],
    ['pl', 12, 'Wpisz najwyżej 12 znaków.'],
    ['ru', 21, 'Введите не более 21 символа.'],
    ['ar', 3, 'استخدم \u20683\u2069 أحرف كحد أقصى.'],
    ['ar', 11, 'استخدم \u206811\u2069 حرفًا كحد أقصى.'],
  ])('counts in %s to %i', (locale, maxLength, said) => {
    expect(errorOf(pasted(text({ maxLength }), 'x'.repeat(30), { locale }))).toBe(said);
  });

  it.each(['ar', 'he'])('isolates what it quotes in %s', (locale) => {
    const said = left(pasted(text({ pattern: /\d+/, example: '1-2' }), '-5!', { locale }));
    expect([...said.matchAll(/\u2068(.*?)\u2069/g)].map(([, quoted]) => quoted)).toEqual(['-5!', '1-2']);
  });

  it('gives way to a replacement for its general key, and first to one for its own', () => {
    const said = (entry, messages) => errorOf(pasted(date({ locale: 'de' }), entry, { messages }));
    const messages = { syntax: 'Falsch: {message}', 'date.monthLength': 'Nur {count} Tage.' };
    expect(said('30.02.2026', messages)).toBe('Nur 28 Tage.');
    expect(said('2026-13-01', messages)).toMatch(/^Falsch: Geben Sie einen Monat von 1 bis 12 ein/);
    expect(left(typed(euros, '9', { max: 5, messages: { tooHigh: 'Zu viel.' } }))).toBe(
      'Ihre Eingabe „9 €“ wurde verworfen. Zu viel.',
    );
  });
});

describe('in Japanese, no English is left', () => {
  // The entries have no two letters in a row, so any word in a message is the library's.
  const ENTRIES = [
    'x',
    '?!',
    '1',
    '0',
    '1.23456',
    '10.000',
    '5k',
    '9'.repeat(40),
    '2026-02-30',
    '2026-13-01',
    '25:61',
    '1/0',
    '1 3/2',
    '(1+',
    '1)',
    '1.2.3.400',
    '01.2.3.4',
    'a@b@c',
    'a b',
    '4242424242424241',
    '13/30',
    '+999',
    '2026-03-08T02:30',
    '2026-11-01T01:30',
    '2026-03-09T10:00:00Z',
  ];
  const ENGLISH_WORDS = /\b(enter [a-z]|use|the|this|that|your|was|is|be|or|and|as|at|to|of|in|with)\b/i;
  const SUBJECTS = [
    ...EVERY_FORMAT.filter(([name]) => !/ [a-z]{2}-/.test(name) || name.endsWith('ja-JP')).map(
      ([name, format]) => [name, { format }],
    ),
    ['calculator', { format: fw.calculator(number()) }],
    ['relativeDates', { format: fw.relativeDates(date()), max: '2000-01-01' }],
    ['zonedDateTime', { format: fw.zonedDateTime({ timeZone: 'America/New_York' }) }],
    ['showLast', { format: fw.showLast(fw.mask('####-####')) }],
    ['strict', { format: number({ maximumFractionDigits: 2 }), strict: true, min: 1 }],
    ['clamp', { format: number(), max: 0, outOfRange: 'clamp' }],
    ['textLimit', { textLimit: 3 }],
    ['maxLength', { filters: [fw.maxLength(2)] }],
    ['truncation', { filters: [fw.maxLength(2, { overflow: 'truncate' })] }],
    ['digitLimits', { format: number(), filters: [fw.digitLimits({ integer: 2, fraction: 2 })] }],
    ['couldBecome', { filters: [fw.couldBecome(fw.ipv4())] }],
    ['allowCharacters', { filters: [fw.allowCharacters('01')] }],
  ];

  it.each([
    ['required', ''],
    ['format="number" minlength="3"', '1'],
    ['format="number" max="5"', '9'],
  ])('in the element with %s', (attributes, keys) => {
    document.body.innerHTML = `<div lang="ja"><fieldwright-input ${attributes}>`;
    const element = document.querySelector('fieldwright-input');
    element.focus();
    press(element.field, `${keys}⏎`);
    expect(element.validationMessage).toMatch(/^\P{Script=Latin}+してください。$/u);
  });

  it.each(sampled(SUBJECTS))('in %s', (_, options) => {
    const said = new Set();
    const field = createField({ ...options, locale: 'ja' });
    for (const entry of ENTRIES)
      for (const enter of [() => field.insert(entry, 'paste'), () => press(field, entry)]) {
        field.reset();
        field.focus();
        enter();
        const { message, error, refusal } = field.getSnapshot();
        for (const one of [message, error?.message, refusal?.message, left(field)]) if (one) said.add(one);
      }
    expect(said.size).toBeGreaterThan(0);
    const isJapanese = (one) => /^= |\p{Script=Hiragana}/u.test(one) && !ENGLISH_WORDS.test(one);
    expect([...said].filter((one) => !isJapanese(one))).toEqual([]);
  });
});
