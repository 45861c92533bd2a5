import { createChange, proposedText, rewrite, type Change, type EditFilter } from '../../text/change.js';
import { unshaped } from '../../text/draft.js';
import { inContext } from '../context.js';
import { proposedEntry } from '../entry.js';
import { noticeOn, reasonOf, withNotice } from '../wording.js';
import { runFilter } from './chain.js';
import { admits, buildFilter, type FilterOptions } from './define-filter.js';
import { lockedWithin, withinPart } from './part.js';
import { matching } from './whole-text.js';

/** The rule may rewrite what arrives on each line, and then has to admit every line that is new as it stands. */
function acrossLines(rule: EditFilter, change: Change, start: number, end: number): Change | null {
  const { text } = change.before;
  const head = text.slice(start, change.from);
  const tail = text.slice(change.to, end);
  const old = new Set(text.slice(start, end).split('\n'));
  const pieces = change.insert.split(/\r\n?|\n/);
  const lines: string[] = [];
  let notice = noticeOn(change);
  for (const [index, piece] of pieces.entries()) {
    const left = index === 0 ? head : '';
    const right = index === pieces.length - 1 ? tail : '';
    const locked = [
      ...(left ? lockedWithin(change, start, change.from) : []),
      ...(right ? lockedWithin(change, change.to, end).map((offset) => offset + left.length) : []),
    ];
    const arrival = inContext(
      createChange(unshaped(left, right), left.length, left.length, piece, change.source),
      { locked },
    );
    const passed = piece ? runFilter(rule, arrival) : arrival;
    if (!passed) return null;
    const line = proposedText(passed);
    const entry = proposedEntry(passed);
    if (entry && !old.has(line) && !admits(rule, entry) && !admits(rule, line)) return null;
    lines.push(line);
    notice ??= noticeOn(passed);
  }
  const result = lines.join('\n');
  const kept = result.startsWith(head) && result.slice(head.length).endsWith(tail);
  const parts = kept
    ? { insert: result.slice(head.length, result.length - tail.length) }
    : { from: start, to: end, insert: result };
  return withNotice(rewrite(change, parts), notice);
}

/** Applies a filter, or a pattern, to each line that an edit touches. An empty line always passes. */
export function eachLine(rule: EditFilter | RegExp | string, options: FilterOptions = {}): EditFilter {
  const filter = typeof rule === 'function' ? rule : matching(rule);
  function judge(change: Change): Change | null {
    const { text } = change.before;
    const start = change.from && text.lastIndexOf('\n', change.from - 1) + 1;
    const lineBreak = text.indexOf('\n', change.to);
    const end = lineBreak < 0 ? text.length : lineBreak;
    const oneLine = !/[\r\n]/.test(change.insert) && !text.slice(change.from, change.to).includes('\n');
    return (oneLine ? withinPart : acrossLines)(filter, change, start, end);
  }
  return buildFilter(judge, options, () => reasonOf(filter), filter.defaultText);
}
