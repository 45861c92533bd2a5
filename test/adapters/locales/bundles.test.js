import { build } from 'esbuild';
import * as locales from 'fieldwright/locales';
import { expect, it } from 'vitest';
import { entries, root } from '../../../scripts/entries.js';

/** The packs whose words are in an application's bundle. */
async function packsIn(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    alias: entries,
    bundle: true,
    packages: 'external',
    format: 'esm',
    charset: 'utf8',
    write: false,
  });
  const holds = (name) =>
    locales[name].messages && outputFiles[0].text.includes(locales[name].messages.custom);
  return Object.keys(locales).filter(holds);
}

it('leaves every pack out of an application that is only in English', async () => {
  const everything = ['', '/dom', '/element', '/react', '/vue', '/phone'].map(
    (path) => `export * from 'fieldwright${path}';`,
  );
  expect(await packsIn(`${everything.join('')} export { addLanguages } from 'fieldwright/locales';`)).toEqual(
    [],
  );
});

it.each(['de', 'zhHant'])('bundles %s and no other pack', async (name) => {
  const application = `import { addLanguages, ${name} } from 'fieldwright/locales'; addLanguages(${name});`;
  expect(await packsIn(application)).toEqual([name]);
});
