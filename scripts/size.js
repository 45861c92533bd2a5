import { gzipSize } from '../test/bench/measure.js';

/** What `createField`, `attach` and one format are meant to fit in, with XState and RxJS. In kB after gzip. */
const TARGET = 30;

/** What each may weigh before this check fails. Lower a limit when its bundle shrinks. */
const LIMITS = { text: 39, number: 39, mask: 44, date: 53.5 };

for (const [format, limit] of Object.entries(LIMITS)) {
  const size =
    (await gzipSize(
      `export { createField, ${format} } from 'fieldwright'; export { attach } from 'fieldwright/dom';`,
    )) / 1000;
  const notes = [
    size > limit && `OVER THE LIMIT of ${limit}`,
    size > TARGET && `misses the target of ${TARGET}`,
  ];
  console.log(`${format.padEnd(8)}${size.toFixed(1)} kB  ${notes.filter(Boolean).join(', ')}`);
  if (size > limit) process.exitCode = 1;
}
