import { basename } from 'node:path';
import ts from 'typescript';
import { blocksIn, fileNameOf, pagesOf, readPage } from '../../scripts/manual.js';

const namesIn = (name) =>
  ts.isIdentifier(name)
    ? [name.text]
    : name.elements.flatMap((each) => (each.name ? namesIn(each.name) : []));

/** Exports the variables that a sample keeps to itself, so that a program can look at them. */
function withExports(code) {
  const names = ts
    .createSourceFile('sample.tsx', code, ts.ScriptTarget.Latest)
    .statements.filter((statement) => ts.isVariableStatement(statement) && !statement.modifiers)
    .flatMap(({ declarationList }) => declarationList.declarations.flatMap(({ name }) => namesIn(name)));
  return names.length ? `${code}\nexport { ${names.join(', ')} };\n` : code;
}

/** The code of a checkout's manual, by file name: `dates/2.ts` is the second sample of `dates.md`. */
export function samplesOf(checkout) {
  const files = {};
  for (const page of ['README.md', ...pagesOf(checkout)]) {
    const blocks = blocksIn(readPage(page, checkout)).filter(({ language }) =>
      /^(tsx?|js|vue|svelte|html)$/.test(language),
    );
    for (const [index, { language, code }] of blocks.entries()) {
      const name = fileNameOf(code) ?? `${index + 1}.${language}`;
      files[`${basename(page, '.md').toLowerCase()}/${name}`] = /^tsx?$/.test(language)
        ? withExports(code)
        : code;
    }
  }
  return files;
}
