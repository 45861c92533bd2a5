import type { Settings } from '../../src/field/settings.js';
import { errorFor } from '../../src/field/verdict.js';
import { COMPONENTS } from '../../src/messages/english/components.js';
import { phrase } from '../../src/messages/phrase.js';
import type { FieldError } from '../../src/messages/say.js';

/** A field's error while the application holds a value of the wrong kind, which a submit must not send unseen. */
export const wrongValueError = <T>(settings: Settings<T>): FieldError =>
  errorFor('syntax', settings, undefined, phrase(COMPONENTS, 'component.wrongValue'));
