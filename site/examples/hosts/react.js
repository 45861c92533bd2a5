import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Renders an example's `Payment`, or else its only component. */
export function mount(exports, { root, onSave }, { wrap = (Form) => Form }) {
  const Form = exports.Payment ?? Object.values(exports).find((value) => typeof value === 'function');
  flushSync(() => createRoot(root).render(createElement(wrap(Form), { onSave })));
}
