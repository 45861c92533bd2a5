import { gzipSize } from '../test/bench/measure.js';

/** What `createField`, `attach` and one format may weigh, in kB after gzip. Lower a limit when its bundle shrinks. */
const LIMITS = { text: 77, number: 77.7, mask: 84.2, date: 94.8 };

for (const [format, limit] of Object.entries(LIMITS)) {
  const module = `export { createField, ${format} } from 'fieldwright'; export { attach } from 'fieldwright/dom';`;
  const size = (await gzipSize(module)) / 1000;
  console.log(
    `${format.padEnd(8)}${size.toFixed(1)} kB${size > limit ? `  OVER THE LIMIT of ${limit}` : ''}`,
  );
  if (size > limit) process.exitCode = 1;
}
