import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { passes } from '../package/consumer.js';

/**
 * A program that declares something global is compiled by itself. A clash may be reported in our declarations or in
 * React's, so these are checked too, as they are without `skipLibCheck`.
 */
function compilesAlone(folder, name) {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const settings = { ...config.compilerOptions, skipLibCheck: false };
  const { options } = ts.convertCompilerOptionsFromJson(settings, folder);
  const program = ts.createProgram([join(folder, 'programs', name)], options);
  const faults = program
    .getSourceFiles()
    .filter(({ fileName }) => !/node_modules\/(?!fieldwright\/|@types\/react\/)/.test(fileName))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  process.stdout.write(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
  return !faults.length;
}

/** Whether all the programs and samples compile strictly, Vue's templates included. */
export async function compilePrograms(app) {
  const together = await passes(app, 'vue-tsc', ['--project', '.']);
  const alone = readdirSync(join(app, 'programs'))
    .filter((name) => name.includes('.alone.'))
    .map((name) => compilesAlone(app, name));
  return together && alone.every(Boolean);
}
