import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import type { AnyStateMachine, AnyStateNode } from 'xstate';
import { nameOf, statesOf, transitionsOf, type Transition } from '../scenarios/transitions.js';

// Text is measured by counting characters of a monospaced font. That needs no DOM, and is the same everywhere.
export const CHARACTER = 6.6;
export const LINE = 14;
export const HEADER = 28;
export const PADDING = 8;
const NAME_CHARACTER = 9;
const MARGIN = 14;
/** The events that leave a state as it is are listed inside it, in lines of this many characters. */
const LIST_WIDTH = 28;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** `x` and `y` are the top left corner. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** An event or a guard, with the transitions that it stands for. */
export interface Word {
  readonly text: string;
  readonly kind: 'event' | 'guard';
  readonly transitions: readonly Transition[];
}
export type Lines = readonly (readonly Word[])[];

export interface PlacedState extends Box {
  readonly node: AnyStateNode;
  readonly lines: Lines;
}

/** All that joins two states. Its points run down the page, and each direction is one arrow along them. */
export interface PlacedLink {
  readonly points: readonly Point[];
  readonly label: Box;
  readonly lines: Lines;
  /** `undefined` if there is no such arrow. It is empty for the one from a state to its first child. */
  readonly down: readonly Transition[] | undefined;
  readonly up: readonly Transition[] | undefined;
}

export interface Chart {
  readonly width: number;
  readonly height: number;
  readonly states: readonly PlacedState[];
  readonly links: readonly PlacedLink[];
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

const lengthOf = (line: readonly Word[]) => line.map(({ text }) => text).join(' ').length;
const widthOf = (lines: Lines) => Math.max(0, ...lines.map(lengthOf)) * CHARACTER;

function wrap(words: readonly Word[], width = LIST_WIDTH): Word[][] {
  const lines: Word[][] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last && lengthOf([...last, word]) <= width) last.push(word);
    else lines.push([word]);
  }
  return lines;
}

/** A transition with no event reads as its condition: `when hasValidDraft`. */
const isCondition = ({ event, guard = 'else' }: Transition): boolean =>
  event === 'always' && guard !== 'else';

/** The events that leave a state as it is, in lines of `width` characters. */
function listFor(transitions: readonly Transition[], width?: number): Lines {
  const events = groupBy(
    transitions.filter((each) => !isCondition(each)),
    ({ event }) => event,
  );
  const wordFor = (text: string, own: readonly Transition[]): Word => ({
    text,
    kind: 'event',
    transitions: own,
  });
  return [
    ...wrap(
      events.map((group) => wordFor(group[0]!.event, group)),
      width,
    ),
    ...transitions.filter(isCondition).map((each) => [wordFor(`when ${each.guard}`, [each])]),
  ];
}

const heightFor = (lines: Lines): number => HEADER + (lines.length && lines.length * LINE + PADDING);

/** A line for each transition with a guard, and shared lines for those without. `sign` says which way they go. */
function labelFor(transitions: readonly Transition[] = [], sign: string): Lines {
  const word = (text: string, kind: Word['kind'], ...own: Transition[]): Word => ({
    text,
    kind,
    transitions: own,
  });
  const plain = wrap(
    transitions.filter(({ guard }) => !guard).map((each) => word(each.event, 'event', each)),
  );
  const guarded = transitions
    .filter(({ guard }) => guard)
    .map((each) =>
      isCondition(each)
        ? [word('when', 'guard', each), word(each.guard!, 'event', each)]
        : [word(each.event, 'event', each), word(`[${each.guard}]`, 'guard', each)],
    );
  return [...plain, ...guarded].map((line) => [
    word(sign, 'guard', ...new Set(line.flatMap((part) => part.transitions))),
    ...line,
  ]);
}

