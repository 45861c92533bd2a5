import type { FieldContext, FieldEvent } from '../../machines/field-context.js';
import { sameSelection } from '../../src/text/selection.js';
import { say, type FieldError } from '../../src/messages/say.js';
import { same } from '../../src/values/order.js';
import { announce } from './announce.js';
import type { Binding } from './binding.js';

const REFUSED_FOR = 400;
const refusalTimers = new WeakMap<Binding, ReturnType<typeof setTimeout>>();

/** The error to show. An entry that is merely unfinished is not one until the person has had their say. */
export function shownError(
  { verdict: { error }, focused, edited }: FieldContext,
  insisted: boolean,
): FieldError | null {
  const unfinished = error?.code === 'incomplete' || error?.code === 'required';
  return unfinished && !insisted && (focused || !edited) ? null : error;
}

let iPhone: boolean | undefined;

/** The keypads of an iPhone have no minus key. */
function inputModeFor({ element }: Binding, { settings: { format, min } }: FieldContext): string | null {
  iPhone ??= /iPhone|iPod/.test(element.ownerDocument.defaultView?.navigator.userAgent ?? '');
  const noMinus =
    iPhone && format.decimalMark && (min === undefined || !(Number(format.toPlain?.(min) ?? min) >= 0));
  return noMinus ? 'text' : (format.inputMode ?? null);
}

function drawSpinbutton(binding: Binding, { settings, verdict, draft }: FieldContext): void {
  const spins = (settings.step !== undefined || !!settings.stepper) && !binding.multiline;
  const numeric = (value: unknown) =>
    spins && value != null && isFinite(Number(value)) ? String(value) : null;
  binding.setAttribute('role', spins ? 'spinbutton' : null, true);
  binding.setAttribute('aria-valuemin', numeric(settings.min));
  binding.setAttribute('aria-valuemax', numeric(settings.max));
  binding.setAttribute('aria-valuenow', numeric(verdict.parsed));
  binding.setAttribute('aria-valuetext', (spins && draft.text) || null);
}

export function drawError(binding: Binding): void {
  const error = shownError(binding.runner.context, binding.insisted);
  if (error === binding.drawnError) return;
  binding.drawnError = error;
  binding.setAttribute('aria-invalid', error && 'true');
  binding.setAttribute('data-error', error && error.code);
}

function drawAttributes(binding: Binding, context: FieldContext, before: FieldContext | undefined): void {
  const { settings, verdict } = context;
  const configured = settings !== before?.settings;
  if (binding.drawnState !== binding.runner.state) binding.setAttribute('data-state', binding.runner.state);
  binding.drawnState = binding.runner.state;
  if (configured) {
    binding.setAttribute('inputmode', inputModeFor(binding, context), true);
    binding.setAttribute('dir', settings.format.direction ?? null, true);
    binding.setAttribute('aria-required', settings.required ? 'true' : null, true);
  }
  if ((configured && before) || settings.step !== undefined || settings.stepper)
    drawSpinbutton(binding, context);
  drawError(binding);
  if (verdict.error !== (before?.verdict.error ?? null))
    binding.element.setCustomValidity(verdict.error?.message || verdict.error?.code || '');
  if (context.conflict !== before?.conflict) binding.setAttribute('data-conflict', context.conflict && '');
}

/** What the field has to say as things stand: what it discarded, what is wrong, or that it stored something else. */
export function currentMessage(
  { runner: { context, state }, insisted, element }: Binding,
  before = context,
): string {
  const { discarded, committed, settings, value } = context;
  const { format } = settings;
  const secret = format.sensitive || element.type === 'password';
  // Escape is the person's own doing, and needs no comment.
  if (discarded && discarded.reason !== 'escape' && state !== 'idle') {
    const text = secret ? '' : discarded.text;
    return say('reverted', { text, message: discarded.error?.message }, settings);
  }
  const error = shownError(context, insisted);
  if (error) return error.message;
  const adjusted = committed !== before.committed && !same(format, value, committed!.verdict.parsed);
  return adjusted
    ? say('adjusted', { text: value === null || secret ? '' : format.format(value) }, settings)
    : '';
}

function flagRefusal(binding: Binding, { refusal, settings }: FieldContext): void {
  clearTimeout(refusalTimers.get(binding));
  binding.setAttribute('data-refused', refusal!.reason);
  refusalTimers.set(
    binding,
    setTimeout(() => binding.subscription.closed || binding.setAttribute('data-refused', null), REFUSED_FOR),
  );
  announce(binding, binding.element.type === 'password' ? say('refused', {}, settings) : refusal!.message);
  binding.emit('fieldwright:refused', refusal);
}

/** Whether a key has left every attribute and message as it was, as most do. */
function onlyTextDiffers(binding: Binding, context: FieldContext, before: FieldContext): boolean {
  const { settings } = context;
  return (
    binding.runner.state === binding.drawnState &&
    context.edited &&
    !binding.insisted &&
    context.verdict.error === before.verdict.error &&
    context.refusal === before.refusal &&
    settings === before.settings &&
    settings.step === undefined &&
    !settings.stepper
  );
}

/** Brings the element up to date with the field, and tells the page what a native input would have told it. */
export function draw(binding: Binding, event?: FieldEvent): void {
  const { context } = binding.runner;
  const before = binding.drawn;
  if (binding.busy) return;
  binding.drawn = context;
  // Text that a password manager wrote unannounced stays until the field has a new one of its own.
  const stale = binding.handlingInput || context.draft.text !== before?.draft.text;
  const wrote = stale && binding.writeText(context.draft.text);
  const { selection } = context.draft;
  const moved = !before || !sameSelection(selection, before.draft.selection);
  // Writing the text has put the caret at its end.
  const placed = wrote && selection.anchor === binding.written.length && selection.head === selection.anchor;
  if (context.focused && !placed && (stale || moved || event?.type === 'select'))
    binding.writeSelection(selection);
  if (context === before) return;
  if (before && binding.handlingInput && !binding.said && onlyTextDiffers(binding, context, before)) return;

  const edit = !!event?.type.startsWith('edit.');
  if (context.draft.text !== before?.draft.text && (edit || event?.type === 'setValue'))
    binding.insisted = false;
  drawAttributes(binding, context, before);
  if (before && context.refusal !== before.refusal) flagRefusal(binding, context);
  else if (event?.type !== 'select' && (before || binding.options.message))
    announce(binding, currentMessage(binding, before));
  if (!before || binding.handlingInput) return;
  const discarded =
    context.discarded !== before.discarded && context.discarded && context.discarded.reason !== 'replaced';
  if (wrote && (edit || discarded)) binding.emit('input');
  if (context.committed !== before.committed) binding.emit('change');
}
