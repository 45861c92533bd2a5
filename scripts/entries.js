import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

/** Each public entry's name, such as `fieldwright/dom`, with its source file. */
export const entries = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([, target]) => target.default)
    .map(([path, target]) => [
      manifest.name + path.slice(1),
      root + target.default.replace('./dist/', '').replace(/\.js$/, '.ts'),
    ]),
);

/** Lets the site and the tests import the public entries without a build. */
export const sourceAliases = Object.entries(entries).map(([name, replacement]) => ({
  find: new RegExp(`^${name}$`),
  replacement,
}));
