// @vitest-environment jsdom
import userEvent from '@testing-library/user-event';
import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, it } from 'vitest';

it("React's onChange hears each new text under user-event, also the same one again after setValue", async () => {
  const heard = [];
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(() =>
    root.render(createElement('input', { onChange: (event) => heard.push(event.target.value) })),
  );
  const field = createField({ format: number({ locale: 'en-US' }) });
  const input = document.querySelector('input');
  attach(input, field);

  await userEvent.type(input, '12x34');
  await userEvent.clear(input);
  await userEvent.keyboard('5');
  field.setValue(null);
  await userEvent.keyboard('5');
  await userEvent.paste('678');
  expect(heard).toEqual(['1', '12', '123', '1,234', '', '5', '5', '5,678']);
  root.unmount();
});
