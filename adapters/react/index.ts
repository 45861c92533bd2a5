'use client';

export type { ComponentOptions as UseFieldOptions } from '../component/options.js';
export { FieldInput, type FieldInputProps } from './field-input.js';
export {
  DateInput,
  MaskInput,
  NumberInput,
  type DateInputProps,
  type MaskInputProps,
  type NumberInputProps,
} from './inputs.js';
export { useField, type UseField } from './use-field.js';
