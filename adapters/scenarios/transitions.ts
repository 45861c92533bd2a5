import type { AnyStateMachine, AnyStateNode, AnyTransitionDefinition } from 'xstate';

/** One arrow of a chart, read from the machine's definition. */
export interface Transition {
  /** The object that XState's inspection events carry when this transition is taken. */
  readonly definition: AnyTransitionDefinition;
  readonly source: AnyStateNode;
  /** Empty for a transition that stays where it is. */
  readonly targets: readonly AnyStateNode[];
  /** `always` for a transition with no event. */
  readonly event: string;
  /** `else` for one that is taken only when the guards before it fail. */
  readonly guard: string | undefined;
  /** The policies that the guard asks for, if that is what it asks about. */
  readonly policies: readonly string[] | undefined;
}

export const statesOf = (node: AnyStateNode): AnyStateNode[] => [
  node,
  ...Object.values<AnyStateNode>(node.states).flatMap(statesOf),
];

export const nameOf = (node: AnyStateNode): string => node.path.join('.') || 'any state';

interface Guard {
  readonly type?: string;
  readonly name?: string;
  readonly params?: unknown;
}

function describe(definition: AnyTransitionDefinition, index: number): Transition {
  const { source, target = [], eventType } = definition;
  const guard = definition.guard as Guard | string | undefined;
  const { type, name, params } = typeof guard === 'string' ? ({ type: guard } as Guard) : (guard ?? {});
  const policies = type === 'policyIs' ? (params as string[]) : undefined;
  const event = eventType
    .replace(/^xstate\.after\.([^.]+).*/, 'after $1')
    .replace(/^xstate\.(done|error)\..*/, '$1');
  return {
    definition,
    source,
    targets: target,
    event: event || 'always',
    guard: guard ? (policies?.join(' | ') ?? type ?? (name || 'guard')) : index ? 'else' : undefined,
    policies,
  };
}

/** Every transition of a machine. `toDirectedGraph` would leave out those with no event. */
export function transitionsOf(machine: AnyStateMachine): Transition[] {
  return statesOf(machine.root).flatMap((node) =>
    [...node.transitions.values(), node.always ?? []].flatMap((candidates) => candidates.map(describe)),
  );
}

/** As in `editing: blur [REVERT] → reverted`. */
export function titleOf({ source, event, guard, targets }: Transition): string {
  const arrow = targets.length ? ` → ${targets.map(nameOf).join(', ')}` : '';
  return `${nameOf(source)}: ${event}${guard ? ` [${guard}]` : ''}${arrow}`;
}
