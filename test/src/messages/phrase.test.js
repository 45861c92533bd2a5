import { expect, it } from 'vitest';
import { fill } from '../../../src/messages/phrase.js';

it('leaves out an optional part whose slot is empty', () => {
  const sentence = 'It[ “{text}”] became[ {value}] less.';
  expect(fill(sentence, { text: '', value: '0' })).toBe('It became 0 less.');
});

it('takes what it quotes as text, and never as a sentence', () => {
  expect(fill('“{text}” {max}', { text: '[{max}] $&', max: '9' })).toBe('“[{max}] $&” 9');
});

it("chooses a plural form by the language's rules, and else the form for other", () => {
  const sentence = { one: 'one', few: 'few', other: 'other' };
  expect(['21', '22', '25'].map((count) => fill(sentence, { count }, 'ru'))).toEqual(['one', 'few', 'other']);
});

it('isolates a quotation only where directions mix, and never a sentence inside another', () => {
  expect(fill('“{text}”', { text: '-5' })).toBe('“-5”');
  expect(fill('“{text}”', { text: 'שלום' })).toBe('“\u2068שלום\u2069”');
  expect(fill('לא {text}. {message}', { text: '-5', message: 'כן.' })).toBe('לא \u2068-5\u2069. כן.');
});

it('keeps a pasted direction override from turning the rest of the sentence round', () => {
  expect(fill('“{text}” was discarded.', { text: '\u202e12' })).toBe('“\u2068\u202e12\u2069” was discarded.');
});
