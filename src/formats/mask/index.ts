export { mask } from './mask.js';
export type { MaskOptions, MaskSymbol } from './options.js';
export type { MaskChooser } from './dynamic.js';
