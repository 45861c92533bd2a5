export { createField, type Field, type FieldOptions } from './field/field.js';
export type { FieldSnapshot } from './field/runner.js';
export { fit } from './field/fit.js';
export type { Store } from './field/stream.js';
export { persistField } from './persistence/persist.js';
export { restoreField } from './persistence/restore.js';
export type { PersistedField } from './persistence/saved-field.js';
export type { FieldState } from '../machines/field-context.js';
export type { Adjusted, Discarded, Notice, Refusal } from '../src/field/notice.js';
export type { ErrorCode, FieldError, MessageDetails, Messages } from '../src/messages/say.js';
export type { Configuration, Policy } from '../src/field/settings.js';
export type { Stepper } from '../src/values/stepper.js';

export { createForm } from './form/form.js';
export type { Form, FormOptions, FormSnapshot, FormValues, SubmitResult } from './form/types.js';
export { schemaFor, type Schema } from './form/schema.js';
export { bind } from './properties/bind.js';
export { boundedIndex, type IndexOptions } from './properties/bounded-index.js';
export type { SetResult } from './properties/cell.js';
export {
  boundedProperty,
  type BoundedProperty,
  type PropertyOptions,
  type ReadonlyProperty,
} from './properties/property.js';
export { link } from './properties/link.js';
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
} from '../src/text/change.js';
export {
  caretAfter,
  enteredAround,
  joinPieces,
  unshaped,
  type Draft,
  type Shaped,
} from '../src/text/draft.js';
export * from '../src/rules/index.js';
export type { Move, NavigationFilter, Selection, TextState } from '../src/text/selection.js';

export {
  readable,
  unreadable,
  type Doubt,
  type Format,
  type FormatOptions,
  type PartRange,
  type Problem,
  type Reading,
  type StepContext,
} from '../src/formats/format.js';
export { normalise } from '../src/text/normalise.js';
export { text, type TextOptions } from '../src/formats/text.js';
export * from '../src/formats/number/index.js';
export * from '../src/formats/mask/index.js';
export * from '../src/formats/date/index.js';
export * from '../src/formats/ready-made/index.js';
export * from '../src/formats/identifiers/index.js';
