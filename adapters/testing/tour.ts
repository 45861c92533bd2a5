import type { AnyActorLogic } from 'xstate';
import { getAdjacencyMap } from 'xstate/graph';
import { saveFailed } from '../../machines/field-updates.js';
import { same } from '../../src/values/order.js';
import { wayTo, type Model, type Position } from './model.js';
import type { Move } from './moves.js';
import { plans } from './plans.js';

/** Past this many steps a path is ended, so that a failure's is short enough to read. */
const LONG_PATH = 60;
/** How many plans may come to nothing before a path is ended. */
const MAX_MISSES = 8;

/** Texts and histories grow without end, so positions that the chart's guards cannot tell apart count as one. */
function situationOf({ snapshot: { value: state, context } }: Position, sample: unknown): string {
  const { verdict, saving, handed, discarded, value, settings } = context;
  const shown = context.history.past.at(-1)?.shown;
  const undoRestores = !saving && !!shown && same(settings.format, shown.value, value);
  return JSON.stringify([
    state,
    context.focused,
    context.edited,
    context.overtaken,
    verdict.error && saveFailed(context),
    !saving && verdict.parsed === null,
    // Only then can a move enter the value that the field already has.
    same(settings.format, value, sample),
    undoRestores,
    undoRestores && same(settings.format, verdict.parsed, value),
    handed && handed === saving,
    !!saving && !!discarded && discarded.reason !== 'replaced',
  ]);
}

export interface Edge {
  readonly move: Move;
  /** Where the move leads from the first position that was found in its situation. */
  readonly end: Position;
  readonly situation: string;
  readonly goals: readonly unknown[];
}

export interface Graph {
  readonly edges: ReadonlyMap<string, readonly Edge[]>;
  situationOf(position: Position): string;
}

export function take(model: Model, from: Position, move: Move): Position | undefined {
  const steps = move.steps(from.snapshot.context);
  if (!steps) return undefined;
  if (move.kind !== 'focus') return model.advance(from, steps);
  // Browsers differ on where focus puts the caret, so it is put in a known place.
  const { length } = model.advance(from, steps).snapshot.context.draft.text;
  return model.advance(from, [...steps, ['select', [length, length]]]);
}

/**
 * What a move tests: each transition that it takes, and the pairing of its kind with how it ends. One transition
 * serves keys, pastes and autofill alike, but an adapter has other code for each, and for a key that does nothing.
 */
function goalsOf({ kind }: Move, { previous, taken, snapshot }: Position): unknown[] {
  const { value, context } = previous!.snapshot;
  const last = taken.at(-1)?.map(({ source, eventType, ...rest }) => [source.key, eventType, rest.guard]);
  const outcome = taken.at(-1)?.[0]?.eventType === 'edit.*' && snapshot.context.outcome;
  return [...taken.flat(), JSON.stringify([value, kind === 'fill' && context.focused, kind, last, outcome])];
}

/** Tries every move in every situation that the moves can reach. `sample` is a value that some move enters. */
export function explore(model: Model, moves: readonly Move[], sample: unknown): Graph {
  const situation = (position: Position) => situationOf(position, sample);
  const logic = {
    getInitialSnapshot: () => model.start,
    transition: (from: Position, { move }: { move: Move }) => take(model, from, move),
  };
  const events = moves.map((move, index) => ({ type: `${move.kind} ${index}`, move }));
  const adjacency = getAdjacencyMap(logic as unknown as AnyActorLogic, {
    events: (from: Position) => events.filter(({ move }) => move.steps(from.snapshot.context)),
    serializeState: situation,
    serializeEvent: ({ type }: { type: string }) => type,
  }) as unknown as Record<
    string,
    { transitions: Record<string, { event: { move: Move }; state: Position }> }
  >;
  const edges = new Map(
    Object.entries(adjacency).map(([from, { transitions }]) => [
      from,
      Object.values(transitions).map(({ event: { move }, state: end }) => ({
        move,
        end,
        situation: situation(end),
        goals: goalsOf(move, end),
      })),
    ]),
  );
  return { edges, situationOf: situation };
}

/** The ends of a few long paths that between them meet every goal in the graph. */
export function tour(model: Model, graph: Graph): Position[] {
  const edges = [...graph.edges.values()].flat();
  const open = new Set(edges.flatMap(({ goals }) => goals));
  const wanted = ({ goals }: Edge) => goals.some((goal) => open.has(goal));

  // A plan is made on situations and may go otherwise with the real texts, so it counts for what it really did.
  function extend(from: Position): Position | undefined {
    let misses = 0;
    for (const plan of plans(graph.edges, graph.situationOf(from), wanted)) {
      const before = open.size;
      let at = from;
      for (const { move } of plan) {
        const next = take(model, at, move);
        if (!next) break;
        for (const goal of goalsOf(move, (at = next))) open.delete(goal);
      }
      if (open.size < before) return at;
      if (++misses === MAX_MISSES) break;
    }
    return undefined;
  }

  const goalsAt = new Map(edges.map(({ end, goals }) => [end, goals]));
  const ends: Position[] = [];
  for (const edge of edges) {
    if (!wanted(edge)) continue;
    // An edge's own way from the start is exact, so every path meets at least one goal.
    let end = edge.end;
    for (const position of wayTo(end)) goalsAt.get(position)?.forEach((goal) => open.delete(goal));
    while (wayTo(end).flatMap(({ steps }) => steps).length < LONG_PATH) {
      const next = extend(end);
      if (!next) break;
      end = next;
    }
    ends.push(end);
  }
  return ends;
}
