export { entryBefore, proposedEntry } from './entry.js';
export { allCaretFilters, caretAtEnd, caretBetween, caretSkips, caretStops } from './filters/caret.js';
export { allOf, firstOf } from './filters/chain.js';
export {
  allowCharacters,
  lowerCase,
  replaceCharacters,
  upperCase,
  type AllowCharactersOptions,
  type CaseOptions,
} from './filters/characters.js';
export { defineFilter, type FilterOptions } from './filters/define-filter.js';
export { digitLimits, type DigitLimitOptions } from './filters/digits.js';
export { eachLine } from './filters/each-line.js';
export { maxLength, type MaxLengthOptions } from './filters/length.js';
export { couldBecome, matching } from './filters/whole-text.js';

export { appendOnly, lockEntered, type AppendOnlyOptions } from './protect/append-only.js';
export { unprotectedParts } from './protect/gaps.js';
export {
  protectEnds,
  protectRanges,
  protectTemplate,
  type ProtectEndsOptions,
  type TemplateOptions,
} from './protect/template.js';
export type { Protection } from './protection.js';
