import assert from 'node:assert/strict';
import { build } from 'esbuild';

const FRAMEWORKS = ['react', 'react-dom', 'react-hook-form', 'vue', '@angular/core', '@angular/forms'];
const EXTRAS =
  /inspector|persistence|testing|scenarios|locales|element|libphonenumber|dagre|papaparse|internationalized|formats\/(date|mask)\//;

/** What a program takes from the package, with the frameworks that its bundle may then ask for. */
const PROGRAMS = [
  [`export { attach } from 'fieldwright/dom'`, []],
  [`export { useField, FieldInput, NumberInput } from 'fieldwright/react'`, ['react', 'react-dom']],
  [`export * from 'fieldwright/react-hook-form'`, ['react', 'react-dom', 'react-hook-form']],
  [`export { useField, FieldInput, NumberInput } from 'fieldwright/vue'`, ['vue']],
  [`export { FieldDirective } from 'fieldwright/angular'`, ['@angular/core', '@angular/forms']],
];

async function bundle(folder, contents) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    external: FRAMEWORKS,
  });
  const [{ inputs, imports }] = Object.values(metafile.outputs);
  return {
    files: Object.keys(inputs).filter((file) => file.includes('node_modules') && inputs[file].bytesInOutput),
    frameworks: imports.map(({ path }) => path),
  };
}

/** A bundle holds only what it uses. */
export async function checkBundles(folder) {
  for (const [program, allowed] of PROGRAMS) {
    const { files, frameworks } = await bundle(folder, `export { number } from 'fieldwright'; ${program}`);
    const unused = [
      ...files.filter((file) =>
        EXTRAS.test(file.replace(/.*adapters\/(dom|component)\/.*|.*\/rxjs\/.*/, '')),
      ),
      ...frameworks.filter((name) => !allowed.some((peer) => `${name}/`.startsWith(`${peer}/`))),
    ];
    assert.deepEqual(unused, [], program);
  }

  const format = await bundle(folder, `export { number } from 'fieldwright'`);
  assert.deepEqual(
    format.files.filter((file) => /xstate|rxjs|machines/.test(file)),
    [],
    'A format alone',
  );

  const plain = await bundle(folder, `export { createField, card, date, mask } from 'fieldwright'`);
  assert.deepEqual(
    plain.files.filter((file) => /date\/(range|relative|yearless|zone)|one-time-code/.test(file)),
    [],
    'Formats without their wrappers',
  );

  const element = await bundle(folder, `import 'fieldwright/element'`);
  assert.ok(
    element.files.some((file) => file.endsWith('element/index.js')),
    'The element is left undefined',
  );

  const mixed = await bundle(folder, `export * from 'fieldwright'; console.log(require('fieldwright/dom'))`);
  assert.deepEqual(
    mixed.files.filter((file) => file.includes('dist/cjs')),
    [],
    'Two copies in one bundle',
  );
}
