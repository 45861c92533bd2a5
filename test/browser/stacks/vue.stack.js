import { vueStack } from './vue-build.js';

export default vueStack('docs/frameworks/vue.md#0.vue');
