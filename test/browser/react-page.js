import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { usePerson } from './person.js';
import { serveSamples } from './stacks/harness.js';

const MOUNTING = `
  import { StrictMode } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import * as fw from 'fieldwright';

  let root;
  Object.assign(window, { fw, unmount: () => root?.unmount() });
  window.prepare = async (html) => {
    unmount();
    await new Promise((done) => setTimeout(done));
    for (const button of document.querySelectorAll('[data-fieldwright-note] button')) button.click();
    Object.assign(window, { changes: [], saved: [], errors: [], renders: 0 });
    document.querySelector('main').innerHTML = '<div id="root">' + html + '</div><button id="other">Other</button>';
  };
  window.render = (name, props, hydrating) => {
    const App = apps[name];
    const tree = <StrictMode><App {...props} /></StrictMode>;
    const container = document.querySelector('#root');
    if (hydrating) root = hydrateRoot(container, tree);
    else flushSync(() => (root = createRoot(container)).render(tree));
  };`;

/**
 * A person at one page on which the components in the script's `apps` are mounted in turn, under StrictMode.
 * Any warning of React's fails the test.
 */
export function useReactPage(script, build) {
  const person = usePerson('');
  const warnings = [];
  let server;
  beforeAll(async () => {
    server = await serveSamples(script + MOUNTING, build);
    await person.page.goto(server.urlFor('<main></main>'));
    person.page.on('console', (message) => message.type() === 'error' && warnings.push(message.text()));
  });
  afterEach(() => expect(warnings.splice(0)).toEqual([]));
  afterAll(() => server?.close());

  /** Runs a script, and lets React and the promises that it started finish. */
  const act = (code = '') =>
    person.run(`${code}; new Promise((done) => setTimeout(() => setTimeout(done, 5), 5))`);
  return {
    person,
    act,
    read: (code) => act().then(() => person.run(code)),
    /** `props` is source text, so that it can hold formats and functions. */
    opens: (name, props = '{}') => person.run(`prepare('')`).then(() => act(`render('${name}', ${props})`)),
    async enters(keys, selector = '#field') {
      await person.focuses(selector);
      await person.presses('ControlOrMeta+a');
      await (keys ? person.types(keys) : person.presses('Backspace'));
    },
  };
}
