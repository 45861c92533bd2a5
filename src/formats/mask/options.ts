import type { FormatOptions } from '../format.js';

/** What one character must match, as a RegExp or its source. `transform` is applied before the test. */
export type MaskSymbol =
  | RegExp
  | string
  | { readonly pattern: RegExp | string; readonly transform?: ((character: string) => string) | undefined };

/** The options of `mask`. */
export interface MaskOptions extends FormatOptions {
  /**
   * `'insert'`, the default, shifts characters along. `'overwrite'` has fixed slots, with filler in the empty
   * ones.
   */
  readonly mode?: 'insert' | 'overwrite' | undefined;
  /** In insert mode, shows literals as soon as they are next, as in `(202) `, and the leading ones on focus. */
  readonly eager?: boolean | undefined;
  /** The character that stands for an empty slot. The default is `_`. */
  readonly filler?: string | undefined;
  /** Filler for each position, laid over the mask, as in `dd/mm/yyyy`. It never counts as entered. */
  readonly placeholder?: string | undefined;
  /** Keeps the literals in the value. */
  readonly keepLiterals?: boolean | undefined;
  /** Slots take only these characters, tested after any change of case. */
  readonly validCharacters?: string | undefined;
  /** Slots never take these characters, tested after any change of case. */
  readonly invalidCharacters?: string | undefined;
  /** More symbols, or other meanings for the standard ones. */
  readonly symbols?: Readonly<Record<string, MaskSymbol>> | undefined;
  /** A valid text, for error messages. The default is made from the mask. */
  readonly example?: string | undefined;
}
