export { attach } from './attach.js';
export { checkFields } from './check-fields.js';
export type { AttachOptions } from './page/options.js';
export { attachSpinner, type SpinnerOptions } from './spinner.js';
export { attachSuggestions, type Suggestions } from './suggestions/datalist.js';
export { pasteCells, type Cell, type PasteCellsOptions } from './cells/paste-cells.js';
