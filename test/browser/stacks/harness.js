import { entries, root } from '../../../scripts/entries.js';
import { sampleOf } from '../../../scripts/manual.js';
import { serve } from '../serve.js';
import { sampleAt } from './without-keep-typed.js';

/** Lets a script import a page's first `tsx` block as `docs/page.md`, and its second as `docs/page.md#1`. */
const pages = {
  name: 'pages',
  setup(bundler) {
    bundler.onResolve({ filter: /^docs\/.*\.md(\?[\w-]+)?(#\d+)?$/ }, ({ path }) => ({
      path,
      namespace: 'page',
    }));
    bundler.onLoad({ filter: /./, namespace: 'page' }, ({ path }) => {
      const [page, index] = path.split('#');
      return { contents: sampleAt(page, 'tsx', index), loader: 'tsx', resolveDir: root };
    });
  },
};

/** Serves a script that may import the manual's samples. `build` is more options for esbuild. */
export const serveSamples = (script, build = {}) =>
  serve(script, {
    jsx: 'automatic',
    logLevel: 'error',
    ...build,
    alias: { ...entries, ...build.alias },
    plugins: [...(build.plugins ?? []), pages],
  });

/** The stack of a page whose sample exports a React component `Payment`. */
export const reactStack = (sample) => ({
  script: `
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import { Payment } from '${sample}';

    window.mountForm = (container, onSave) => {
      const root = createRoot(container);
      root.render(<StrictMode><Payment onSave={onSave} /></StrictMode>);
      return () => root.unmount();
    };`,
});

/**
 * The stack of a page whose sample is HTML around the element. The server is a stand-in for `fetch`, which hands on what
 * it is sent and gives the form back with those values in it. `answer` is source text that makes a response of that.
 */
export const serverStack = (page, { load, mounted = '', answer }) => ({
  validates: true,
  labels: ['Amount', 'Due date'],
  saves: ({ amount, due }) => ({ amount, due }),
  removable: (input) => input.parentElement,
  script: `
    import 'fieldwright/element';
    ${load}
    const html = ${JSON.stringify(sampleOf(page, 'html'))};

    window.mountForm = (container, onSave) => {
      window.fetch = async (_, { body }) => {
        const sent = new URLSearchParams(body);
        if (String([...sent.keys()]) !== 'amount,due') throw new Error('The server got ' + sent);
        onSave({ amount: Number(sent.get('amount')), due: sent.get('due') });
        const form = html.replace('"100"', '"' + sent.get('amount') + '"').replace('2027-03-09', sent.get('due'));
        return (${answer})(form);
      };
      container.innerHTML = html;
      ${mounted}
      return () => container.remove();
    };`,
});
