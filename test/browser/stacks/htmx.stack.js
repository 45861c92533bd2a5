import { serverStack } from './harness.js';

export default {
  ...serverStack('docs/frameworks/htmx.md', {
    load: `import htmx from 'htmx.org';`,
    mounted: 'htmx.process(container);',
    answer: `(form) => new Response(form, { headers: { 'content-type': 'text/html' } })`,
  }),
  // It is the button that posts, and not the form.
  ways: ['Enter', 'click', 'a click after the input has gone'],
};
