export { createField, type Field, type FieldOptions } from './field.js';
export type { FieldSnapshot } from './field-runner.js';
export type { Discarded, FieldState, Refusal } from '../machines/field-context.js';
export type { ErrorCode, FieldError, MessageDetails, Messages } from '../src/messages.js';
export type { Configuration, Policy } from '../src/settings.js';
export type { Stepper } from '../src/values/step.js';

export {
  createForm,
  type Form,
  type FormOptions,
  type FormSnapshot,
  type FormValues,
  type SubmitResult,
} from './form.js';
export { bind } from './properties/bind.js';
export { boundedIndex, type IndexOptions } from './properties/bounded-index.js';
export type { SetResult } from './properties/cell.js';
export {
  boundedProperty,
  link,
  type BoundedProperty,
  type PropertyOptions,
  type ReadonlyProperty,
} from './properties/property.js';
export type { Bounds } from '../src/values/range.js';

export {
  isAddition,
  isDeletion,
  isImport,
  isReplacement,
  proposedText,
  rewrite,
  type Change,
  type ChangeSource,
  type EditFilter,
} from '../src/edit/change.js';
export {
  caretAfter,
  enteredAround,
  joinPieces,
  unshaped,
  type Draft,
  type Shaped,
} from '../src/edit/draft.js';
export * from '../src/edit/filters/index.js';
export type { Move, NavigationFilter, Selection, TextState } from '../src/edit/selection.js';

export {
  readable,
  unreadable,
  type Format,
  type FormatOptions,
  type Problem,
  type Reading,
  type StepContext,
} from '../src/formats/format.js';
export { normalise } from '../src/formats/normalise.js';
export { text, type TextOptions } from '../src/formats/text.js';
export { number, type NumberOptions } from '../src/formats/number/number.js';
export { numberPattern, type NumberPatternOptions } from '../src/formats/number/pattern.js';
export * from '../src/formats/mask/index.js';
export * from '../src/formats/date/index.js';
export * from '../src/formats/ready-made/index.js';
export * from '../src/formats/identifiers/index.js';
