import { createChange, proposedText, rewrite, type Change, type EditFilter } from '../../text/change.js';
import { unshaped } from '../../text/draft.js';
import { clampSelection, mapSelection, type Selection } from '../../text/selection.js';
import { runFilter } from './chain.js';
import { admits, defineFilter, type FilterOptions } from './define-filter.js';
import { matching } from './whole-text.js';

const moved = (selection: Selection, by: number) => mapSelection(selection, (offset) => offset + by);

/** An edit inside one line is put to the rule as if that line were the whole text. */
function withinLine(rule: EditFilter, change: Change, start: number, end: number): Change | null {
  const text = change.before.text.slice(start, end);
  const local: Change = {
    ...change,
    before: { text, selection: clampSelection(moved(change.before.selection, -start), text.length) },
    from: change.from - start,
    to: change.to - start,
    selection: moved(change.selection, -start),
  };
  if (!proposedText(local)) return change;
  const passed = runFilter(rule, local);
  if (!passed) return null;
  const { from, to, selection } = passed;
  return {
    ...passed,
    before: change.before,
    from: from + start,
    to: to + start,
    selection: moved(selection, start),
  };
}

/** The rule may rewrite what arrives on each line, and then has to admit every line that is new as it stands. */
function acrossLines(rule: EditFilter, change: Change, start: number, end: number): Change | null {
  const { text } = change.before;
  const head = text.slice(start, change.from);
  const tail = text.slice(change.to, end);
  const old = new Set(text.slice(start, end).split('\n'));
  const pieces = change.insert.split(/\r\n?|\n/);
  const lines: string[] = [];
  let { notice } = change;
  for (const [index, piece] of pieces.entries()) {
    const left = index === 0 ? head : '';
    const right = index === pieces.length - 1 ? tail : '';
    const arrival = createChange(unshaped(left, right), left.length, left.length, piece, change.source);
    const passed = piece ? runFilter(rule, arrival) : arrival;
    if (!passed) return null;
    const line = proposedText(passed);
    if (line && !old.has(line) && !admits(rule, line)) return null;
    lines.push(line);
    notice ??= passed.notice;
  }
  const result = lines.join('\n');
  const kept = result.startsWith(head) && result.slice(head.length).endsWith(tail);
  return kept
    ? rewrite(change, { notice, insert: result.slice(head.length, result.length - tail.length) })
    : rewrite(change, { notice, from: start, to: end, insert: result });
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
    return (oneLine ? withinLine : acrossLines)(filter, change, start, end);
  }
  Object.defineProperties(judge, {
    reason: { get: () => filter.reason },
    defaultText: { value: filter.defaultText },
  });
  return defineFilter(judge, options);
}
