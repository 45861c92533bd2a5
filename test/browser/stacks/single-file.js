import { root } from '../../../scripts/entries.js';
import { sampleAt } from './without-keep-typed.js';

/**
 * An esbuild plugin for the manual's single-file components. `docs/page.md#1.vue` is that page's second `vue` block,
 * and `./FormField.vue` is its first. `compile` turns one into TypeScript.
 */
export const singleFile = (language, compile) => ({
  name: language,
  setup(bundler) {
    bundler.onResolve(
      { filter: new RegExp(`^(docs/.*|\\./FormField)\\.${language}$`) },
      ({ path, importer }) => ({
        path: path.startsWith('.') ? importer.replace(/#\d+/, '#0') : path,
        namespace: language,
      }),
    );
    bundler.onLoad({ filter: /./, namespace: language }, ({ path }) => {
      const [page, block] = path.split('#');
      return { contents: compile(sampleAt(page, language, parseInt(block))), loader: 'ts', resolveDir: root };
    });
  },
});
