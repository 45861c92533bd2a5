import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entries.js';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/**/*.test.{js,ts}'],
    globalSetup: 'test/browser/install.js',
    testTimeout: 60_000,
    hookTimeout: 300_000,
  },
});
