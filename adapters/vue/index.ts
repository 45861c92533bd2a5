export type { ComponentOptions as UseFieldOptions } from '../component/component-field.js';
export { FieldInput, type FieldInputInstance, type FieldInputProps } from './field-input.js';
export { useField, type UseField } from './use-field.js';
