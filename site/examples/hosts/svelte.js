import { flushSync, mount as render } from 'svelte';

export function mount(exports, { root, onSave }) {
  render(exports.default, { target: root, props: { onSave } });
  flushSync();
}
