// Installs the Debian packages that the desktop lacks.
import { spawnSync } from 'node:child_process';
import { aptInstall, onPath } from '../browser/find-browser.js';

const PACKAGES = [
  ...['xvfb', 'x11-xkb-utils', 'openbox', 'xdotool', 'dbus-daemon', 'dbus-bin'],
  ...['chromium', 'firefox-esr', 'webkit2gtk-driver'],
  ...['orca', 'at-spi2-core'],
  ...['ibus-gtk3', 'ibus-mozc', 'ibus-libpinyin', 'ibus-hangul'],
];

function missingPackages() {
  const format = '--showformat=${Package} ${db:Status-Status}\n';
  const lines = spawnSync('dpkg-query', ['--show', format, ...PACKAGES], { encoding: 'utf8' }).stdout.split(
    '\n',
  );
  return PACKAGES.filter((name) => !lines.includes(`${name} installed`));
}

export default function installPackages() {
  if (!onPath('dpkg-query') || !onPath('apt-get'))
    throw new Error(`These tests run on Debian, with the packages ${PACKAGES.join(' ')}.`);
  const missing = missingPackages();
  if (missing.length === 0) return;
  try {
    aptInstall(missing);
  } catch (cause) {
    const command = `apt-get install --no-install-recommends ${missing.join(' ')}`;
    throw new Error(`Packages are missing, and could not be installed. As root, run: ${command}`, { cause });
  }
}
