import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { afterAll, expect, it } from 'vitest';
import { root } from '../../../scripts/entries.js';

const folder = mkdtempSync(join(tmpdir(), 'fieldwright-diagram-'));
afterAll(() => rmSync(folder, { recursive: true }));
const committed = readFileSync(`${root}docs/lifecycle.svg`, 'utf8');
const diagram = (...args) =>
  spawnSync(process.execPath, [`${root}scripts/diagram.js`, ...args], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Kathmandu' },
  });

it('docs/lifecycle.svg is what the machine gives, in any folder and locale', () => {
  expect(diagram('--check')).toMatchObject({ status: 0, stderr: '' });
});

it('--check fails on a stale file and leaves it alone', () => {
  const [file, stale] = [join(folder, 'stale.svg'), committed.replace('reverted', 'lost')];
  writeFileSync(file, stale);
  expect(diagram('--check', file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('node scripts/diagram.js'),
  });
  expect(readFileSync(file, 'utf8')).toBe(stale);
});

it('is well-formed SVG that needs nothing else', () => {
  const { document } = new JSDOM(committed, { contentType: 'image/svg+xml' }).window;
  expect([...document.querySelectorAll('.name')].map(({ textContent }) => textContent)).toContain(
    'committing',
  );
  expect(committed).not.toMatch(/href|url\(|@import|var\(/);
});
