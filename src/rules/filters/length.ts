import { checkChoice, wrongOption } from '../../messages/mistakes.js';
import { RULES } from '../../messages/english/rules.js';
import { phrase } from '../../messages/phrase.js';
import { rewrite, type Change, type EditFilter } from '../../text/change.js';
import { graphemes } from '../../text/graphemes.js';
import { contextOf } from '../context.js';
import { entryIn, piecesBefore, piecesInserted, proposalOf } from '../entry.js';
import { withNotice } from '../wording.js';
import { defineFilter, type FilterOptions } from './define-filter.js';

/** The options of `maxLength`. */
export interface MaxLengthOptions extends FilterOptions {
  /** `'truncate'` keeps as much of an insertion as fits. The default is `'refuse'`. */
  readonly overflow?: 'refuse' | 'truncate' | undefined;
}

const count = (text: string): number => graphemes(text).length;

/** As much of an insertion as leaves the entry within a limit. */
function truncate(change: Change, limit: number): string {
  let room =
    limit - count(entryIn([...piecesBefore(change, 0, change.from), ...piecesBefore(change, change.to)]));
  // What is left of a number's groups would not be read as groups.
  const keepsMarks = !contextOf(change).format?.decimalMark;
  let insert = '';
  for (const [piece, entered] of piecesInserted(change)) {
    if (room <= 0) break;
    const kept = entered ? graphemes(piece).slice(0, room) : [];
    room -= kept.length;
    insert += entered || !keepsMarks ? kept.join('') : piece;
  }
  return insert;
}

/** At most `limit` entered graphemes. A text that is already too long can still be shortened. */
export function maxLength(limit: number, options: MaxLengthOptions = {}): EditFilter {
  if (!Number.isInteger(limit) || limit < 0) wrongOption('limit', 'a whole number from 0 up', limit);
  checkChoice('overflow', options.overflow, ['refuse', 'truncate']);
  const { reason = phrase(RULES, 'filter.maxLength', { count: limit }) } = options;
  const notice = phrase(RULES, 'filter.truncated', { message: reason });
  const isShort = (entry: string) => entry.length <= limit || count(entry) <= limit;
  const fits = (change: Change) => proposalOf(change).judged.map(entryIn).every(isShort);
  return defineFilter(
    (change) => {
      if (!change.insert || fits(change)) return change;
      if (options.overflow !== 'truncate') return null;
      const shorter = rewrite(change, { insert: truncate(change, limit) });
      return shorter.insert && fits(shorter) ? withNotice(shorter, notice) : null;
    },
    options,
    reason,
  );
}
