import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { root } from './entries.js';
import { programWith } from './program.js';

// Type-checks each ts and tsx block of the manual as a module of its own, and follows each relative link.

const pages = [
  'README.md',
  ...readdirSync(`${root}docs`, { recursive: true }).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];
const samples = {};
const faults = [];

for (const page of pages) {
  const text = readFileSync(root + page, 'utf8');
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
    // Blank lines in front make the compiler's line numbers the page's.
    const above = '\n'.repeat(text.slice(0, index).split('\n').length);
    samples[`${root}${page}.${index}.${language}`] = `${above}${code}\nexport {};`;
  }
  for (const [, target] of text.replace(/^```.*?^```|`.*?`/gms, '').matchAll(/\]\((?!\w+:|#)([^)#]+)/g))
    if (!existsSync(join(root, dirname(page), target)))
      faults.push(`${page}: the link to ${target} leads nowhere`);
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
