import ts from 'typescript';
import { entries, root } from './entries.js';

/** A TypeScript program in which the public entries resolve to the source. `extra` maps file names to their text. */
export function programWith(extra = {}, more = {}) {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const paths = Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, [file]]));
  // Signal Forms is in a newer Angular than the one that builds the package.
  paths['@angular/forms/signals'] = [`${root}node_modules/angular-forms-newest/types/signals.d.ts`];
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, paths, ...more };
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists, directoryExists } = host;
  host.directoryExists = (name) => name.endsWith('.samples') || directoryExists(name);
  host.readFile = (name) => extra[name] ?? readFile(name);
  host.fileExists = (name) => name in extra || fileExists(name);
  return ts.createProgram([...Object.values(entries), ...Object.keys(extra)], options, host);
}
