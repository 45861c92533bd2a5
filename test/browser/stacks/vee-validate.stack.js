import { vueStack } from './vue-build.js';

export default vueStack('docs/frameworks/vee-validate.md#1.vue');
