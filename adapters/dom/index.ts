export { attach } from './attach.js';
export type { AttachOptions } from './binding.js';
export { attachSpinner, type SpinnerOptions } from './spinner.js';
