import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/entries.js';
import { run, write } from '../package/consumer.js';

const compilerOptions = {
  ...{ strict: true, skipLibCheck: true, noEmit: true, allowJs: false, types: ['node'] },
  ...{ target: 'es2022', module: 'es2022', moduleResolution: 'bundler', jsx: 'react-jsx' },
  experimentalDecorators: true,
};

/**
 * An application with the tarball unpacked in its `node_modules`, and a folder for each release's programs. It finds
 * every other package a folder further up, among this project's.
 */
export function makeApplication(scratch, tarball, releases) {
  const app = join(scratch, 'app');
  const home = join(app, 'node_modules/fieldwright');
  mkdirSync(home, { recursive: true });
  run(home, 'tar', '-xzf', tarball, '--strip-components=1');
  symlinkSync(`${root}node_modules`, join(scratch, 'node_modules'), 'junction');
  write(app, { 'package.json': { private: true, type: 'module' } });
  for (const release of releases) {
    cpSync(`${root}test/releases/${release}`, join(app, release), { recursive: true });
    write(join(app, release), { 'tsconfig.json': { compilerOptions, exclude: ['*.alone.program.tsx'] } });
  }
  return app;
}
