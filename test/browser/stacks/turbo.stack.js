import { serverStack } from './harness.js';

export default serverStack('docs/frameworks/turbo.md', {
  load: `import '@hotwired/turbo';`,
  answer: `(form) => new Response(
    '<turbo-stream action="replace" method="morph" target="payment"><template>' + form + '</template></turbo-stream>',
    { headers: { 'content-type': 'text/vnd.turbo-stream.html' } },
  )`,
});
