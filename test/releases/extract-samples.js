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

/** The last heading above a line, as in `type-a-range`. */
function headingAbove(text, line) {
  const prose = text
    .split('\n', line - 2)
    .join('\n')
    .replace(/^```.*?^```/gms, '');
  const [, title] = [...prose.matchAll(/^#+ (.*)/gm)].at(-1);
  return title.toLowerCase().replaceAll("'", '').match(/\w+/g).join('-');
}

/** The code of a checkout's manual. A sample is named after its page, and its live example or else its heading. */
export const samplesOf = (checkout) =>
  ['README.md', ...pagesOf(checkout)].flatMap((page) => {
    const text = readPage(page, checkout);
    return blocksIn(text)
      .filter(({ language }) => /^(tsx?|js|vue|svelte|html)$/.test(language))
      .map(({ language, code, live, line }) => ({
        folder: basename(page, '.md').toLowerCase(),
        name: fileNameOf(code) ?? `${live ?? headingAbove(text, line)}.${language}`,
        code: /^tsx?$/.test(language) ? withExports(code) : code,
      }));
  });
