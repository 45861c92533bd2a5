import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';
import { build } from 'esbuild';
import { sampleOf } from '../../scripts/manual.js';
import { builderCode } from '../site/builder-states.js';
import { inPage, write } from './consumer.js';

const MAIN = `
  import { provideExperimentalZonelessChangeDetection as zoneless } from '@angular/core';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { Payment } from './payment';

  bootstrapApplication(Payment, { providers: [zoneless()] }).then(({ components: [form] }) =>
    form.instance.save.subscribe((values: object) => document.querySelector('output')!.append(JSON.stringify(values))),
  );`;

const component = (template) => `
  import { Component } from '@angular/core';
  import { FormsModule } from '@angular/forms';
  import { number } from 'fieldwright';
  import { FieldDirective } from 'fieldwright/angular';

  @Component({ imports: [FormsModule, FieldDirective], template: \`${template}\` })
  export class Sample { format = number(); amount = 5; }`;

const TYPED = `
  <input [(ngModel)]="amount" #a="fieldwright" [fieldwright]="{ format }"> {{ a.snapshot().value?.toFixed() }}
  <textarea fieldwright></textarea>`;

function compile(folder, ...files) {
  write(folder, {
    'tsconfig.json': {
      compilerOptions: {
        ...{ strict: true, skipLibCheck: true, experimentalDecorators: true, types: [], outDir: 'out' },
        ...{ target: 'es2022', module: 'es2022', moduleResolution: 'bundler' },
      },
      angularCompilerOptions: { strictTemplates: true, disableTypeScriptVersionCheck: true },
      files,
    },
  });
  const { rootNames, options } = readConfiguration(join(folder, 'tsconfig.json'));
  return formatDiagnostics(performCompilation({ rootNames, options }).diagnostics);
}

/** What Angular's own build does to the libraries in a bundle. */
const link = {
  name: 'link',
  setup: (bundler) =>
    bundler.onLoad({ filter: /node_modules.*angular.*js$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!source.includes('i0.ɵɵngDeclare')) return undefined;
      const settings = {
        filename: path,
        plugins: [linker],
        configFile: false,
        babelrc: false,
        compact: true,
      };
      return { contents: (await transformAsync(source, { ...settings, inputSourceMap: false })).code };
    }),
};

/** Builds the manual's form and the builder's with strict templates, and runs the first with no compiler and no zone.js in the page. */
export async function checkAheadOfTime(app) {
  const folder = join(app, 'angular');
  write(folder, {
    'payment.ts': sampleOf('docs/frameworks/angular.md', 'ts'),
    'main.ts': MAIN,
    'typed.ts': component(TYPED),
    'mistaken.ts': component(`<input [fieldwright]="{ format, max: 'many' }">`),
    'page.html':
      '<!doctype html><app-payment></app-payment><output></output><script src="bundle.js"></script>',
  });
  const built = Object.fromEntries(builderCode('angular').map(([format, code]) => [`${format}.ts`, code]));
  write(folder, built);
  assert.equal(compile(folder, 'main.ts', 'typed.ts', ...Object.keys(built)), '');
  assert.match(compile(folder, 'mistaken.ts'), /Type '("many"|string)' is not assignable/);
  await build({
    entryPoints: [join(folder, 'out/main.js')],
    outfile: join(folder, 'bundle.js'),
    bundle: true,
    plugins: [link],
    define: { ngJitMode: 'false', ngDevMode: 'false' },
  });

  await inPage(join(folder, 'page.html'), async (page) => {
    const amount = page.getByLabel('Amount');
    await amount.pressSequentially('90');
    await amount.press('Enter');
    await page.locator('form.ng-invalid', { hasText: 'Enter 5,000 or less.' }).waitFor();
    await amount.press('ControlOrMeta+a');
    await amount.pressSequentially('1234');
    await amount.press('Enter');
    await page.locator('form.ng-valid').waitFor();
    assert.equal(
      await page.textContent('output'),
      '{"amount":1234,"due":"2027-03-09","card":"4242424242424242"}',
    );
  });
}
