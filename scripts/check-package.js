import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkAheadOfTime } from '../test/package/angular.js';
import { checkBundles } from '../test/package/bundles.js';
import { install, lend, pack, runTool } from '../test/package/consumer.js';
import { checkJest, checkMaps, checkNode, checkScriptTag } from '../test/package/loading.js';
import { checkJsx, checkTypes } from '../test/package/types.js';
import { checkVueTypes } from '../test/package/vue.js';
import { entries, root } from './entries.js';

// Tries the package as people get it: packed, installed in an empty folder, from a git URL and from a script tag.
// It takes the path of a tarball that has been packed already.

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'fieldwright-package-')));
const peers = Object.keys(JSON.parse(readFileSync(`${root}package.json`, 'utf8')).peerDependencies);
const all = Object.keys(entries);
const except = (pattern) => all.filter((name) => !pattern.test(name));
const withoutPeers = except(/react|vue|angular/);

// npm installs every development tool to build a git dependency, so the other checks go on meanwhile.
const fromGit = install(join(scratch, 'git'), `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
const gitSettled = Promise.allSettled([fromGit]);

try {
  const tarball = process.argv[2] ? resolve(process.argv[2]) : pack(scratch);
  runTool(root, 'publint', '--strict', tarball);
  runTool(root, 'attw', tarball, '--format', 'ascii');

  const app = await install(join(scratch, 'tarball'), tarball);
  for (const peer of peers)
    assert.ok(!existsSync(join(app, 'node_modules', peer)), `${peer} is not optional`);
  checkNode(app, withoutPeers);
  checkTypes(app);
  checkMaps(app);
  await checkBundles(app);
  await checkScriptTag(app);

  lend(app, ...peers, '@types/react', 'vee-validate', 'vuetify', '@testing-library/user-event');
  lend(app, '@angular/compiler', '@angular/common', '@angular/platform-browser');
  checkNode(app, all);
  checkJsx(app);
  // Angular itself has no CommonJS build.
  checkJest(app, except(/angular/));
  checkVueTypes(app);
  await checkAheadOfTime(app);

  checkNode(await fromGit, withoutPeers);
  console.log('The package works from a tarball, a git URL and a script tag.');
} finally {
  await gitSettled;
  rmSync(scratch, { recursive: true, force: true });
}
