import type { Subscription } from 'rxjs';
import { editableDraft } from '../../../machines/field-context.js';
import { CELLS } from '../../../src/messages/english/cells.js';
import { phrase } from '../../../src/messages/phrase.js';
import { bindings, type Binding } from '../page/binding.js';
import { fromEvents } from '../page/sources.js';
import { isActive, isLocked } from '../page/tree.js';
import { missedEdit } from '../streams/catch-up.js';
import { blockIn, type Block } from './block.js';
import { gridFrom, type Grid } from './grid.js';
import { hasHeader } from './header.js';
import { tellSkipped } from './skipped.js';

/** A cell of a pasted block. */
export interface Cell {
  /** Its row in the block, from 0. */
  readonly row: number;
  /** Its column in the block, from 0. */
  readonly column: number;
  /** Its text. */
  readonly text: string;
}

/** The options of `pasteCells`. */
export interface PasteCellsOptions {
  /**
   * Called when a block runs past the last row, with the number of rows that are missing. The rest of the block goes into
   * the rows that are there in the next task, or after a promise that it gives.
   */
  readonly addRows?: ((count: number) => unknown) | undefined;
  /** Called with the cells that had no field, unless they were empty. The user is told of them too. */
  readonly onSkipped?: ((cells: readonly Cell[]) => void) | undefined;
}

/** Up to this many cells, a component renders after each, as it would after a user's entries. More would take minutes. */
const RENDERED_ONE_BY_ONE = 200;

/** Pastes over a field's whole text, and finishes the entry. Under any policy, a cell that is wrong stays as an error. */
function enter(binding: Binding, cell: string, isHeader: boolean): void {
  const { element, runner } = binding;
  for (const event of missedEdit(binding)) runner.send(event);
  const { view } = runner;
  // A format of single values has its own error for a line end.
  const text =
    element.localName === 'input' && !view.settings.format.singleLine ? cell.replaceAll('\n', ' ') : cell;
  const to = editableDraft(view).text.length;
  if (!text && !to) return;
  const misfit = isHeader && text.trim() ? phrase(CELLS, 'cells.header') : undefined;
  runner.send({
    type: 'edit.replace',
    from: 0,
    to,
    text,
    source: text ? 'paste' : 'cut',
    commits: true,
    misfit,
  });
  // What was wrong or rejected has to be told now, with no wait for more keys.
  if (runner.view.edited || runner.view.run)
    runner.send(isActive(element) ? { type: 'commit' } : { type: 'blur', policy: 'COMMIT' });
}

/** Fills some rows of a block in, and gives the cells that have no field that can be edited. */
function fill(block: Block, grid: Grid, from: number, to: number): Cell[] {
  const renders = block.length * block[0]!.length <= RENDERED_ONE_BY_ONE;
  const startsWithHeader = !from && hasHeader(block, grid);
  return block.slice(from, to).flatMap((texts, at) =>
    texts.flatMap((text, column) => {
      const row = from + at;
      const binding = bindings.get(grid[row]?.[column] as Element);
      if (!binding || isLocked(binding.element)) return text.trim() ? [{ row, column, text }] : [];
      enter(binding, text, startsWithHeader && !row);
      if (renders) void binding.host.settle?.();
      return [];
    }),
  );
}

/**
 * Lets a block from a spreadsheet fill the fields under an element, across and down from the one that has focus. Each
 * cell is that field's own paste, with its own error. Gives the function that ends it.
 */
export function pasteCells(root: Element, { addRows, onSkipped }: PasteCellsOptions = {}): () => void {
  if (root?.nodeType !== 1) throw new TypeError(`pasteCells() needs an element, got ${String(root)}.`);
  let notice: Subscription | undefined;

  function report(cells: readonly Cell[], { runner }: Binding): void {
    if (!cells.length || listening.closed) return;
    notice?.unsubscribe();
    notice = tellSkipped(
      root,
      cells.map(({ text }) => text),
      runner.view.settings,
    );
    onSkipped?.(cells);
  }

  async function spread(block: Block, start: Binding, inPage: Element): Promise<void> {
    let grid = gridFrom(root, start.element, inPage);
    const filled = grid.length;
    const skipped = fill(block, grid, 0, filled);
    const missing = block.findLastIndex((texts) => texts.some((text) => text.trim())) + 1 - filled;
    try {
      if (missing > 0 && addRows) {
        await addRows(missing);
        await new Promise((resolve) => setTimeout(resolve));
        if (root.contains(inPage) && !listening.closed) grid = gridFrom(root, start.element, inPage);
      }
    } catch (error) {
      start.runner.report(error);
    }
    report([...skipped, ...fill(block, grid, filled, block.length)], start);
  }

  const listening: Subscription = fromEvents<ClipboardEvent>(root, ['paste'], {}).subscribe((event) => {
    const start = bindings.get(event.composedPath()[0]!);
    const text = event.clipboardData?.getData('text/plain') ?? '';
    // Lines with no tab are a textarea's own text.
    const separator = start?.element.localName === 'textarea' ? /\t/ : /[\t\r\n]/;
    if (!start || event.defaultPrevented || !separator.test(text)) return;
    const block = blockIn(text);
    if (block && block.flat().length < 2) return;
    event.preventDefault();
    notice?.unsubscribe();
    if (block) void spread(block, start, event.target as Element);
    else report([{ row: 0, column: 0, text }], start);
  });
  listening.add(() => notice?.unsubscribe());
  return () => listening.unsubscribe();
}
