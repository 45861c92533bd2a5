import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';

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
  const pages = readdirSync(join(checkout, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name));
  const files = {};
  for (const page of ['README.md', ...pages]) {
    const text = readFileSync(join(checkout, page), 'utf8');
    const blocks = [...text.matchAll(/^```(tsx?|js|vue|svelte|html)\n(.*?)^```/gms)];
    for (const [index, [, language, code]] of blocks.entries()) {
      // A component that another imports has its name in its first line.
      const name = code.match(/^<!-- (\S+\.\w+) -->/)?.[1] ?? `${index + 1}.${language}`;
      files[`${basename(page, '.md').toLowerCase()}/${name}`] = /^tsx?$/.test(language)
        ? withExports(code)
        : code;
    }
  }
  return files;
}
