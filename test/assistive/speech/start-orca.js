import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { poll, START_UP } from '../desktop/deadline.js';
import { SENTINEL } from './listener.js';

/** A Node that was installed under root's home folder is out of the user's reach, who then gets a copy. */
const nodeFor = ({ run, write }) =>
  run(process.execPath, '--version').then(
    () => process.execPath,
    () => write('node', readFileSync(process.execPath), 0o700),
  );

async function startAccessibilityBus({ env, start, run }) {
  Object.assign(env, { GNOME_ACCESSIBILITY: '1', ACCESSIBILITY_ENABLED: '1' });
  const launcher = start(
    '/usr/libexec/at-spi-bus-launcher',
    '--launch-immediately',
    '--a11y=1',
    '--screen-reader=1',
  );
  const question = [
    '--dest=org.freedesktop.DBus',
    '/',
    'org.freedesktop.DBus.NameHasOwner',
    'string:org.a11y.Bus',
  ];
  const isUp = async () =>
    (await run('dbus-send', '--session', '--print-reply', ...question)).endsWith('true');
  await launcher.ready(poll('the accessibility bus', isUp, START_UP));
}

/** Starts speech-dispatcher with `synthesizer.js` for its voice, and gives the lines that that reports. */
async function startSpeech(account) {
  const { home, env, give, write, start } = account;
  const server = createServer();
  await once(server.listen(`${home}/speech`).unref(), 'listening');
  const script = write('synthesizer.mjs', readFileSync(new URL('synthesizer.js', import.meta.url)));
  const command = [await nodeFor(account), script, give(`${home}/speech`), SENTINEL].map(
    (word) => `'${word}'`,
  );
  const module = write('synthesizer', `#!/bin/sh\nexec ${command.join(' ')}\n`, 0o700);
  const settings = [`AddModule "silent" "${module}" ""`, 'DefaultModule silent', 'AudioOutputMethod "libao"'];
  write('.config/speech-dispatcher/speechd.conf', `${settings.join('\n')}\n`);
  write('.libao', 'default_driver=null\n');

  const dispatcher = start('speech-dispatcher', '--run-single', '--timeout', '0');
  const [connection] = await dispatcher.ready(once(server, 'connection'));
  server.close();
  // Orca would start a second one if it found no socket.
  const isUp = () => existsSync(`${env.XDG_RUNTIME_DIR}/speech-dispatcher/speechd.sock`);
  await dispatcher.ready(poll('speech-dispatcher', isUp, START_UP));
  return createInterface({ input: connection });
}

/** Starts Orca, with the settings that it comes with, and gives the synthesizer's reports. It must precede the browser. */
export async function startOrca(account) {
  const [reports] = await Promise.all([startSpeech(account), startAccessibilityBus(account)]);
  // Its first words are "Screen reader on".
  await account.start('orca', '--disable', 'braille').ready(once(reports, 'line'));
  return reports;
}
