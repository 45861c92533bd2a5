import { bindings } from '../page/binding.js';
import { isHidden } from '../page/tree.js';

/** The controls from one onward, by row and column. A column that has none in some row leaves a hole there. */
export type Grid = readonly (readonly (Element | undefined)[])[];

const CONTROL =
  'input:not([type=hidden],[type=submit],[type=button],[type=reset]),select,textarea,fieldwright-input';
const ROW = 'tr,[role=row]';
const CELL = 'td,th,[role=cell],[role=gridcell],[role=rowheader],[role=columnheader]';
const HEADING = 'th,thead td,[role=columnheader]';
const TABLE = 'table,[role=table],[role=grid],[role=treegrid]';

/** A header or a footer is apart from the body, so a column never runs on into a total or a discount. */
const SECTION = `thead,tfoot,${TABLE}`;

/** The input of a custom element stands for it. */
const controlsIn = (parent: Element): Element[] =>
  [...parent.querySelectorAll(CONTROL)]
    .filter((control) => !control.querySelector(CONTROL) && !isHidden(control))
    .map(
      (control) =>
        [...(control.shadowRoot?.querySelectorAll('input') ?? [])].find((input) => bindings.has(input)) ??
        control,
    );

/** Each row's cells, by column. A cell that spans rows or columns is in its first place, and leaves holes in the others. */
function cellsOf(rows: readonly Element[]): (Element | undefined)[][] {
  /** For each column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];
  return rows.map((row, at) => {
    const columns: (Element | undefined)[] = [];
    for (const cell of row.querySelectorAll(CELL)) {
      if (cell.closest(ROW) !== row || isHidden(cell)) continue;
      const { colSpan = 1, rowSpan = 1 } = cell as Partial<HTMLTableCellElement>;
      while (freeFrom[columns.length]! > at) columns.push(undefined);
      for (let spanned = 0; spanned < colSpan; spanned++) {
        freeFrom[columns.length] = at + rowSpan;
        columns.push(spanned ? undefined : cell);
      }
    }
    return columns;
  });
}

/** Each row's controls, by the column of their cell. A row with no cells has a column for each control. */
const columnsOf = (rows: readonly Element[]): Element[][][] =>
  cellsOf(rows).map((cells, at) => {
    const isOwn = (control: Element) => (control.closest(ROW) ?? rows[at]) === rows[at];
    return cells.length
      ? cells.map((cell) => (cell ? controlsIn(cell).filter(isOwn) : []))
      : controlsIn(rows[at]!).map((control) => [control]);
  });

/** The header cells above a control, in its table. */
export function headingsOver(control: Element): Element[] {
  const [row, table] = [control.closest(ROW), control.closest(TABLE)];
  const rows = [...(table?.querySelectorAll(ROW) ?? [])].filter((each) => each.closest(TABLE) === table);
  const above = cellsOf(rows.slice(0, rows.indexOf(row!) + 1));
  const column = above.pop()?.indexOf(control.closest(CELL)!) ?? -1;
  return above.flatMap((cells) => (cells[column]?.matches(HEADING) ? cells[column] : []));
}

function tableGrid(root: Element, start: Element, row: Element): Grid {
  const section = row.closest(SECTION);
  const rows = columnsOf(
    [...new Set([...root.querySelectorAll(ROW), row])].filter((each) => each.closest(SECTION) === section),
  );
  // A cell with two controls is two columns, in every row.
  const widths: number[] = [];
  for (const columns of rows)
    columns.forEach(({ length }, at) => (widths[at] = Math.max(widths[at] ?? 1, length)));
  const all = rows
    .map((columns) =>
      widths.flatMap((width, at) => Array.from({ length: width }, (_, place) => columns[at]?.[place])),
    )
    .filter((controls) => controls.some(Boolean));
  const first = all.findIndex((controls) => controls.includes(start));
  const column = all[first]?.indexOf(start);
  return column === undefined ? [[start]] : all.slice(first).map((controls) => controls.slice(column));
}

/** With no rows in the markup, a row is what stands side by side, and a column what stands below. */
function laidOutGrid(root: Element, start: Element): Grid {
  const controls = controlsIn(root);
  if (!controls.includes(start)) return [[start]];
  const lines: (readonly [Element, DOMRect])[][] = [];
  for (const control of controls.slice(controls.indexOf(start))) {
    const [box, head] = [control.getBoundingClientRect(), lines.at(-1)?.[0]![1]];
    if (head && box.top < head.bottom && head.top < box.bottom) lines.at(-1)!.push([control, box]);
    else lines.push([[control, box]]);
  }
  const holds = ({ left, right }: DOMRect, other: DOMRect) =>
    left < other.x + other.width / 2 && other.x + other.width / 2 < right;
  const [top = [], ...below] = lines;
  return [
    top.map(([control]) => control),
    ...below.map((line) =>
      top.map(([, column]) => line.find(([, box]) => holds(column, box) && holds(box, column))?.[0]),
    ),
  ].filter((row) => row.some(Boolean));
}

/** The controls under `root`, across and down from `start`. `inPage` is that input, or the custom element around it. */
export function gridFrom(root: Element, start: Element, inPage: Element): Grid {
  const row = inPage.closest(ROW);
  return row && root.contains(row) ? tableGrid(root, start, row) : laidOutGrid(root, start);
}
