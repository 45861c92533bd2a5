import type { FieldContext } from '../../machines/field-context.js';
import { store } from '../scenarios/data.js';
import type { Step } from '../scenarios/scenario.js';
import type { Model, Position } from './model.js';
import { entering, FOCUS, type Move } from './moves.js';
import type { JudgedSamples } from './samples.js';
import { slipsOf } from './slips.js';
import { take } from './tour.js';

// The chart cannot tell one text from another, so what depends on the text has paths of its own.

const only = (step: Step): Move => ({ kind: step[0], steps: () => [step] });

/** `allow` takes out of a move what the caller has asked to skip. A move that cannot be made is passed over. */
export function entryPaths(model: Model, { valid, invalid }: JudgedSamples, allow: (move: Move) => Move) {
  const follow = (moves: Move[], from = model.start): Position =>
    moves.reduce((at, move) => take(model, at, allow(move)) ?? at, from);
  const focused = follow([FOCUS]);
  const slips = valid.slice(0, 2).flatMap(({ text }) => slipsOf(text));
  /** Types the first of the texts that has some effect, if any has. */
  const slipThat = (texts: string[], test: (context: FieldContext) => unknown): Move | undefined =>
    texts
      .map((text) => entering('type', text))
      .find((move) => test(follow([move], focused).snapshot.context));

  const [enter, escape, leave] = [only(['key', 'Enter']), only(['key', 'Escape']), only(['blur', null])];
  const saved: Move = { kind: 'resolve', steps: ({ saving }) => !!saving && [['resolve', null]] };
  const otherStrictness: Move = {
    kind: 'configure',
    steps: ({ settings }) => [['configure', { strict: !settings.strict }]],
  };
  const newValue: Move = {
    kind: 'setValue',
    steps: ({ value }) => [['setValue', value === null ? store(valid[0]!.value) : null]],
  };
  /** What is said of an entry outlasts leaving and coming back, and goes with Escape, an edit or a new value. */
  const lifetime = (entry: Move): Move[] =>
    [escape, entering('paste', valid[0]!.text), newValue].flatMap((end) => [
      FOCUS,
      entry,
      leave,
      saved,
      FOCUS,
      end,
    ]);

  const dropped = slipThat(
    slips,
    ({ run, verdict }) =>
      run?.adjusted && verdict.parsed != null && (!verdict.error || verdict.error.code === 'syntax'),
  );
  const reread = slipThat(
    slips.toReversed(),
    ({ run, shownRefusal, verdict }) =>
      run && (run.broken || run.shaped) && !run.adjusted && !shownRefusal && !verdict.error,
  );
  const stray = slipThat(slips, ({ draft, verdict }) => draft.verbatim && verdict.error?.code === 'syntax');
  const discarded = invalid[0] && !invalid[0].refused && entering('paste', invalid[0].text);
  const rules = [
    reread && [FOCUS, reread, enter, saved],
    dropped && [FOCUS, dropped, enter, saved, otherStrictness, dropped, enter, saved, leave],
    dropped && lifetime(dropped),
    discarded && lifetime(discarded),
    stray && [FOCUS, stray, enter, otherStrictness, leave, FOCUS, only(['key', 'Backspace']), escape],
    stray && lifetime(stray),
  ];
  return {
    /** Each sample is typed and entered, then pasted and left. */
    samples: [...valid, ...invalid].map(({ text }) =>
      follow([FOCUS, entering('type', text), enter, entering('paste', text), leave]),
    ),
    /** A run that is read again as a paste, a stray key with and without `strict`, and how long a message lasts. */
    rules: rules.flatMap((moves) => (moves ? [follow(moves)] : [])),
  };
}