/** Places a machine's states and transitions. With a policy, transitions that ask for other ones are left out. */
export function layOut(machine: AnyStateMachine, policy?: string): Chart {
  const transitions = transitionsOf(machine).flatMap((transition) => {
    if (!policy || !transition.policies) return [transition];
    return transition.policies.includes(policy) ? [{ ...transition, guard: policy }] : [];
  });
  const stays = ({ source, targets }: Transition) => targets.every((target) => target === source);
  const within = (node: AnyStateNode) => transitions.filter((each) => each.source === node && stays(each));
  const hasArrow = (node: AnyStateNode) =>
    transitions.some((each) => !stays(each) && (each.source === node || each.targets.includes(node)));
  const nodes = statesOf(machine.root).filter((node) => node.parent ?? hasArrow(node));

  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ nodesep: 16, edgesep: 34, ranksep: 38, marginx: MARGIN, marginy: MARGIN });
  // Dagre keeps its nodes in plain objects, so a state's own name is not safe as a key.
  const keyOf = (node: AnyStateNode) => `n${nodes.indexOf(node)}`;

  const states = nodes.map((node) => {
    const lines = listFor(within(node));
    const width = Math.max(widthOf(lines), nameOf(node).length * NAME_CHARACTER + 14) + 2 * PADDING;
    const place = { width, height: heightFor(lines) };
    graph.setNode(keyOf(node), place);
    return { node, lines, place };
  });

  const arrows = [
    ...transitions
      .filter((transition) => !stays(transition))
      .flatMap((transition) =>
        transition.targets.map((to) => ({ from: transition.source, to, carries: [transition] })),
      ),
    ...nodes
      .filter((node) => node.parent?.parent && isEnteredFirst(node))
      .map((to) => ({ from: to.parent!, to, carries: [] })),
  ];
  // States run down the page in the order of their definition. The arrows both ways between two share one route,
  // which halves the lines in a chart where nearly every state leads to every other.
  const endsOf = ({ from, to }: (typeof arrows)[number]) =>
    [from, to].sort((a, b) => nodes.indexOf(a) - nodes.indexOf(b)) as [AnyStateNode, AnyStateNode];
  const links = groupBy(arrows, (arrow) => endsOf(arrow).map(keyOf).join()).map((group) => {
    const [top, bottom] = endsOf(group[0]!);
    const [down, up] = [top, bottom].map((end) => {
      const leaving = group.filter(({ from }) => from === end);
      return leaving.length ? leaving.flatMap(({ carries }) => carries) : undefined;
    });
    const lines = [...labelFor(up, '↑'), ...labelFor(down, '↓')];
    const place: EdgeLabel = {
      width: widthOf(lines) + 2 * PADDING,
      height: lines.length * LINE + 6,
      labelpos: 'c',
    };
    graph.setEdge(keyOf(top), keyOf(bottom), place);
    return { lines, down, up, place };
  });

  layout(graph);
  const boxOf = ({ x = 0, y = 0, width = 0, height = 0 }: Partial<Box>): Box => ({
    x: x - width / 2,
    y: y - height / 2,
    width,
    height,
  });
  const { width = 0, height = 0 } = nodes.length ? graph.graph() : {};
  const chart = {
    width,
    height,
    states: states.map(({ place, ...state }) => ({ ...state, ...boxOf(place) })),
    links: links.map(({ place, ...link }) => ({ ...link, label: boxOf(place), points: place.points ?? [] })),
  };
  const everywhere = nodes.includes(machine.root) ? [] : within(machine.root);
  return everywhere.length ? withFooter(chart, machine.root, everywhere) : chart;
}

/** What every state takes goes in a strip under the chart, where no arrow can seem to touch it. */
function withFooter(chart: Chart, node: AnyStateNode, transitions: readonly Transition[]): Chart {
  const lines = listFor(
    transitions,
    Math.max(LIST_WIDTH, (chart.width - 2 * (MARGIN + PADDING)) / CHARACTER),
  );
  const size = { width: Math.max(widthOf(lines), 100) + 2 * PADDING, height: heightFor(lines) };
  const width = Math.max(chart.width, size.width + 2 * MARGIN);
  const footer = { node, lines, ...size, x: (width - size.width) / 2, y: chart.height };
  return { ...chart, width, height: chart.height + size.height + MARGIN, states: [...chart.states, footer] };
}

export function isEnteredFirst(node: AnyStateNode): boolean {
  const { parent } = node;
  return parent?.type === 'parallel' || (parent?.type === 'compound' && parent.initial.target.includes(node));
}
