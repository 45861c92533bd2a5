import 'fieldwright/element';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      'fieldwright-input': { name: string; value?: unknown; guide?: ''; tone?: 'quiet' };
    }
  }
}

it("an application's own declaration of the tag stands", () => {
  const html = renderToString(<fieldwright-input name="price" guide="" tone="quiet" />);
  expect(html).toBe('<fieldwright-input name="price" guide="" tone="quiet"></fieldwright-input>');
});
