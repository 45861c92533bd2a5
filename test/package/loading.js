import assert from 'node:assert/strict';
import { readdirSync, readFileSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { sampleOf } from '../../scripts/manual.js';
import { inPage, run, runTool, write } from './consumer.js';

/** Loads entries in Node, where there is no DOM, by `import` and by `require`, and edits a field with each. */
export function checkNode(folder, names) {
  write(folder, {
    'node.mjs': `
      import assert from 'node:assert/strict';
      import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      const names = ${JSON.stringify(names)};
      if (names.includes('fieldwright/angular')) await import('@angular/compiler');
      for (const name of names) {
        const exported = Object.keys(await import(name));
        assert.ok(exported.length, name);
        assert.deepEqual(Object.keys(require(name)).sort(), exported, name);
      }
      for (const { createField, number } of [await import('fieldwright'), require('fieldwright')]) {
        const field = createField({ format: number({ locale: 'de-DE' }) });
        field.setText('1.234,5');
        assert.equal(field.getSnapshot().value, 1234.5);
      }`,
  });
  run(folder, process.execPath, 'node.mjs');
}

/** Jest with no configuration, in both of its environments. It cannot `require` an ES module, as Node can. */
export function checkJest(folder, names) {
  const loads = `test.each(${JSON.stringify(names)})('loads %s', (name) => {
    expect(Object.keys(require(name))).not.toEqual([]);
  });`;
  write(folder, {
    'node.test.js': `${loads}
      test('the entries share one core', () => {
        const { createField, number } = require('fieldwright');
        const { addLanguages, de } = require('fieldwright/locales');
        const message = () => createField({ format: number({ locale: 'de-DE' }), required: true }).getSnapshot().error.message;
        const english = message();
        addLanguages(de);
        expect(message()).not.toBe(english);
      });`,
    'jsdom.test.js': sampleOf('docs/installing.md', 'js') + loads,
  });
  runTool(folder, 'jest', '--runInBand', '--no-cache');
}

/** Every module and declaration has a map, and every map holds its sources or leads to them in the package. */
export function checkMaps(folder) {
  const dist = join(folder, 'node_modules/fieldwright/dist');
  for (const name of readdirSync(dist, { recursive: true }).filter((file) => /\.(js|d\.ts)$/.test(file))) {
    const beside = (file) => join(dist, dirname(name), file);
    const [, map] = readFileSync(join(dist, name), 'utf8').match(/sourceMappingURL=(\S+)\s*$/) ?? [];
    assert.ok(map, `${name} names no map`);
    const { sources, sourcesContent } = JSON.parse(readFileSync(beside(map), 'utf8'));
    for (const source of sources.filter((_, index) => !sourcesContent?.[index]))
      assert.ok(existsSync(beside(source)), `The map of ${name} leads to ${source}, which is not there`);
  }
}

/** The script tags' element, pack and `phone`, and a field from another copy of the library on their `attach`. */
export async function checkScriptTag(folder) {
  await build({
    stdin: { contents: `export * from 'fieldwright';`, resolveDir: folder },
    outfile: join(folder, 'other.js'),
    bundle: true,
    globalName: 'other',
  });
  write(folder, {
    'page.html': `<!doctype html>
      <script src="node_modules/fieldwright/dist/fieldwright-element.js"></script>
      <script src="node_modules/fieldwright/dist/locales/de.js"></script>
      <script src="node_modules/fieldwright/dist/fieldwright-phone.js"></script>
      <script src="other.js"></script>
      <fieldwright-input format="number" locale="en-US"></fieldwright-input>
      <form><input id="mixed" name="amount"></form>
      <script>
        fieldwright.attach(mixed, other.createField({ format: other.number({ locale: 'de-DE' }) }));
      </script>`,
  });
  await inPage(join(folder, 'page.html'), async (page) => {
    await page.locator('fieldwright-input input').pressSequentially('1234');
    assert.equal(await page.inputValue('fieldwright-input input'), '1,234');
    await page.locator('#mixed').pressSequentially('1234,5');
    await page.locator('#mixed').blur();
    assert.equal(await page.inputValue('#mixed'), '1.234,5');
    assert.equal(await page.evaluate(() => new FormData(document.forms[0]).get('amount')), '1234.5');
    const phoneError = () =>
      window.fieldwright
        .createField({ format: window.fieldwright.phone(), locale: 'de', required: true })
        .getSnapshot().error.message;
    assert.match(await page.evaluate(phoneError), /^Geben Sie/);
  });
}
