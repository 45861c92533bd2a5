// Ends a desktop. It reads the ids of the desktop's process groups, one a line and the X server's first. When its
// input closes, it ends them and removes the home folder. It is a process of its own because that input also closes
// when the tests are interrupted or killed, and none of their hooks run.
import { rmSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { poll } from './deadline.js';

/** Whether the group had any process left to take the signal. */
function signal(group, name) {
  try {
    return process.kill(-group, name);
  } catch {
    return false;
  }
}

const [home] = process.argv.slice(2);
const groups = (await text(process.stdin)).split('\n').filter(Boolean).map(Number);
const [xServer, ...clients] = groups;

// The clients have nothing to save, and given time they write crash reports. The X server has a socket to remove.
for (const group of clients) signal(group, 'SIGKILL');
signal(xServer, 'SIGTERM');
const areGone = () => !groups.some((group) => signal(group, 0));
await poll('the desktop to end', areGone, 3000).catch(() => signal(xServer, 'SIGKILL'));
rmSync(home, { recursive: true, force: true, maxRetries: 5 });
