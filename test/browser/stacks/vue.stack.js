import { vueStack } from './vue-build.js';

export default {
  ...vueStack('docs/frameworks/vue.md#0.vue'),
  labels: ['Amount', 'Due date', 'Phone'],
  saves: ({ amount, due, phone = '2025550143' }) => ({ amount, due, phone }),
};
