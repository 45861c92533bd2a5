import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { root } from './entries.js';
import { blocksIn, fileNameOf, pagesOf, readPage } from './manual.js';
import { programWith } from './program.js';

// Type-checks each ts and tsx block of the manual as a module of its own, and follows each relative link as a
// repository's viewer would.

const pages = ['README.md', ...pagesOf()];
const samples = {};
const faults = [];

const proseOf = (page) => readPage(page).replace(/^```.*?^```/gms, '');

function anchorsOf(page) {
  const slugs = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  const repeats = (slug, at) => slugs.slice(0, at).filter((other) => other === slug).length;
  return slugs.map((slug, at) => (repeats(slug, at) ? `${slug}-${repeats(slug, at)}` : slug));
}

for (const page of pages) {
  // Blank lines in front make the compiler's line numbers the page's.
  for (const { language, code, line } of blocksIn(readPage(page)))
    if (/^tsx?$/.test(language))
      samples[`${root}${page}.samples/${fileNameOf(code) ?? `${line}.${language}`}`] =
        `${'\n'.repeat(line - 1)}${code}\nexport {};`;

  const prose = proseOf(page).replace(/`.*?`/g, '');
  for (const [, link, path, anchor] of prose.matchAll(/\]\((?!\w+:)(([^)#]*)#?([^)]*))/g)) {
    const target = path ? posix.join(posix.dirname(page), path) : page;
    if (!existsSync(root + target) || (anchor && !anchorsOf(target).includes(anchor)))
      faults.push(`${page}: the link to ${link} leads nowhere`);
  }
}

const program = programWith(samples, {
  jsx: ts.JsxEmit.ReactJSX,
  noEmit: true,
  declaration: false,
  types: ['node'],
});
for (const name of Object.keys(samples)) {
  const file = program.getSourceFile(name);
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]) {
    const line = file.getLineAndCharacterOfPosition(start).line + 1;
    faults.push(
      `${name.slice(root.length).replace(/\.md.*/, '.md')}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  }
}

console.log(
  [
    ...faults,
    `${Object.keys(samples).length} samples in ${pages.length} pages, ${faults.length} faults`,
  ].join('\n'),
);
if (faults.length) process.exitCode = 1;
