import * as locales from 'fieldwright/locales';
import { describe, expect, it } from 'vitest';
import { ENGLISH } from '../../../src/messages/english/index.js';
import { fill } from '../../../src/messages/phrase.js';

const PACKS = Object.entries(locales).filter(([name]) => name !== 'addLanguages');
const SCRIPTS = {
  ar: 'Arab',
  he: 'Hebr',
  hi: 'Deva',
  ja: 'Hira',
  ko: 'Hang',
  ru: 'Cyrl',
  th: 'Thai',
  uk: 'Cyrl',
  zh: 'Han',
  zhHant: 'Han',
};

const formsOf = (sentence) => (typeof sentence === 'string' ? [sentence] : Object.values(sentence));
const slotsOf = (form) => [...form.matchAll(/\{(\w+)\}/g)].map(([, name]) => name).sort();
const optionalOf = (form) => (form.match(/\[.*?\]/g) ?? []).map((part) => slotsOf(part).join()).sort();
const wordsOf = (form) => form.replace(/\{\w+\}/g, ' ').match(/\p{L}+/gu) ?? [];
const triplesOf = (form) =>
  wordsOf(form)
    .map((_, at, all) => all.slice(at, at + 3))
    .filter((run) => run.length === 3)
    .map(String);
const subsetsOf = (names) =>
  names.reduce((all, name) => all.flatMap((some) => [some, [...some, name]]), [[]]);

it('has a pack for each language, named after its locale', () => {
  const names = 'ar de es fr he hi id it ja ko nl pl pt ru sv th tr uk vi zh zh-Hant'.split(' ');
  expect(Object.fromEntries(PACKS.map(([name, { locale }]) => [name, locale]))).toEqual(
    Object.fromEntries(names.map((locale) => [locale.replace('-', ''), locale])),
  );
});

describe.each(PACKS)('%s', (name, pack) => {
  const { locale, messages } = pack;
  const forms = Object.entries(messages).flatMap(([key, sentence]) =>
    formsOf(sentence).map((form) => ({ key, form, english: formsOf(ENGLISH[key]).at(-1) })),
  );

  it('is plain data with every key and no other', () => {
    expect(JSON.parse(JSON.stringify(pack))).toEqual(pack);
    expect(Object.keys(messages).sort()).toEqual(Object.keys(ENGLISH).sort());
  });

  it('has the slots and the optional parts of the English', () => {
    for (const { key, form, english } of forms)
      expect([slotsOf(form), optionalOf(form)], key).toEqual([slotsOf(english), optionalOf(english)]);
  });

  it('has each of its plural forms wherever English counts', () => {
    const categories = new Intl.PluralRules(locale).resolvedOptions().pluralCategories.toSorted();
    for (const [key, sentence] of Object.entries(messages)) {
      const given = typeof sentence === 'string' ? ['other'] : Object.keys(sentence).sort();
      expect(given, key).toEqual(typeof ENGLISH[key] === 'string' ? ['other'] : categories);
    }
  });

  it('leaves nothing in English', () => {
    const script = new RegExp(`\\p{Script=${SCRIPTS[name] ?? 'Latn'}}`, 'u');
    for (const { key, form, english } of forms.filter(({ english }) => wordsOf(english).length)) {
      expect(form, key).not.toBe(english);
      expect(form, key).toMatch(script);
      expect(
        triplesOf(form).filter((run) => triplesOf(english).includes(run)),
        key,
      ).toEqual([]);
    }
  });

  it('is a whole sentence with any optional part left out', () => {
    for (const { key, form, english } of forms)
      for (const absent of subsetsOf(optionalOf(form))) {
        const present = slotsOf(form).filter((slot) => !absent.includes(slot));
        const details = Object.fromEntries(present.map((slot) => [slot, slot === 'message' ? 'X.' : 'X']));
        const said = fill(form, details, locale);
        expect(said, key).not.toMatch(
          /[[\]{}]|^[\s,.]|\s$|\s\s|\s[,.。，،।]|[,，،:：][.。।]|„“|[“«「(（‘]\s*[”»」)）’]|""/,
        );
        // Thai has no full stop.
        if (fill(english, details).endsWith('.') && locale !== 'th') expect(said, key).toMatch(/[.。।]$/);
      }
  });
});
