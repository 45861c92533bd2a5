import { createApp, type Component } from 'vue';
import type { Library, Page } from '../host.js';

export function mount(
  exports: { default: Component & { emits?: string[] } },
  { root, onSave }: Page,
  { plugin }: Library,
) {
  const app = createApp(exports.default, exports.default.emits?.includes('save') ? { onSave } : {});
  if (plugin) app.use(plugin);
  app.mount(root);
}
