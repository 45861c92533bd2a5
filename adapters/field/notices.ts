import type { FieldContext, FieldEvent } from '../../machines/field-context.js';
import { dueAdjustment, noticeOf } from '../../src/field/message.js';
import type { Adjusted, Discarded, Notice } from '../../src/field/notice.js';

/** A field's discard or adjustment. One that a run has made is not final while its keys still come. */
function finalNotice<T>(context: FieldContext<T>): Discarded | Adjusted | null {
  const adjusted = dueAdjustment(context);
  return context.discardNotice ?? (adjusted === context.run?.adjusted ? null : adjusted);
}

const reported = new WeakSet<object>();

/** Gives a notice to `onNotice`. An application's options may have a member of that name which is no function. */
export function report<T>({ settings: { onNotice, onError } }: FieldContext<T>, notice: Notice): void {
  try {
    if (typeof onNotice === 'function') onNotice(notice);
  } catch (error) {
    onError(error);
  }
}

/** Reports the discard or the adjustment that an event has brought, if it has. */
export function reportNotice<T>(
  before: FieldContext<T>,
  context: FieldContext<T>,
  event: FieldEvent<T>,
): void {
  const notice = finalNotice(context);
  if (!notice || reported.has(notice)) return;
  reported.add(notice);
  // A commit or a new language makes another object of the same notice.
  const earlier = event.type.startsWith('edit.') ? null : finalNotice(before);
  const { reason, text } = notice;
  if (earlier?.reason !== reason || earlier.text !== text)
    report(context, { reason, text, message: noticeOf(context) });
}
