import type { FieldContext } from '../../machines/field-context.js';
import { store } from '../scenarios/data.js';
import type { JudgedSamples } from './samples.js';
import { KEYS, type Step } from '../scenarios/scenario.js';

/** Something that a person, the application or a server may do next. It gives no steps where it cannot be done. */
export interface Move {
  /** Moves of one kind differ only in their sample, and any one of them tests the kind. */
  readonly kind: string;
  steps(context: FieldContext): Step[] | false;
}

const selectAll = ({ draft }: FieldContext): Step => ['select', [0, draft.text.length]];

/** Replaces the whole text. A page hears nothing of an autofill or a composition that leaves the text as it was. */
export function entering(action: 'type' | 'paste' | 'compose' | 'fill', text: string): Move {
  return {
    kind: action,
    steps(context) {
      if (action === 'fill') return text !== context.draft.text && [[action, text]];
      // A caret filter may narrow the selection to the very part that would be composed again.
      if (action === 'compose' && context.draft.text.includes(text)) return false;
      return context.focused && text !== '' && [selectAll(context), [action, text]];
    },
  };
}

export const FOCUS: Move = { kind: 'focus', steps: ({ focused }) => !focused && [['focus', null]] };

/** Every move, kept to those that a browser takes in the same way as the field's own methods. */
export function movesFor({ valid, invalid }: JudgedSamples): Move[] {
  const [first, second = first] = valid.map(({ value }) => value);
  const other = ({ value }: FieldContext) => store(value === first ? second : first);
  const texts = [...valid.slice(0, 2), ...invalid.slice(0, 1)].map(({ text }) => text);
  const isNumeric = typeof first === 'number' || typeof first === 'bigint';
  // With nothing to step, the arrow keys move the caret instead. An empty date steps from the day that it is.
  const canStep = ({ settings, verdict, value }: FieldContext) =>
    !!(settings.stepper ?? settings.format.step) &&
    (isNumeric || (verdict.parsed === undefined ? value : verdict.parsed) !== null);
  const move = (kind: string, steps: Move['steps']): Move => ({ kind, steps });

  return [
    FOCUS,
    move('blur', ({ focused }) => focused && [['blur', null]]),
    ...texts.map((text) => entering('paste', text)),
    ...[valid[0], invalid[0]].flatMap((sample) =>
      sample ? (['type', 'fill'] as const).map((action) => entering(action, sample.text)) : [],
    ),
    entering('fill', ''),
    entering('compose', texts[0]!),
    move('clear', (context) => context.focused && [selectAll(context), ['key', 'Backspace']]),
    ...KEYS.map((key) =>
      move(key, (context) => {
        const { focused, draft } = context;
        if (!focused || (key.startsWith('Arrow') && !canStep(context))) return false;
        const at = key === 'Delete' ? 0 : draft.text.length;
        return key === 'Delete' || key === 'Backspace'
          ? [
              ['select', [at, at]],
              ['key', key],
            ]
          : [['key', key]];
      }),
    ),
    move('setValue', (context) => [['setValue', other(context)]]),
    move('receive', (context) => [['receive', other(context)]]),
    // Whatever the format, this is the option that turns an empty draft from valid to invalid and back.
    move('configure', ({ settings }) => [['configure', { required: !settings.required }]]),
    move('reset', (context) => [['reset', other(context)]]),
    move('hold', (context) => canStep(context) && [['hold', 1]]),
    move('autosave', ({ focused }) => focused && [['hold', 0]]),
    move('follow', (context) => [
      ['follow', { value: other(context) }],
      ['follow', null],
    ]),
    move('insist', ({ verdict }) => !!verdict.error && [['insist', null]]),
    move('heed', () => [['heed', null]]),
    move('resolve', ({ saving }) => !!saving && [['resolve', null]]),
    move('correct', ({ saving }) => {
      // A result counts as a correction only if the field can tell that it is one of its values.
      const value = saving?.verdict.value === first ? second : first;
      return !!saving && saving.verdict.value !== null && [['resolve', { value: store(value) }]];
    }),
    move('reject', ({ saving }) => !!saving && [['reject', null]]),
    move('timeout', ({ saving }) => !!saving && [['timeout', null]]),
  ];
}
