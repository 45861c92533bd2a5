import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { componentIn, type Library, type Page, type ReactForm } from '../host.js';

/** Renders an example's `Payment`, or else its only component. */
export function mount(
  exports: Record<string, ReactForm>,
  { root, onSave }: Page,
  { wrap = (Form) => Form }: Library,
) {
  const Form = exports.Payment ?? componentIn(exports);
  flushSync(() => createRoot(root).render(createElement(wrap(Form), { onSave })));
}
