import { plans } from '../plans.js';
import { checkDescription, type FormDescription } from './description.js';
import { exploreForm, isShared, type FormEdge, type FormMove } from './model.js';
import type { FormStep } from './steps.js';

/** One path through a form, for `runFormTest`. */
export interface FormTest {
  /** The field that it is about, and a number. */
  readonly id: string;
  /** The form that it was made for. */
  readonly form: FormDescription;
  /** What the user does, in order. */
  readonly steps: readonly FormStep[];
}

/** Past this many moves a path goes on to its submit. */
const LONG_PATH = 5;

/** A few paths that each end with a submit, and between them meet every goal that the moves can. `met` keeps the shared ones. */
function tour(
  { start, edges: all }: ReturnType<typeof exploreForm>,
  isPossible: (move: FormMove) => boolean,
  met: Set<string>,
): FormMove[][] {
  const edges = new Map(
    [...all].map(([from, leaving]) => [from, leaving.filter(({ move }) => isPossible(move))]),
  );
  const isNew = ({ goals }: FormEdge) => goals.some((goal) => !met.has(goal));
  const nearest = (from: string, wanted: (edge: FormEdge) => boolean) =>
    plans(edges, from, wanted).next().value;
  const paths: FormMove[][] = [];
  while (nearest(start, isNew)) {
    const path: FormEdge[] = [];
    while (!path.at(-1)?.ends) {
      const from = path.at(-1)?.situation ?? start;
      const plan =
        (path.length < LONG_PATH ? nearest(from, (edge) => isNew(edge) && !edge.ends) : undefined) ??
        nearest(from, (edge) => isNew(edge) && edge.ends) ??
        nearest(from, ({ sends }) => sends) ??
        nearest(from, ({ ends }) => ends)!;
      for (const { goals } of plan) goals.forEach((goal) => met.add(goal));
      path.push(...plan);
    }
    const moves = path.map(({ move }) => move);
    // Enter submits only inside a <form>.
    paths.push(moves.at(-1) === 'enter' ? [...moves, 'submit'] : moves);
  }
  for (const goal of met) if (!isShared(goal)) met.delete(goal);
  return paths;
}

const inTurn = <Item>(items: readonly Item[], turn: number): Item => items[turn % items.length]!;

/**
 * A valid text in every field, and first in the one under test, which is then left. Each field takes another of its
 * samples, so that two seldom agree.
 */
function filling({ fields }: FormDescription, first: string, turn: number): FormStep[] {
  const names = [...new Set([first, ...Object.keys(fields)])];
  const steps = names.map((name, at): FormStep => [
    'paste',
    name,
    inTurn(Object.keys(fields[name]!.valid), turn + at),
  ]);
  return names.length > 1 ? steps : [...steps, ['tab']];
}

/** The texts that a path submits in a field, in place of another that the field has held. */
const submittedIn = (steps: readonly FormStep[], name: string): string[] =>
  steps.flatMap(([action], at) => {
    const entry = steps.slice(0, at).findLast((step) => step.length === 3 || step[0] === 'reset');
    const isNew = entry?.length === 3 && entry[1] === name && entry[2] !== steps[0]![2];
    return isNew && /submit|doubleClick/.test(action) ? [entry[2]] : [];
  });

function testsFor(
  name: string,
  form: FormDescription,
  graph: ReturnType<typeof exploreForm>,
  met: Set<string>,
): FormStep[][] {
  const { invalid = [], valid: values } = form.fields[name]!;
  const [valid, actions] = [Object.keys(values), Object.keys(form.actions ?? {})];
  const isPossible = (move: FormMove) =>
    move === 'wrong'
      ? invalid.length > 0
      : move === 'action'
        ? actions.length > 0
        : !/reset|refill/.test(move) || !!form.reset;
  const turns = { valid: 0, invalid: 0, action: 0 };

  function stepsFor(move: FormMove): FormStep[] {
    if (move === 'type' || move === 'paste' || move === 'slip')
      return [[move, name, inTurn(valid, turns.valid++)]];
    if (move === 'wrong') return [['type', name, inTurn(invalid, turns.invalid++)]];
    if (move === 'action') return [[move, inTurn(actions, turns.action++)]];
    return move === 'refill' ? [['reset'], ...filling(form, name, turns.valid++)] : [[move]];
  }
  /** The field is filled with another sample than the path's last, or a change that is lost would not show. */
  const filled = (steps: FormStep[]): FormStep[] => [
    ...filling(form, name, valid.indexOf(steps.findLast((step) => step[1] === name)?.[2] as string) + 1),
    ...steps,
  ];
  const tests = tour(graph, isPossible, met).map((moves) => filled(moves.flatMap(stepsFor)));

  // The charts cannot tell one text from another, so a sample that no path has submitted gets one of its own.
  const submitted = new Set(tests.flatMap((steps) => submittedIn(steps, name)));
  const trying = (text: string): FormStep[] => [['type', name, text], ['submit']];
  const stops = invalid.filter((text) => !submitted.has(text)).flatMap(trying);
  for (const text of valid)
    if (!submitted.has(text) || stops.length) tests.push(filled([...stops.splice(0), ...trying(text)]));
  return tests;
}

/**
 * Walks the field and submit charts for each field of a form, and gives paths for `runFormTest`: entries, slips,
 * mending, leaving, Enter, double clicks, resets and the form's own actions. It throws for a wrong description.
 */
export function generateFormTests(form: FormDescription): FormTest[] {
  checkDescription(form);
  const [graph, met] = [exploreForm(), new Set<string>()];
  return Object.keys(form.fields).flatMap((name) =>
    testsFor(name, form, graph, met).map((steps, index) => ({ id: `${name}-${index + 1}`, form, steps })),
  );
}
