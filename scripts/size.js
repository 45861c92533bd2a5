import { gzipSize } from '../test/bench/measure.js';

/** What `createField`, `attach` and one format may weigh, in kB after gzip. Lower a limit when its bundle shrinks. */
const LIMITS = { text: 79, number: 79.7, mask: 86.4, date: 97.3 };

for (const [format, limit] of Object.entries(LIMITS)) {
  const module = `export { createField, ${format} } from 'fieldwright'; export { attach } from 'fieldwright/dom';`;
  const size = (await gzipSize(module)) / 1000;
  console.log(
    `${format.padEnd(8)}${size.toFixed(1)} kB${size > limit ? `  OVER THE LIMIT of ${limit}` : ''}`,
  );
  if (size > limit) process.exitCode = 1;
}
