export { calculator } from '../calculator/index.js';
export { number, type NumberOptions } from './number.js';
export { numberPattern, type NumberPatternOptions } from './pattern.js';
