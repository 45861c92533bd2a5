import { fieldMachine } from '../../machines/field.js';
import type { Settings, TypedByFormat } from '../../src/field/settings.js';
import { createField, runnerOf, type FieldOptions } from '../field/field.js';
import { excerpt } from '../scenarios/data.js';
import { entryPaths } from './entry-paths.js';
import { mendingPaths } from './mending-paths.js';
import { createModel, wayTo, type Position } from './model.js';
import { movesFor, type Move } from './moves.js';
import { describeOptions } from '../scenarios/options.js';
import { judgeSamples, type Samples } from './samples.js';
import { EVENT_OF_STEP, KEYS, type Key, type Scenario, type Step } from '../scenarios/scenario.js';
import { explore, tour } from './tour.js';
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

/** Actions that a driver or a page need not be able to take, so they are used only when asked for. */
const OPTIONAL = ['reset', 'hold', 'insist', 'heed', 'follow'] as const;

/** The sample texts and the actions that scenarios are made of. */
export interface GenerateOptions extends Samples {
  /** Actions and keys to leave out, such as `['setValue', 'ArrowUp']` where a page gives no way to take them. */
  readonly skip?: readonly ((typeof SKIPPABLE)[number] | Key)[] | undefined;
  /**
   * More actions to use, of `reset`, `hold`, `insist`, `heed` and `follow`. They go to the field itself, so in
   * a browser they need `exposeFields()`.
   */
  readonly include?: readonly (typeof OPTIONAL)[number][] | undefined;
}

/** How much of the chart a set of scenarios takes. */
export interface Coverage {
  /** How many transitions the chart has. */
  readonly total: number;
  /** How many of them the walk reached with these options and samples. */
  readonly reachable: number;
  /** How many of them the scenarios take. */
  readonly covered: number;
  /** The rest, as in `{ transition: 'editing: blur [PERSIST]', reason: 'The policy is COMMIT.' }`. */
  readonly unreached: readonly { readonly transition: string; readonly reason: string }[];
}

/** What `generateScenarios` gives. */
export interface Generated {
  /** The scenarios, each ready for `runScenario`. */
  readonly scenarios: Scenario[];
  /** How much of the chart they take. */
  readonly coverage: Coverage;
}

function checkNames(option: string, names: unknown, choices: readonly string[]): void {
  if (!Array.isArray(names) || !names.every((name: string) => choices.includes(name)))
    throw new TypeError(`"${option}" must be an array of ${choices.join(', ')}, got ${excerpt(names)}.`);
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

function whyUnreached(
  { source, event, guard, policies }: Transition,
  rests: Set<unknown>,
  settings: Settings<unknown>,
  omitted: readonly string[],
) {
  const step = Object.entries(EVENT_OF_STEP).find(([, type]) => type === event)?.[0] ?? event;
  if (omitted.includes(step)) return `"${step}" is not in "include".`;
  if (policies && !policies.includes(settings.policy)) return `The policy is ${settings.policy}.`;
  if (source.parent && (event !== 'always' || source.key !== 'committing') && !rests.has(source.key))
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
  options: TypedByFormat<FieldOptions<NoInfer<T>>, T>,
  samples: GenerateOptions,
): Generated;
export function generateScenarios<T>(options: FieldOptions<T>, samples: GenerateOptions): Generated;
export function generateScenarios(given: object, samples: GenerateOptions): Generated {
  const options: FieldOptions<unknown> = given;
  const { skip = [], include = [] } = samples ?? {};
  checkNames('skip', skip, [...SKIPPABLE, ...KEYS]);
  checkNames('include', include, OPTIONAL);
  const omitted = OPTIONAL.filter((name) => !include.includes(name));
  const { context } = runnerOf(createField<unknown>({ ...options, inspect: undefined }));
  const model = createModel(context);
  const judged = judgeSamples(model, samples ?? {});
  const allow = (move: Move) => without(move, [...skip, ...omitted]);
  const graph = explore(model, movesFor(judged).map(allow), judged.valid[0]!.value);

  const paths = tour(model, graph).map(wayTo);
  const entries = entryPaths(model, judged, allow);
  const [bySample, byRule] = [entries.samples.map(wayTo), entries.rules.map(wayTo)];
  const byMending = mendingPaths(model, judged, allow).map(wayTo);
  const defined = Object.entries(options).filter(([, item]) => item !== undefined);
  const field = describeOptions(Object.fromEntries(defined));
  const name = options.id ?? context.settings.policy;
  const write = (kind: string) => (way: Position[], index: number) => ({
    id: `${name}-${kind}-${index + 1}`,
    field,
    steps: way.flatMap(({ steps }) => steps),
  });

  const walked = [...paths, ...bySample, ...byRule, ...byMending].flat();
  const seen = [...[...graph.edges.values()].flat().map(({ end }) => end), ...walked];
  const takenAt = (positions: Position[]) => new Set(positions.flatMap(({ taken }) => taken.flat()));
  const reachable = takenAt(seen);
  const rests = new Set(seen.map(({ snapshot }) => snapshot.value));
  const all = transitionsOf(fieldMachine);
  return {
    scenarios: [
      ...paths.map(write('path')),
      ...bySample.map(write('sample')),
      ...byRule.map(write('rule')),
      ...byMending.map(write('mending')),
    ],
    coverage: {
      total: all.length,
      reachable: reachable.size,
      covered: takenAt(walked).size,
      unreached: all
        .filter(({ definition }) => !reachable.has(definition))
        .map((transition) => ({
          transition: titleOf(transition),
          reason: whyUnreached(transition, rests, context.settings, omitted),
        })),
    },
  };
}
