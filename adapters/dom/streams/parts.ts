import { filter, map, mergeMap, scan, switchMap, take, type Observable } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import type { PartRange } from '../../../src/formats/format.js';
import { endOf, startOf, type Selection } from '../../../src/text/selection.js';
import type { Binding } from '../page/binding.js';
import { isActive, isRightToLeft } from '../page/tree.js';
import { catchUp } from './catch-up.js';
import { isImeKey } from '../page/person.js';
import { merge, nextTask } from '../page/sources.js';
import type { On } from './events-by-type.js';

// The options `selectOnFocus` and `parts`, which select more than the browser would.

const select = (anchor: number, head: number): FieldEvent => ({ type: 'select', anchor, head });

function partsOf({ runner, options }: Binding): readonly PartRange[] {
  const { settings, draft } = runner.view;
  return (options.parts === true && settings.format.partRanges?.(draft.text)) || [];
}

/** The part that an offset is in, or else the nearest one. */
function partAt(parts: readonly PartRange[], offset: number): PartRange | undefined {
  const distance = ({ from, to }: PartRange) => Math.max(from - offset, offset - to + 0.5, 0);
  return parts.reduce<PartRange | undefined>(
    (best, part) => (best && distance(best) < distance(part) ? best : part),
    undefined,
  );
}

/** The part that a caret is in: a code's next box, or else the one that it has just typed. The end of the text is in none, unless keys have led there. */
function partAtCaret(parts: readonly PartRange[], at: number, length: number): PartRange | undefined {
  const [ending, starting] = [parts.find(({ to }) => to === at), parts.find(({ from }) => from === at)];
  if (ending && starting && starting.to <= at + 1) return starting;
  return at < length ? ending : undefined;
}

/** Where an arrow leads. `undefined` is past the last part, at the end of the text, from which typing goes on. */
function partBeside(
  parts: readonly PartRange[],
  selection: Selection,
  forward: boolean,
  length: number,
): PartRange | undefined {
  const [start, end] = [startOf(selection), endOf(selection)];
  const touched = parts.filter(({ from, to }) => from < end && start < to);
  if (touched.length > 1) return touched.at(forward ? -1 : 0);
  const current = touched[0] ?? partAtCaret(parts, end, length);
  if (current) return parts[Math.max(parts.indexOf(current) + (forward ? 1 : -1), 0)];
  return forward
    ? parts.find(({ from }) => from >= end)
    : (parts.findLast(({ to }) => to <= start) ?? parts[0]);
}

/** Numbers run left to right on any page, unless direction marks or words of a right-to-left script stand among them. */
const runsBackwards = ({ element }: Binding): boolean =>
  /[\u200f\p{sc=Arab}\p{sc=Hebr}]/u.test(element.value.replace(/\p{Nd}/gu, '')) && isRightToLeft(element);

function* arrow(binding: Binding, event: KeyboardEvent): Iterable<FieldEvent> {
  yield* catchUp(binding);
  const parts = partsOf(binding);
  const {
    draft: { text, selection },
    run,
  } = binding.runner.view;
  if (!text || !parts.length) return;
  event.preventDefault();
  const forward = (event.key === 'ArrowRight') !== runsBackwards(binding);
  const { from = text.length, to = from } =
    partBeside(parts, selection, forward, run && !run.closed ? Infinity : text.length) ?? {};
  yield select(from, to);
}

const isBareArrow = (event: KeyboardEvent): boolean =>
  /^Arrow(Left|Right)$/.test(event.key) &&
  !(event.shiftKey || event.ctrlKey || event.altKey || event.metaKey || isImeKey(event));

/** A click has put the caret somewhere. One that dragged has made a selection of its own, which stands. */
function* afterClick(binding: Binding, isFirst: boolean): Iterable<FieldEvent> {
  if (!isActive(binding.element) || binding.editPhase !== 'still') return;
  yield* catchUp(binding);
  const { text, selection } = binding.runner.view.draft;
  if (selection.anchor !== selection.head) return;
  const part = partAt(partsOf(binding), selection.head);
  if (part) yield select(part.from, part.to);
  else if (isFirst && binding.options.selectOnFocus) yield select(0, text.length);
}

export function selectingMore(binding: Binding, on: On): Observable<FieldEvent> {
  const { element, runner } = binding;
  const arrows = on<KeyboardEvent>('keydown').pipe(
    filter((event) => binding.options.parts === true && isBareArrow(event)),
    mergeMap((event) => arrow(binding, event)),
  );
  // A click inside a selection collapses it only after `mouseup`. On a busy page, a key comes before a timer.
  let click: Iterable<FieldEvent> = [];
  const clicks = on('mousedown').pipe(
    filter(() => binding.options.parts === true || !!binding.options.selectOnFocus),
    switchMap(() => {
      const bringsFocus = !isActive(element);
      return on('mouseup').pipe(
        take(1),
        mergeMap(() => ((click = afterClick(binding, bringsFocus)), nextTask())),
      );
    }),
  );
  // A generator runs once, for whichever of these comes first.
  const afterClicks = merge<unknown>(clicks, on('keydown', 'beforeinput')).pipe(mergeMap(() => click));
  // A press has yet to place the caret, and a blur that leaves the input active is only its window's.
  const entries = on('mousedown', 'blur', 'focus').pipe(
    map(({ type }) =>
      type === 'focus' ? type : type === 'mousedown' || isActive(element) ? 'keep' : 'left',
    ),
    scan(([, before], now) => [before!, now], ['left', 'left']),
    filter(([before, now]) => now === 'focus' && before !== 'keep' && !!binding.options.selectOnFocus),
    map(() => select(0, runner.view.draft.text.length)),
  );
  return merge(afterClicks, arrows, entries);
}
