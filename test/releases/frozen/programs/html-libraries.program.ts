import 'fieldwright/element';
import { expect, it, vi } from 'vitest';
import { click, inputs, showSample } from '../support/page';
import { fillIn } from '../support/person';

/** Takes the place of `fetch`, and gives a list that grows by each body that it is sent. */
function posts() {
  const bodies: string[] = [];
  vi.stubGlobal('fetch', async (_: unknown, { body }: { body: unknown }) => {
    bodies.push(String(body));
    return new Response(null, { status: 204 });
  });
  return bodies;
}

/** Tries to save an amount that is too high, and then one that is not. */
async function saveAfterAnError(input: HTMLInputElement) {
  await expect.poll(() => input.value).toBe('$100.00');
  for (const amount of ['9000', '1250']) {
    await fillIn(input, amount);
    await click('Save');
  }
}

it('Alpine', async () => {
  await showSample('alpine/payment');
  const saved: unknown[] = [];
  document.addEventListener('save', (event) => saved.push((event as CustomEvent).detail));
  const { default: Alpine } = await import('alpinejs');
  Alpine.start();
  await saveAfterAnError(document.querySelector('fieldwright-input')!.shadowRoot!.querySelector('input')!);
  expect(saved).toEqual([{ amount: 1250, due: '2027-03-09' }]);
  Alpine.stopObservingMutations();
});

it('htmx', async () => {
  const bodies = posts();
  await showSample('htmx/payment');
  // jsdom has no `CSS`, and insists on the kind of an XPath's result.
  vi.stubGlobal('CSS', { escape: (name: string) => name.replace(/[^\w-]/g, '\\$&') });
  const { evaluate } = XPathExpression.prototype;
  XPathExpression.prototype.evaluate = function (node) {
    return evaluate.call(this, node, XPathResult.ANY_TYPE, null);
  };
  const { default: htmx } = await import('htmx.org');
  htmx.process(document.body);
  await saveAfterAnError(inputs()[0]);
  await expect.poll(() => bodies).toEqual(['amount=1250&due=2027-03-09']);
});

it('Turbo', async () => {
  const bodies = posts();
  await showSample('turbo/payment');
  await import('@hotwired/turbo');
  await saveAfterAnError(inputs()[0]);
  await expect.poll(() => bodies).toEqual(['amount=1250&due=2027-03-09']);
});
