import { build } from 'esbuild';
import { entries, root } from '../entries.js';
import { importSource } from '../import-source.js';

// The files for plain <script> tags. The main one holds the library, and each of the others adds to that copy.

const MAIN = 'fieldwright-element.js';

const OPTIONS = {
  bundle: true,
  minify: true,
  sourcemap: true,
  // A page with no build step has no other build in which to see the warnings.
  define: { 'process.env.NODE_ENV': '"development"' },
  format: 'iife',
  target: 'es2022',
};

const buildAddition = (folder, name, imports, statement) =>
  build({
    ...OPTIONS,
    stdin: {
      contents: `${imports}
        if (!globalThis.fieldwright?.addLanguages) throw new Error('Load ${MAIN} before ${name}.');
        ${statement}`,
      resolveDir: root,
    },
    outfile: `${folder}/${name}`,
  });

/** Writes the main script, the script for `phone`, and one for each language pack, named by its locale. */
export async function buildScriptTags(folder) {
  const [locales, phone] = ['locales', 'phone'].map((name) => JSON.stringify(entries[`fieldwright/${name}`]));
  const packs = Object.entries(await importSource(`export * from ${locales};`)).filter(
    ([, { locale }]) => locale,
  );
  await Promise.all([
    build({
      ...OPTIONS,
      entryPoints: [`${root}scripts/script-tags/main.js`],
      outfile: `${folder}/${MAIN}`,
      globalName: 'fieldwright',
    }),
    buildAddition(
      folder,
      'fieldwright-phone.js',
      `import * as phone from ${phone};`,
      'Object.assign(fieldwright, phone);',
    ),
    ...packs.map(([name, { locale }]) =>
      buildAddition(
        folder,
        `locales/${locale.toLowerCase()}.js`,
        `import { ${name} as pack } from ${locales};`,
        'fieldwright.addLanguages(pack);',
      ),
    ),
  ]);
}
