import { extname } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';

const LAYOUT = { printWidth: 10_000, objectWrap: 'collapse' };

const withoutComments = (code, name) =>
  ts
    .createPrinter({ removeComments: true })
    .printFile(ts.createSourceFile(name, code, ts.ScriptTarget.Latest));

/** Freezing exports all of a sample's variables, so it does not matter which of them the manual exports. */
const withoutExports = (code) => code.replace(/^export \{[^}]*\};$|^export (?=const |let )/gm, '');

async function scriptOf(code, name) {
  const laidOut = await format(withoutExports(withoutComments(code, name)), { ...LAYOUT, filepath: name });
  return laidOut.replace(/\n+/g, '\n');
}

/** Markup, which may hold scripts. */
async function pageOf(code) {
  const parts = code.replace(/<!--.*?-->/gs, '').split(/(?<=<script\b[^>]*>)(.*?)(?=<\/script>)/s);
  const tidy = (markup) =>
    markup
      .replaceAll("'", '"')
      .replace(/\s+/g, ' ')
      .replace(/ ?(\/?>|<) ?/g, (_, mark) => mark.at(-1));
  const tidied = parts.map((part, at) => (at % 2 ? scriptOf(part, 'script.ts') : tidy(part)));
  return (await Promise.all(tidied)).join('').trim();
}

/** What is left of a file's text without its comments and its formatting. Two copies have the same fingerprint. */
export async function fingerprintOf(name, code) {
  if (/^\.[jt]sx?$/.test(extname(name))) return scriptOf(code, `script${extname(name)}`);
  return /\.(html|vue|svelte)$/.test(name) ? pageOf(code) : code.trim();
}
