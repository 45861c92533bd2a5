import type { Format } from '../formats/format.js';
import type { Change } from '../text/change.js';

/** What a field knows of the text that a change starts from. */
export interface EditContext {
  readonly format?: Partial<Format<unknown>> | undefined;
  /** The offsets of the characters that the format added. */
  readonly added?: readonly number[] | undefined;
  /** The protected ranges, as ascending `from, to` pairs. */
  readonly locked?: readonly number[] | undefined;
}

/**
 * Hides a context in a change's `before`, which no filter may replace. It so passes through any filter that copies
 * the change, and the change stays plain data.
 */
export function inContext(change: Change, context: EditContext): Change {
  return { ...change, before: Object.defineProperty({ ...change.before }, 'context', { value: context }) };
}

export const contextOf = ({ before }: Change): EditContext =>
  (before as { readonly context?: EditContext }).context ?? {};
