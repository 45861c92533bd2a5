import { existsSync, readdirSync } from 'node:fs';
import { SCREEN } from './display.js';

// Each browser is started as a person starts it. A driver would fake focus, and send keys past Orca and ibus.
// None can look up a host, so their own services stay off the network.

function chromium({ home, write, start }, url, { screenReader, formHistory }) {
  write('chromium/Default/Preferences', JSON.stringify({ autofill: { profile_enabled: formHistory } }));
  return start(
    'chromium',
    ...['--no-sandbox', '--no-first-run', '--disable-gpu', '--password-store=basic', '--start-maximized'],
    ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    // It reaches ibus through GTK, and the module that is installed is GTK 3's.
    '--gtk-version=3',
    ...(screenReader ? ['--force-renderer-accessibility'] : []),
    `--user-data-dir=${home}/chromium`,
    url,
  );
}

function firefox({ home, write, start }, url, { formHistory }) {
  const preferences = {
    'browser.formfill.enable': formHistory,
    // A new profile would open these over the page.
    'browser.aboutwelcome.enabled': false,
    'browser.preonboarding.enabled': false,
    'browser.shell.checkDefaultBrowser': false,
    'browser.startup.homepage_override.mstone': 'ignore',
    'datareporting.policy.dataSubmissionEnabled': false,
    'termsofuse.bypassNotification': true,
    'network.dns.disabled': true,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  write('firefox/user.js', lines.join('\n'));
  return start('firefox-esr', '--no-remote', '--profile', `${home}/firefox`, url);
}

function webkit({ start }, url) {
  const path = readdirSync('/usr/lib')
    .flatMap((platform) => ['4.1', '4.0'].map((api) => `/usr/lib/${platform}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);
  if (!path) throw new Error("WebKitGTK's MiniBrowser is missing. It comes with webkit2gtk-driver.");
  return start(path, `--geometry=${SCREEN.width}x${SCREEN.height}`, url);
}

export const BROWSERS = { Chromium: chromium, Firefox: firefox, WebKit: webkit };
