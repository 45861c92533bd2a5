import { randomBytes } from 'node:crypto';

export const SCREEN = { width: 1100, height: 800 };

/** An Xauthority file, whose one entry suits any host and display number. It keeps other users off the display. */
function authority() {
  const counted = (bytes) => [0, bytes.length, ...bytes];
  const fields = [[], [], Buffer.from('MIT-MAGIC-COOKIE-1'), randomBytes(16)];
  return Buffer.from([0xff, 0xff, ...fields.flatMap(counted)]);
}

/** Gives an account its own X server, session bus and window manager. Each prints a line when it is ready. */
export async function startDisplay({ env, write, start }, { keysRepeat }) {
  env.XAUTHORITY = write('.Xauthority', authority());
  // Settings are then a file that can be written beforehand, and need no daemon.
  env.GSETTINGS_BACKEND = 'keyfile';

  const screen = ['-screen', '0', `${SCREEN.width}x${SCREEN.height}x24`];
  // A key stays down until the input method has answered, which takes long while that loads its dictionary.
  const repeat = keysRepeat ? [] : ['-ardelay', '60000'];
  // Without -noreset, the server starts afresh whenever its last client leaves.
  const server = start(
    'Xvfb',
    '-displayfd',
    '1',
    '-auth',
    env.XAUTHORITY,
    '-nolisten',
    'tcp',
    '-noreset',
    ...screen,
    ...repeat,
  );
  env.DISPLAY = `:${await server.firstLine()}`;

  const address = `--address=unix:path=${env.XDG_RUNTIME_DIR}/bus`;
  const bus = start('dbus-daemon', '--session', '--nofork', '--print-address', address);
  // Browsers also look for the machine's own bus, where they have no business.
  env.DBUS_SESSION_BUS_ADDRESS = env.DBUS_SYSTEM_BUS_ADDRESS = await bus.firstLine();

  // With no window manager no window is active, and neither Orca nor an input method attends to it.
  await start('openbox', '--sm-disable', '--startup', 'echo ready').firstLine();
}
