export { mask } from './mask.js';
export type { MaskOptions, MaskSymbol } from './options.js';
