import { defineConfig } from 'vite';
import { sourceAliases } from './scripts/entries.js';

export default defineConfig({
  root: 'docs/playground',
  resolve: { alias: sourceAliases },
});
