export type { ComponentOptions as UseFieldOptions } from '../component/component-field.js';
export { FieldInput, type FieldInputInstance, type FieldInputProps } from './field-input.js';
export {
  DateInput,
  MaskInput,
  NumberInput,
  type DateInputProps,
  type InputInstance,
  type MaskInputProps,
  type NumberInputProps,
} from './inputs.js';
export { useField, type UseField } from './use-field.js';
