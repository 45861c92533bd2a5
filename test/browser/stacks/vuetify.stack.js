import { vueStack } from './vue-build.js';

const { script, build } = vueStack(
  'docs/frameworks/vuetify.md#1.vue',
  `import { createVuetify } from 'vuetify';
  const prepare = (app) => app.use(createVuetify());`,
);

export default {
  removable: (input) => input.closest('.v-input'),
  script,
  build: { ...build, loader: { '.css': 'empty' } },
};
