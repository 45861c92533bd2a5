import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../test/browser/find-browser.js';
import { entries, root } from './entries.js';

// Tries the package as people get it: packed, installed in an empty folder, from a git URL and from a script tag.

const scratch = mkdtempSync(join(tmpdir(), 'fieldwright-package-'));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: 'inherit' });

function installed(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return folder;
}

/** Imports entries in Node, where there is no DOM, and edits a field. */
function smoke(folder, names) {
  const script = `
    import assert from 'node:assert/strict';
    import { createField, number } from 'fieldwright';
    for (const name of ${JSON.stringify(names)}) assert.ok(Object.keys(await import(name)).length, name);
    const field = createField({ format: number({ locale: 'de-DE' }) });
    field.setText('1.234,5');
    assert.equal(field.getSnapshot().value, 1234.5);`;
  run(folder, process.execPath, '--input-type=module', '--eval', script);
}

async function tryScriptTag(folder) {
  const file = join(folder, 'page.html');
  const element = '<fieldwright-input format="number" locale="en-US"></fieldwright-input>';
  writeFileSync(
    file,
    `<!doctype html><script src="node_modules/fieldwright/dist/fieldwright-element.js"></script>${element}`,
  );
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
    await page.locator('input').pressSequentially('1234');
    assert.equal(await page.inputValue('input'), '1,234');
  } finally {
    await browser.close();
  }
}

try {
  run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  run(root, 'npx', 'publint', '--strict', tarball);
  run(root, 'npx', 'attw', tarball, '--profile', 'esm-only', '--format', 'ascii');

  const all = Object.keys(entries);
  const withoutPeers = all.filter((name) => !/react|vue/.test(name));
  const folder = installed('tarball', tarball);
  smoke(folder, withoutPeers);
  await tryScriptTag(folder);
  smoke(installed('peers', tarball, 'react', 'vue'), all);
  smoke(installed('git', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`), withoutPeers);
  console.log('The package works from a tarball, a git URL and a script tag.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
