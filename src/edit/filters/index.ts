export { allCaretFilters, caretAtEnd, caretBetween, caretSkips, caretStops } from './caret.js';
export { allOf, firstOf } from './chain.js';
export {
  allowCharacters,
  lowerCase,
  replaceCharacters,
  upperCase,
  type AllowCharactersOptions,
  type CaseOptions,
} from './characters.js';
export { defineFilter, type FilterOptions } from './define-filter.js';
export { digitLimits, type DigitLimitOptions } from './digits.js';
export { eachLine } from './each-line.js';
export { maxLength, type MaxLengthOptions } from './length.js';
export { couldBecome, matching } from './whole-text.js';

export { appendOnly, lockEntered, type AppendOnlyOptions } from '../protect/append-only.js';
export { unprotectedParts } from '../protect/gaps.js';
export { protectEnds, protectRanges, protectTemplate, type ProtectEndsOptions } from '../protect/template.js';
export type { Protection } from '../protection.js';
