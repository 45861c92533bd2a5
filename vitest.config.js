import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entries.js';

export default defineConfig(({ mode }) => ({
  resolve: { alias: sourceAliases },
  test: {
    // The engine tests need Firefox and WebKit, and `npm test` only one browser.
    include: [mode === 'engines' ? 'test/engines/*.test.js' : 'test/!(engines)/**/*.test.js'],
    // Browser tests mostly wait, so even two cores run two files at a time.
    maxWorkers: Math.min(Math.max(availableParallelism(), 2), 6),
    setupFiles: 'test/freeze-contexts.js',
    globalSetup: 'test/browser/install.js',
    testTimeout: mode === 'long' ? 3_600_000 : 120_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 5000 } },
  },
}));
