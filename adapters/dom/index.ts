export { attach } from './attach.js';
export type { AttachOptions } from './binding.js';
