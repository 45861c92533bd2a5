import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entries.js';

/** The engine tests need Firefox and WebKit, `npm test` only one browser, and the rest none. */
const HEADLESS = 'test/{src,machines,adapters}/**/*.test.js';
const FILES = { engines: 'test/engines/*.test.js', quick: HEADLESS, long: HEADLESS };

export default defineConfig(({ mode }) => ({
  resolve: { alias: sourceAliases },
  test: {
    include: [FILES[mode] ?? 'test/!(engines)/**/*.test.js'],
    // Browser tests mostly wait, so even two cores run two files at a time.
    maxWorkers: Math.min(Math.max(availableParallelism(), 2), 6),
    setupFiles: 'test/freeze-contexts.js',
    globalSetup: FILES[mode] === HEADLESS ? [] : 'test/browser/install.js',
    testTimeout: mode === 'long' ? 3_600_000 : 120_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 5000 } },
  },
}));
