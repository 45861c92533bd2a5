import { flushSync, mount as render, type Component } from 'svelte';
import type { OnSave, Page } from '../host.js';

export function mount(exports: { default: Component<{ onSave: OnSave }> }, { root, onSave }: Page) {
  render(exports.default, { target: root, props: { onSave } });
  flushSync();
}
