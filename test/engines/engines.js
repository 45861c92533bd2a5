import { spawn } from 'node:child_process';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { launchChromium, onPath } from '../browser/find-browser.js';

// Each engine starts as `{ goto, evaluate, press, hold, type, click, close }`, and Chromium's has `compose` too.

function command(...names) {
  const path = names.map(onPath).find(Boolean);
  if (!path)
    throw new Error(
      `${names[0]} is missing. On Debian: apt-get install firefox-esr webkit2gtk-driver xvfb xauth`,
    );
  return path;
}

/** Playwright's and Puppeteer's pages have this much in common. */
const fromPage = (page, browser) => ({
  goto: (url) => page.goto(url),
  evaluate: (expression) => page.evaluate(expression),
  type: (text) => page.keyboard.type(text),
  // Playwright calls it `clickCount`, and Puppeteer `count`.
  click: (x, y, count) => page.mouse.click(x, y, { clickCount: count, count }),
  close: () => browser.close(),
  async press(keys) {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.toReversed()) await page.keyboard.up(key);
  },
  async hold(key, times) {
    for (let count = 0; count < times; count++) await page.keyboard.down(key);
    await page.keyboard.up(key);
  },
});

async function chromium() {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const devTools = await page.context().newCDPSession(page);
  async function compose(text) {
    await devTools.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await devTools.send('Input.insertText', { text });
  }
  return { ...fromPage(page, browser), compose };
}

async function firefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: command('firefox-esr', 'firefox'),
    // What one test submits would be offered in the next, in a list that takes the arrow keys and Enter.
    extraPrefsFirefox: { 'browser.formfill.enable': false },
  });
  return fromPage(await browser.newPage(), browser);
}

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const WEBDRIVER_KEYS = {
  ...{
    Backspace: '\ue003',
    Tab: '\ue004',
    Enter: '\ue006',
    Shift: '\ue008',
    Control: '\ue009',
    Escape: '\ue00c',
  },
  ...{
    End: '\ue010',
    Home: '\ue011',
    ArrowLeft: '\ue012',
    ArrowUp: '\ue013',
    ArrowRight: '\ue014',
    ArrowDown: '\ue015',
    Delete: '\ue017',
  },
};

async function webkit() {
  const port = await freePort();
  const driver = spawn(command('xvfb-run'), ['-a', command('WebKitWebDriver'), `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const stop = () => process.kill(-driver.pid);
  let path = '';
  async function call(route, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}${route}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  }
  try {
    for (let tries = 0; tries < 300 && !(await call('/status', undefined, 'GET').catch(() => false)); tries++)
      await sleep(100);
    path = `/session/${(await call('/session', { capabilities: {} })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  let clicks = 0;
  const act = (source) => call('/actions', { actions: [{ id: source.type, ...source }] });
  const chord = (keys) => [
    ...keys.map((key) => ({ type: 'keyDown', value: WEBDRIVER_KEYS[key] ?? key })),
    ...keys.toReversed().map((key) => ({ type: 'keyUp', value: WEBDRIVER_KEYS[key] ?? key })),
  ];
  return {
    goto: (url) => call('/url', { url }),
    evaluate: (expression) => call('/execute/sync', { script: `return ${expression}`, args: [] }),
    press: (keys) => act({ type: 'key', actions: chord(keys) }),
    // Its driver ignores a key that is down already, so each repeat is a press of its own.
    hold: (key, times) =>
      act({
        type: 'key',
        actions: Array(times)
          .fill(chord([key]))
          .flat(),
      }),
    type: (text) => act({ type: 'key', actions: [...text].flatMap((key) => chord([key])) }),
    // Its driver counts any two quick clicks on one spot as a double click.
    click: (x, y, count) =>
      act({
        type: 'pointer',
        actions: [
          { type: 'pointerMove', x, y: y + (clicks++ % 2) * 6 },
          ...Array(count)
            .fill(['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 })))
            .flat(),
        ],
      }),
    close: () => call('', undefined, 'DELETE').finally(stop),
  };
}

export const ENGINES = { Chromium: chromium, Firefox: firefox, WebKit: webkit };
