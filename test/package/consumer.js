import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/entries.js';
import { launchChromium } from '../browser/find-browser.js';

export const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: 'inherit' });

/** Runs one of this project's development tools in another folder. */
export const runTool = (cwd, tool, ...args) => run(cwd, `${root}node_modules/.bin/${tool}`, ...args);

/** `runTool` that lets other work go on meanwhile, and says whether the tool succeeded. */
export async function passes(cwd, tool, args, env = {}) {
  const options = { cwd, stdio: 'inherit', env: { ...process.env, ...env } };
  const [code] = await once(spawn(`${root}node_modules/.bin/${tool}`, args, options), 'exit');
  return code === 0;
}

/** Builds and packs this checkout into a folder, and gives the tarball's path. */
export function pack(folder) {
  run(root, 'npm', 'pack', '--silent', '--pack-destination', folder);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

/** Writes files, given as their text or as data for JSON. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** Makes an application that has installed one package and nothing else. */
export async function install(folder, source) {
  write(folder, { 'package.json': { private: true } });
  const args = ['install', '--no-audit', '--no-fund', '--prefer-offline', source];
  const npm = spawn('npm', args, { cwd: folder, stdio: 'inherit' });
  // From a git URL this takes minutes, and nothing in it can time out. So it gives way to the checks that run meanwhile.
  setPriority(npm.pid, constants.priority.PRIORITY_LOW);
  const [code] = await once(npm, 'exit');
  if (code !== 0) throw new Error(`npm could not install ${source}.`);
  return folder;
}

/** Gives an application this project's copies of some packages, which is quicker than installing them. */
export function lend(folder, ...packages) {
  for (const name of packages) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(`${root}node_modules/${name}`, link, 'junction');
  }
}

/** Opens a file in Chromium for as long as `use` takes. */
export async function inPage(file, use) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    page.on('pageerror', console.error);
    await page.goto(pathToFileURL(file).href);
    await use(page);
  } finally {
    await browser.close();
  }
}
