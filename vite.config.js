import { defineConfig } from 'vite';
import { saveRoute } from './docs/playground/save-route.js';
import { sourceAliases } from './scripts/entries.js';

export default defineConfig({
  root: 'docs/playground',
  plugins: [saveRoute()],
  resolve: { alias: sourceAliases },
});
