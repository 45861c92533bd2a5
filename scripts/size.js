import { gzipSize } from '../test/bench/measure.js';

const attached = (format) =>
  `export { createField, ${format} } from 'fieldwright'; export { attach } from 'fieldwright/dom';`;
const component = (name) => `export { ${name} } from 'fieldwright/react';`;

/** What each bundle may weigh without React, in kB after gzip. Lower a limit when its bundle shrinks. */
const LIMITS = [
  ['text', attached, 78.3],
  ['number', attached, 79.5],
  ['mask', attached, 85.4],
  ['date', attached, 96.1],
  ['NumberInput', component, 83.4],
  ['MaskInput', component, 79.5],
  ['DateInput', component, 91.4],
];

for (const [name, moduleFor, limit] of LIMITS) {
  const size = (await gzipSize(moduleFor(name), { external: ['react', 'react-dom'] })) / 1000;
  console.log(`${name.padEnd(12)}${size.toFixed(1)} kB${size > limit ? `  OVER THE LIMIT of ${limit}` : ''}`);
  if (size > limit) process.exitCode = 1;
}
