import { hasTurnedMark } from '../../src/text/draft.js';
import type { Step } from '../scenarios/scenario.js';
import { mendedSlipsOf, replacementsOf } from './mending.js';
import type { Model, Position } from './model.js';
import { entering, FOCUS, type Move } from './moves.js';
import type { JudgedSamples } from './samples.js';
import { take } from './tour.js';

// Elsewhere a step expects whatever the machine made of it. Here the last step expects what a plain input would have
// led to, so a format that mends worse than that fails its own tests.

/** The most entries of each kind that are tried. They are taken evenly from all that there are. */
const TRIED = 6;

/** The stride is no multiple of three, so that it comes to each of the three ways of replacing a part. */
function spread<Item>(items: readonly Item[]): Item[] {
  const stride = Math.ceil(items.length / TRIED);
  return items.filter((_, index) => index % (stride % 3 ? stride : stride + 1) === 0);
}

const doing = (steps: readonly Step[]): Move => ({ kind: 'mend', steps: () => [...steps] });
const selectAll: Move = { kind: 'select', steps: ({ draft }) => [['select', [0, draft.text.length]]] };

/** `allow` takes out of a move what the caller has asked to skip. A path that needs such a move is left out. */
export function mendingPaths(
  model: Model,
  { valid }: JudgedSamples,
  allow: (move: Move) => Move,
): Position[] {
  const { settings } = model.start.snapshot.context;
  const follow = (from: Position | undefined, ...moves: Move[]) =>
    moves.reduce((at, move) => at && take(model, at, allow(move)), from);
  const contextAt = ({ snapshot }: Position) => snapshot.context;

  /** Presses Enter, and lets any save through. */
  function finish(at: Position | undefined): Position | undefined {
    const entered = follow(at, doing([['key', 'Enter']]));
    return entered && contextAt(entered).saving ? follow(entered, doing([['resolve', null]])) : entered;
  }

  /** A mended entry that expects what the plain one gives, if that is a value with nothing to say. */
  function expecting(mended: Position | undefined, plain: Position | undefined): Position[] {
    const [end, clean] = [finish(mended), finish(plain)];
    const [, , { value, message } = {}] = clean?.steps.at(-1) ?? [];
    if (!end || !clean || message || contextAt(clean).verdict.error) return [];
    // What the application's own rules refuse stays refused, and a group mark that has turned is told of.
    const isExempt = settings.filters ?? settings.protect ?? settings.navigation ?? settings.overwrite;
    if (isExempt || hasTurnedMark(contextAt(mended!).draft)) return [end];
    const [action, argument, expected] = end.steps.at(-1)!;
    const last = [action, argument, { ...expected, value, message: false }] as Step;
    return [{ ...end, steps: [...end.steps.slice(0, -1), last] }];
  }

  const { text } = valid[0]!;
  const focused = follow(model.start, FOCUS);
  const stored = finish(follow(focused, entering('paste', text)));
  const emptied = follow(focused, selectAll, doing([['key', 'Backspace']]));
  const slips = spread(mendedSlipsOf(text)).flatMap((steps, index) => {
    const start = follow(index % 2 ? stored : emptied, selectAll);
    return expecting(follow(start, doing(steps)), follow(start, doing([['type', text]])));
  });
  const others = valid.slice(1, 3).map((sample) => sample.text);
  const replacements = stored ? replacementsOf(contextAt(stored).draft, others, settings.format) : [];
  const parts = spread(replacements).flatMap(({ steps, text: result }) =>
    expecting(follow(stored, doing(steps)), follow(stored, entering('paste', result))),
  );
  return [...slips, ...parts];
}
