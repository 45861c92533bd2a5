import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/entries.js';
import { run, write } from '../package/consumer.js';
import { FROZEN } from './frozen-files.js';

const compilerOptions = {
  ...{ strict: true, skipLibCheck: true, noEmit: true, allowJs: false, types: ['node'] },
  ...{ target: 'es2022', module: 'es2022', moduleResolution: 'bundler', jsx: 'react-jsx' },
  ...{ moduleDetection: 'force', experimentalDecorators: true },
};

/**
 * An application with the tarball unpacked in its `node_modules`, and the frozen set as its source. It finds every
 * other package a folder further up, among this project's.
 */
export function makeApplication(scratch, tarball) {
  const app = join(scratch, 'app');
  const home = join(app, 'node_modules/fieldwright');
  mkdirSync(home, { recursive: true });
  run(home, 'tar', '-xzf', tarball, '--strip-components=1');
  symlinkSync(`${root}node_modules`, join(scratch, 'node_modules'), 'junction');
  cpSync(FROZEN, app, { recursive: true });
  write(app, {
    'package.json': { private: true, type: 'module' },
    'tsconfig.json': {
      compilerOptions,
      include: ['manual', 'programs', 'support'],
      exclude: ['programs/*.alone.program.tsx'],
    },
  });
  return app;
}
