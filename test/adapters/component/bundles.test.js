import { expect, it } from 'vitest';
import { bundle } from '../../browser/serve.js';

const FILES = ['number/engine', 'number/register', 'number/currency', 'mask/mask', 'date/engine'];

/** The formats' files that an application's bundle has code of. */
async function filesIn(contents) {
  const code = await bundle(contents, { format: 'esm', external: ['react', 'react-dom', 'vue'] });
  return FILES.filter((file) => code.includes(`// src/formats/${file}.ts`));
}

it.each(
  ['react', 'vue'].flatMap((entry) => [
    [entry, 'MaskInput', ['mask/mask']],
    [entry, 'DateInput', ['date/engine']],
    [entry, 'NumberInput', ['number/engine', 'number/register', 'number/currency']],
    [entry, 'FieldInput', ['number/engine']],
  ]),
)("bundles %s's %s with only the formats that it can use", async (entry, name, files) => {
  expect(await filesIn(`export { ${name} } from 'fieldwright/${entry}';`)).toEqual(files);
});
