import { fieldMachine } from '../../machines/field.js';
import type { Format } from '../../src/formats/format.js';
import type { Settings } from '../../src/field/settings.js';
import { createField, runnerOf, type FieldOptions } from '../field/field.js';
import { excerpt } from '../scenarios/data.js';
import { createModel, wayTo, type Model, type Position } from '../scenarios/model.js';
import { entering, FOCUS, movesFor, type Move } from './moves.js';
import { describeOptions } from '../scenarios/options.js';
import { judgeSamples, type JudgedSamples, type Samples } from './samples.js';
import { KEYS, type Key, type Scenario, type Step } from '../scenarios/scenario.js';
import { explore, take, tour } from './tour.js';
import { nameOf, titleOf, transitionsOf, type Transition } from '../scenarios/transitions.js';

const SKIPPABLE = [
  'type',
  'paste',
  'compose',
  'fill',
  'setValue',
  'receive',
  'configure',
  'resolve',
  'reject',
  'timeout',
] as const;

export interface GenerateOptions extends Samples {
  /** Actions and keys to leave out, such as those that a page under test gives no way to take. */
  readonly skip?: readonly ((typeof SKIPPABLE)[number] | Key)[] | undefined;
}

export interface Coverage {
  /** How many transitions the chart has. */
  readonly total: number;
  /** How many of them the walk reached with these options and samples. */
  readonly reachable: number;
  /** How many of them the scenarios take. */
  readonly covered: number;
  readonly unreached: readonly { readonly transition: string; readonly reason: string }[];
}

export interface Generated {
  readonly scenarios: Scenario[];
  readonly coverage: Coverage;
}

function without(move: Move, skip: readonly string[]): Move {
  const skipped = ([action, argument]: Step) => skip.includes(action === 'key' ? argument : action);
  return {
    kind: move.kind,
    steps(context) {
      const steps = move.steps(context);
      return steps && !steps.some(skipped) && steps;
    },
  };
}

/** A short path for each sample: it is typed and entered, then pasted and left. */
function samplePaths(model: Model, { valid, invalid }: JudgedSamples, skip: readonly string[]): Position[] {
  const only = (step: Step): Move => ({ kind: step[0], steps: () => [step] });
  return [...valid, ...invalid].map(({ text }) =>
    [
      FOCUS,
      entering('type', text),
      only(['key', 'Enter']),
      entering('paste', text),
      only(['blur', null]),
    ].reduce((at, move) => take(model, at, without(move, skip)) ?? at, model.start),
  );
}

function whyUnreached(
  { source, event, guard, policies }: Transition,
  rests: Set<unknown>,
  settings: Settings<unknown>,
) {
  if (policies && !policies.includes(settings.policy)) return `The policy is ${settings.policy}.`;
  if (source.parent && event !== 'always' && !rests.has(source.key))
    return source.key === 'committing' && !settings.onCommit
      ? 'Without "onCommit", the field only passes through "committing".'
      : `No move leads to "${nameOf(source)}" with these options and samples.`;
  return guard && guard !== 'else'
    ? `"${guard}" never holds there with these options and samples.`
    : `No move sends "${event}" there and gets past the guards before it.`;
}

/**
 * Walks the field machine from a field's own options and sample texts, and gives scenarios that take every transition
 * it reaches. `onCommit` is never called: the scenarios script each way that a call can end.
 */
export function generateScenarios<T>(
  options: FieldOptions<NoInfer<T>> & { readonly format: Format<T> },
  samples: GenerateOptions,
): Generated;
export function generateScenarios<T>(options: FieldOptions<T>, samples: GenerateOptions): Generated;
export function generateScenarios(options: FieldOptions<unknown>, samples: GenerateOptions): Generated {
  const { skip = [] } = samples ?? {};
  const choices: readonly string[] = [...SKIPPABLE, ...KEYS];
  if (!Array.isArray(skip) || !skip.every((name: string) => choices.includes(name)))
    throw new TypeError(`"skip" must be an array of ${choices.join(', ')}, got ${excerpt(skip)}.`);
  const { context } = runnerOf(createField<unknown>({ ...options, inspect: undefined }));
  const model = createModel(context);
  const judged = judgeSamples(model, samples ?? {});
  const graph = explore(
    model,
    movesFor(judged).map((move) => without(move, skip)),
    judged.valid[0]!.value,
  );

  const paths = tour(model, graph).map(wayTo);
  const bySample = samplePaths(model, judged, skip).map(wayTo);
  const given = Object.entries(options).filter(([, item]) => item !== undefined);
  const field = describeOptions(Object.fromEntries(given));
  const name = options.id ?? context.settings.policy;
  const write = (kind: string) => (way: Position[], index: number) => ({
    id: `${name}-${kind}-${index + 1}`,
    field,
    steps: way.flatMap(({ steps }) => steps),
  });

  const walked = [...paths, ...bySample].flat();
  const seen = [...[...graph.edges.values()].flat().map(({ end }) => end), ...walked];
  const takenAt = (positions: Position[]) => new Set(positions.flatMap(({ taken }) => taken.flat()));
  const reachable = takenAt(seen);
  const rests = new Set(seen.map(({ snapshot }) => snapshot.value));
  const all = transitionsOf(fieldMachine);
  return {
    scenarios: [...paths.map(write('path')), ...bySample.map(write('sample'))],
    coverage: {
      total: all.length,
      reachable: reachable.size,
      covered: takenAt(walked).size,
      unreached: all
        .filter(({ definition }) => !reachable.has(definition))
        .map((transition) => ({
          transition: titleOf(transition),
          reason: whyUnreached(transition, rests, context.settings),
        })),
    },
  };
}
