import { createApp } from 'vue';

export function mount(exports, { root, onSave }, { plugin }) {
  const app = createApp(exports.default, exports.default.emits?.includes('save') ? { onSave } : {});
  if (plugin) app.use(plugin);
  app.mount(root);
}
