import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...['ProgramFiles', 'ProgramFiles(x86)', 'LocalAppData'].flatMap((name) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((path) =>
      join(process.env[name] ?? '', path),
    ),
  ),
];

export const onPath = (command) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);

const installed = () =>
  [...COMMANDS.map(onPath), ...APPLICATIONS, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );

/** Installs Debian packages, through sudo if that needs no password. */
export function aptInstall(packages) {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
  const install = `${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends`;
  execSync(`${sudo}apt-get update -qq && ${install} ${packages.join(' ')}`, { stdio: 'inherit' });
}

/** The path of a Chrome, Chromium or Edge. It installs one if there is none, and throws if it cannot. */
export function findBrowser() {
  const named = process.env.FIELDWRIGHT_BROWSER;
  if (named && !existsSync(named))
    throw new Error(`FIELDWRIGHT_BROWSER names ${named}, which does not exist.`);
  if (named) return named;
  const ways = [
    () => {},
    () => onPath('apt-get') && aptInstall(['chromium']),
    () => execSync('npx playwright-core install --no-shell chromium', { stdio: 'inherit' }),
  ];
  for (const obtain of ways) {
    try {
      obtain();
    } catch (error) {
      console.error(`Could not install a browser this way: ${error.message}`);
    }
    if (installed()) return installed();
  }
  throw new Error(
    'No Chrome, Chromium or Edge was found. Install one, or give its path in FIELDWRIGHT_BROWSER.',
  );
}

export function launchChromium(args = []) {
  const quiet = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
  ];
  return chromium.launch({ executablePath: findBrowser(), args: [...quiet, ...args] });
}
