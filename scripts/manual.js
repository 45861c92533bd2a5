import { readdirSync, readFileSync } from 'node:fs';
import { root } from './entries.js';

/** Every page of the manual, as in `docs/frameworks/react.md`. */
export const pagesOf = (checkout = root) =>
  readdirSync(`${checkout}/docs`, { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`)
    .sort();

export const readPage = (page, checkout = root) => readFileSync(`${checkout}/${page}`, 'utf8');

/** @typedef {{ language: string, live?: string, height?: string, inspect?: true }} Info */

/**
 * Reads what follows a fence, as in `ts live=price inspect`.
 * @type {(info: string) => Info}
 */
export function readInfo(info) {
  const [language, ...words] = info.trim().split(/\s+/);
  return { language, ...Object.fromEntries(words.map((word) => [...word.split('='), true])) };
}

/**
 * A page's code blocks, each with the number of the line that its code starts on.
 * @type {(text: string) => (Info & { code: string, line: number })[]}
 */
export const blocksIn = (text) =>
  [...text.matchAll(/^```(.*)\n([^]*?)^```/gm)].map(({ 1: info, 2: code, index }) => ({
    ...readInfo(info),
    code,
    line: text.slice(0, index).split('\n').length + 1,
  }));

/** A component that another imports has its name in its first line. */
export const fileNameOf = (code) =>
  code
    .match(/^<!-- (\S+\.\w+) -->|^\/\/ (\w+\.ts)\n/)
    ?.slice(1)
    .find(Boolean);

/** The code of a page's first block in a language, or of a later one. */
export function sampleOf(page, language, index = 0) {
  const block = blocksIn(readPage(page)).filter((each) => each.language === language)[index];
  if (!block) throw new Error(`${page} has no ${language} block number ${Number(index) + 1}.`);
  return block.code;
}
