import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { START_UP, within } from './deadline.js';

const SWEEPER = fileURLToPath(new URL('sweeper.js', import.meta.url));

/** Mozc refuses to run as root. The tests themselves stay root, since `nobody` may not be able to read the checkout. */
function ordinaryUser() {
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
}

/**
 * An ordinary user with a throw-away home folder, and the programs that run there. They inherit nothing from the
 * environment of the tests, so they cannot find the display, bus or settings of whoever runs those.
 */
export function openAccount() {
  const user = ordinaryUser();
  const home = mkdtempSync(join(tmpdir(), 'fieldwright-'));
  const sweeper = spawn(process.execPath, [SWEEPER, home], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const swept = once(sweeper, 'exit');
  const env = { PATH: '/usr/bin:/bin', LANG: 'C.UTF-8', HOME: home, TMPDIR: home };
  const options = { ...user, env, cwd: home };

  /** Makes a file the user's own. */
  function give(path) {
    if (user) chownSync(path, user.uid, user.gid);
    return path;
  }

  function folder(name) {
    if (name === '.') return home;
    folder(dirname(name));
    mkdirSync(join(home, name), { recursive: true, mode: 0o700 });
    return give(join(home, name));
  }

  function write(name, contents, mode = 0o600) {
    folder(dirname(name));
    writeFileSync(join(home, name), contents, { mode });
    return give(join(home, name));
  }

  /** Starts a program that stays, in a process group that will also hold whatever it starts. */
  function start(command, ...args) {
    const child = spawn(command, args, { ...options, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    if (child.pid) sweeper.stdin.write(`${child.pid}\n`);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
    const printed = () => `${command} printed: ${output.slice(-2000) || 'nothing'}`;
    const died = once(child, 'close').then(([code, signal]) => {
      throw new Error(`${command} ended with ${signal ?? code}. ${printed()}`);
    });
    // Every program ends at last, and that is an error only while someone waits for it.
    died.catch(() => {});

    /** Waits for a sign that the program is ready, and fails at once if it ends first. */
    const ready = (sign) =>
      within(() => `${command} to start. ${printed()}`, Promise.race([sign, died]), START_UP);
    return {
      ready,
      firstLine: () => ready(once(child.stdout, 'data').then(([data]) => String(data).trim())),
    };
  }

  /** Runs a program to its end, and gives what it printed. */
  async function run(command, ...args) {
    const { stdout } = await promisify(execFile)(command, args, { ...options, timeout: START_UP });
    return stdout.trim();
  }

  async function close() {
    sweeper.stdin.end();
    await swept;
  }

  give(home);
  env.XDG_RUNTIME_DIR = folder('run');
  return { home, env, give, folder, write, start, run, close };
}
