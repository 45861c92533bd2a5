export { FieldDirective, type FieldDirectiveOptions } from './field-directive.js';
