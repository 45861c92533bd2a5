import { nameOf, titleOf, type Transition } from '../scenarios/transitions.js';
import {
  CHARACTER,
  HEADER,
  isEnteredFirst,
  LINE,
  PADDING,
  type Box,
  type Chart,
  type Lines,
  type PlacedLink,
  type PlacedState,
  type Point,
} from './layout.js';

/** An SVG element as data, so that one drawing serves the panel and a file. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly children: readonly (Shape | string)[];
  /** Taking any of these lights the shape up. */
  readonly transitions?: readonly Transition[];
}

const shape = (tag: string, attributes: Shape['attributes'], ...children: Shape['children']): Shape => ({
  tag,
  attributes,
  children,
});

const round = (length: number): number => Math.round(length * 10) / 10;
const at = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;
const between = (a: Point, b: Point, part: number): Point => ({
  x: a.x + (b.x - a.x) * part,
  y: a.y + (b.y - a.y) * part,
});

const rectangle = ({ x, y, width, height }: Box, rx: number): Shape =>
  shape('rect', { x: round(x), y: round(y), width: round(width), height: round(height), rx });

/** Each word has a place of its own, so a font with other widths cannot push a line out of its box. */
function words(lines: Lines, { x }: Box, top: number): Shape[] {
  return lines.flatMap((line, row) => {
    let left = x + PADDING;
    return line.map(({ text, kind, transitions }) => {
      const place = {
        x: round(left),
        y: round(top + row * LINE + 10.5),
        textLength: round(text.length * CHARACTER),
      };
      left += (text.length + 1) * CHARACTER;
      const title = shape('title', {}, transitions.map(titleOf).join('\n'));
      return { ...shape('g', { class: kind }, title, shape('text', place, text)), transitions };
    });
  });
}

function drawState(state: PlacedState): Shape {
  const { node, x, y, width, lines } = state;
  const first = isEnteredFirst(node) && !node.parent?.parent;
  return shape(
    'g',
    { class: node.parent ? 'node' : 'node any', 'data-name': nameOf(node) },
    rectangle(state, 9),
    ...(first ? [shape('circle', { cx: round(x + 13), cy: round(y + HEADER / 2), r: 3.5 })] : []),
    shape('text', { class: 'name', x: round(x + width / 2), y: round(y + 19) }, nameOf(node)),
    ...(lines.length ? [shape('path', { d: `M${at({ x, y: y + HEADER })}h${round(width)}` })] : []),
    ...words(lines, state, y + HEADER + PADDING / 2),
  );
}

const HEAD = 8;
/** How far each of a pair of arrows keeps from the route that they share. */
const LANE = 4;

/** The direction from one point to another, one unit long. Unlike `Math.hypot`, a root is the same everywhere. */
function heading(from: Point, to: Point): Point {
  const [x, y] = [to.x - from.x, to.y - from.y];
  const length = Math.sqrt(x * x + y * y) || 1;
  return { x: x / length, y: y / length };
}

const shift = (point: Point, { x, y }: Point, ahead: number, aside: number): Point => ({
  x: point.x + x * ahead - y * aside,
  y: point.y + y * ahead + x * aside,
});

/** A line through the points with its corners rounded off, and a head. */
function drawArrow(route: readonly Point[], transitions: readonly Transition[], aside: number): Shape {
  const points = route.map((point, index) => {
    // Moved aside, the head of a slanting arrow would go under its state, so it also stops short.
    const ahead = index === route.length - 1 ? -aside : 0;
    return shift(point, heading(route[index - 1] ?? point, route[index + 1] ?? point), ahead, aside);
  });
  const [before, tip] = points.slice(-2) as [Point, Point];
  const back = (side: number) => at(shift(tip, heading(before, tip), -HEAD, side * HEAD * 0.42));
  const corners = points.slice(1, -1).map((corner, index) => {
    const [from, to] = [between(corner, points[index]!, 0.5), between(corner, points[index + 2]!, 0.5)];
    return `L${at(from)}Q${at(corner)} ${at(to)}`;
  });
  return {
    ...shape(
      'g',
      { class: transitions.length ? 'arrow' : 'arrow first' },
      shape('path', { d: `M${at(points[0]!)}${corners.join('')}L${back(0)}` }),
      shape('path', { class: 'head', d: `M${at(tip)}L${back(1)}L${back(-1)}Z` }),
    ),
    transitions,
  };
}

function drawArrows({ points, down, up }: PlacedLink): Shape[] {
  const aside = down && up ? LANE : 0;
  return [down && drawArrow(points, down, aside), up && drawArrow(points.toReversed(), up, aside)].filter(
    (arrow) => arrow !== undefined,
  );
}

const drawLabel = ({ label, lines, down = [], up = [] }: PlacedLink): Shape => ({
  ...shape('g', { class: 'label' }, rectangle(label, 6), ...words(lines, label, label.y + 3)),
  transitions: [...down, ...up],
});

export function drawChart({ width, height, states, links }: Chart): Shape {
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  return shape(
    'svg',
    { ...size, viewBox: `0 0 ${size.width} ${size.height}`, role: 'img' },
    ...links.flatMap(drawArrows),
    ...links.filter(({ lines }) => lines.length).map(drawLabel),
    ...states.map(drawState),
  );
}
