import assert from 'node:assert/strict';
import { join } from 'node:path';
import ts from 'typescript';
import { builderCode } from '../site/builder-states.js';
import { write } from './consumer.js';

const FIELD = `
  import { createField, number } from 'fieldwright';
  import { attach } from 'fieldwright/dom';
  import 'fieldwright/element';

  const field = createField({ format: number() });
  attach(document.createElement('input'), field);
  export const value: number | null = field.getSnapshot().value;
  export const valid: boolean = document.createElement('fieldwright-input').checkValidity();
  // @ts-expect-error: the value is a number.
  field.setValue('5');`;

const JSX = `
  import type { FieldElement } from 'fieldwright/element';
  import { useRef } from 'react';

  export function Price() {
    const ref = useRef<FieldElement>(null);
    return <fieldwright-input key="a" ref={ref} id="price" currency="EUR" min={0} spinner onInput={(event) => event.currentTarget.field} />;
  }
  // @ts-expect-error: there is no such attribute.
  export const misspelt = <fieldwright-input curency="EUR" />;`;

/** Each way to find types, with the file name that chooses between `import` and `require` where that matters. */
const RESOLUTIONS = [
  [{ module: 'commonjs', moduleResolution: 'node10', esModuleInterop: true }, 'field.ts'],
  [{ module: 'node16' }, 'field.cts'],
  [{ module: 'node16' }, 'field.mts'],
  [{ module: 'esnext', moduleResolution: 'bundler' }, 'field.ts'],
];

/** Compiles a program, and the package's declarations with it, as an application without `skipLibCheck` does. */
function compile(folder, files, resolution) {
  write(folder, files);
  const settings = { strict: true, target: 'es2022', jsx: 'react-jsx', types: [], ...resolution };
  const { options } = ts.convertCompilerOptionsFromJson(settings, folder);
  const program = ts.createProgram(
    Object.keys(files).map((name) => join(folder, name)),
    options,
  );
  const faults = program
    .getSourceFiles()
    .filter(({ fileName }) => !/node_modules\/(?!fieldwright\/)/.test(fileName))
    .flatMap((file) => program.getSemanticDiagnostics(file));
  const report = ts.formatDiagnostics(faults, ts.createCompilerHost(options));
  assert.ok(!report, `${JSON.stringify(resolution)}\n${report}`);
}

export function checkTypes(folder) {
  for (const [resolution, name] of RESOLUTIONS) compile(folder, { [name]: FIELD }, resolution);
}

/** Checks the element in JSX, and the builder's code for React. */
export function checkJsx(folder) {
  const built = Object.fromEntries(builderCode('react').map(([format, code]) => [`${format}.tsx`, code]));
  compile(folder, { 'price.tsx': JSX }, RESOLUTIONS[0][0]);
  compile(folder, { 'price.tsx': JSX, ...built }, RESOLUTIONS[3][0]);
}
