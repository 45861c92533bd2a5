export { fieldLogic, fieldOf } from './logic.js';
export type { FieldActorEvent, FieldActorSnapshot, FieldEmitted, FieldLogic } from './types.js';
export { persistField } from '../persistence/persist.js';
export { restoreField } from '../persistence/restore.js';
export type { PersistedField } from '../persistence/saved-field.js';
