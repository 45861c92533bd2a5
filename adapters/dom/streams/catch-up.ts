import type { FieldView, FieldEvent } from '../../../machines/field-context.js';
import { readPlain } from '../../../src/field/verdict.js';
import { inDevelopment } from '../../../src/messages/mistakes.js';
import { sameSelection } from '../../../src/text/selection.js';
import type { Binding } from '../page/binding.js';
import { editFor, type Account } from './edits.js';

// A script or a password manager can change an element with no event, and a composition can end with none. So each
// stream begins by telling the field what it has missed.

/** What the browser calls the edit that a composition or a drag has been making. */
export const INPUT_TYPE_OF_PHASE = {
  still: undefined,
  composing: 'insertCompositionText',
  dragging: 'deleteByDrag',
};

/** Changes nothing, and has the field's own text drawn over whatever the element holds. */
export const REDRAW: FieldEvent = { type: 'redraw' };

/** A draft that a commit would leave as it is. One that ends in a decimal mark has more keys to come. */
function isFinished({ edited, verdict, draft, settings }: FieldView): boolean {
  return (
    edited && !verdict.error && verdict.value !== null && settings.format.format(verdict.value) === draft.text
  );
}

/** An input that nobody has edited follows its `value` attribute, which is in the plain form. */
function markupValue({ element, host, runner }: Binding, text: string): FieldEvent | undefined {
  if (!text || host.holdsValue || text !== element.defaultValue) return undefined;
  const { settings } = runner.view;
  const plain = settings.format.fromPlain?.(text);
  const differs = plain?.ok && settings.format.format(plain.value) !== text;
  return differs ? { type: 'setValue', value: readPlain(text, settings) ?? null } : undefined;
}

const warned = new WeakSet<Element>();

/** A binding that reads the text and writes its own reading back, as Alpine's `x-model.number` does, makes 1 of 1,234. */
function warnOfRewriting({ element, runner: { view } }: Binding): void {
  inDevelopment(() => {
    if (!view.focused || !view.run?.keys.length || warned.has(element)) return;
    warned.add(element);
    console.warn(
      'fieldwright: a script has replaced the text of an input between two keys, which can change its value. ' +
        'Bind x-model, v-model and their like to <fieldwright-input> or to the field, and not to the attached input.',
      element,
    );
  });
}

/** Ends any composition or drag, and gives the edit that the element's text has had. `report` is the `input` event that told of it. */
export function* missedEdit(binding: Binding, account: Account = {}, report?: Event): Generator<FieldEvent> {
  const { box, runner, editPhase } = binding;
  if (editPhase !== 'still') {
    account = { inputType: INPUT_TYPE_OF_PHASE[editPhase] };
    binding.signal('end');
  }
  // Typing a character over itself changes no text, and is an edit all the same.
  if (box.isCurrent && !account.announced) {
    if (editPhase !== 'still') yield REDRAW;
    return;
  }
  const sighting = box.take(report);
  const byScript = !account.inputType;
  const fromMarkup = byScript && !report ? markupValue(binding, sighting.after) : undefined;
  // A script may write to a read-only input, and a person may not.
  const allowed = byScript || !binding.element.readOnly;
  const edit = fromMarkup ?? (allowed ? editFor(runner.view, sighting, account) : undefined);
  if (byScript && !report && edit?.type === 'edit.setText') warnOfRewriting(binding);
  yield edit ?? REDRAW;
  if (edit?.type === 'edit.replace' && !runner.view.focused && isFinished(runner.view))
    yield { type: 'commit' };
}

/** Whether the element's selection is not the field's. One in a text that the field has not seen does not count. */
export const hasMoved = ({ box, runner, editPhase }: Binding): boolean =>
  editPhase === 'still' && box.isCurrent && !sameSelection(box.takeSelection(), runner.view.draft.selection);

export function* missedSelection(binding: Binding): Generator<FieldEvent> {
  if (hasMoved(binding)) yield { type: 'select', ...binding.box.takeSelection() };
}

/** Ends a run, for a person who has selected what was selected already. */
export function* selectedAgain({ runner, editPhase }: Binding): Generator<FieldEvent> {
  const { run, draft } = runner.view;
  if (run && !run.closed && editPhase === 'still') yield { type: 'select', ...draft.selection };
}

export function* catchUp(binding: Binding): Generator<FieldEvent> {
  yield* missedEdit(binding);
  yield* missedSelection(binding);
}
