import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { root } from '../../scripts/entries.js';
import { usePerson } from '../browser/person.js';

const person = usePerson('');

/** Runs `npm start` on a free port, and gives the address that it prints. */
async function start() {
  const args = ['start', '--', '--host', '127.0.0.1', '--port', '0'];
  const env = { ...process.env, NODE_ENV: 'development' };
  const server = spawn('npm', args, { cwd: root, env, detached: true, stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => process.kill(-server.pid));
  let printed = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    printed += stripVTControlCharacters(String(chunk));
    const [address] = printed.match(/http:\/\/127\.0\.0\.1:\d+\//) ?? [];
    if (address) return address;
  }
  throw new Error(`npm start ended with: ${printed}`);
}

it('npm start serves the front page, the live examples and the builder', async () => {
  const { page } = person;
  await page.goto(await start());
  await page.waitForSelector('.replay input');

  await page.getByRole('link', { name: 'Get started' }).first().click();
  const frame = page.locator('iframe[src*=first-form]');
  await frame.scrollIntoViewIfNeeded();
  const example = frame.contentFrame();
  await example.locator('#bar').waitFor();
  await example.getByLabel('Price').fill('18.5');
  await example.getByText('Save', { exact: true }).click();
  expect(await example.locator('#saved').textContent()).toBe('Saved: {"price":"18.5"}');

  await page.getByRole('link', { name: 'Builder', exact: true }).click();
  await page.locator('#preview').pressSequentially('1234');
  expect(await person.text('#preview')).toBe('$1,234');
});
