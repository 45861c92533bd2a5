import { expect, it } from 'vitest';
import { addLanguages, packsFor } from '../../../src/messages/languages.js';
import { say } from '../../../src/messages/say.js';

const said = (key, language) => say(key, { min: '1', max: '9' }, { language });

it('falls back key by key, from a region to its language to English', () => {
  addLanguages(
    { locale: 'pt', messages: { tooLow: 'Mínimo {min}.', tooHigh: 'Máximo {max}.' } },
    { locale: 'pt-pt', messages: { tooLow: 'Introduza {min} ou mais.' } },
  );
  expect(['tooLow', 'tooHigh', 'required'].map((key) => said(key, 'pt-PT'))).toEqual([
    'Introduza 1 ou mais.',
    'Máximo 9.',
    'Enter a value.',
  ]);
  expect(said('tooLow', 'pt-BR')).toBe('Mínimo 1.');
});

it('lets a second pack correct the first, and keeps the rest', () => {
  addLanguages({ locale: 'da', messages: { tooLow: 'Mindst.', tooHigh: 'Højst.' } });
  addLanguages({ locale: 'da', messages: { tooLow: 'Mindst {min}.', tooHigh: undefined } });
  expect([said('tooLow', 'da'), said('tooHigh', 'da')]).toEqual(['Mindst 1.', 'Højst.']);
});

it.each([
  [5],
  [null],
  [''],
  [() => 'Liikaa.'],
  [['Liikaa.']],
  [{ one: 'Liikaa.' }],
  [{ one: 1, other: 'Liikaa.' }],
])('names the key of the sentence %o, and adds no pack', (tooHigh) => {
  const add = () => addLanguages({ locale: 'et', messages: {} }, { locale: 'fi', messages: { tooHigh } });
  expect(add).toThrow(/"messages\.tooHigh" must be a sentence/);
  expect([...packsFor('et'), ...packsFor('fi')]).toEqual([]);
});

it.each([
  [undefined, /"pack"/],
  ['de', /"pack"/],
  [{ locale: 'fi', messages: null }, /"pack"/],
  [{ locale: 'fi_FI', messages: {} }, /"locale" must be a language tag.*fi_FI/],
])('refuses %j as a pack', (pack, complaint) => {
  expect(() => addLanguages(pack)).toThrow(complaint);
});
