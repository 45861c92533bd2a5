import { checkChoice, wrongOption } from '../../messages/mistakes.js';
import { proposedText, rewrite, type EditFilter } from '../../text/change.js';
import { graphemes } from '../../text/graphemes.js';
import { defineFilter, type FilterOptions } from './define-filter.js';

export interface MaxLengthOptions extends FilterOptions {
  /** `'truncate'` keeps as much of an insertion as fits. The default is `'refuse'`. */
  readonly overflow?: 'refuse' | 'truncate' | undefined;
}

const count = (text: string): number => graphemes(text).length;

/** At most `limit` graphemes. A text that is already too long can still be shortened. */
export function maxLength(limit: number, options: MaxLengthOptions = {}): EditFilter {
  if (!Number.isInteger(limit) || limit < 0) wrongOption('limit', 'a whole number from 0 up', limit);
  checkChoice('overflow', options.overflow, ['refuse', 'truncate']);
  const { reason = `Use at most ${limit} character${limit === 1 ? '' : 's'}.` } = options;
  const fits = (text: string) => text.length <= limit || count(text) <= limit;
  return defineFilter(
    (change) => {
      if (!change.insert || fits(proposedText(change))) return change;
      if (options.overflow !== 'truncate') return null;
      const room = limit - count(proposedText({ ...change, insert: '' }));
      const insert = graphemes(change.insert).slice(0, Math.max(room, 0)).join('');
      const cut = rewrite(change, { insert, notice: `The text was cut short. ${reason}` });
      return insert && fits(proposedText(cut)) ? cut : null;
    },
    options,
    reason,
  );
}
