import { createActor, type Actor, type AnyActor } from 'xstate';
import type { FieldContext, NoticeData } from '../../machines/field-context.js';
import { discard } from '../../machines/field-updates.js';
import { noticeMachine, stopsSubmit, type NoticeEvent } from '../../machines/notice.js';
import type { Trigger } from '../../machines/submit.js';
import { dueAdjustment, dueWarning, noticeOf } from '../../src/field/message.js';
import { isSerious, type Notice } from '../../src/field/notice.js';
import type { FieldError } from '../../src/messages/say.js';

/** Runs the chart of one field's notice, for as long as it has one. It holds only data, so it can outlive the field. */
export class Notices {
  /** How the field's input has gone. A draft that nobody can finish then counts as discarded. */
  absence: 'hidden' | 'removed' | undefined;
  /** Set by an inspector, which is then given the actor of each notice, and of each submit that the field is in. */
  inspect: ((actor: AnyActor) => void) | undefined;
  /** It outlasts `#found` during a run, since taking the keys back brings the notice back. */
  #actor: Actor<typeof noticeMachine> | undefined;
  #found: { error: FieldError; isSerious: boolean; value: unknown; data: NoticeData } | undefined;

  /** The notice, unless it is over: its sentence as an error, and the value that the field was left with. */
  get current() {
    return this.#actor?.getSnapshot().status === 'active' ? this.#found : undefined;
  }

  stops(trigger: Trigger): boolean {
    return !!this.current && stopsSubmit(this.#actor!.getSnapshot(), trigger);
  }

  send(event: NoticeEvent): void {
    if (this.#actor?.getSnapshot().status === 'active') this.#actor.send(event);
  }

  /** Goes on with another field's notice, from the phase that it is in. */
  adopt(other: Notices): void {
    const snapshot = other.#actor!.getSnapshot();
    this.#actor = createActor(noticeMachine, { snapshot, input: snapshot.context }).start();
  }

  /** Follows a new context. It gives a notice once, when `onNotice` has to hear of it. */
  follow<T>(given: FieldContext<T>): Notice | undefined {
    // A hidden input keeps its invalid draft until that has stopped a submit, so it has only its error to tell.
    const kept = this.absence === 'hidden' && given.edited && given.verdict.error;
    const context = kept || (this.absence === 'removed' && given.edited) ? discard(given) : given;
    const { discardNotice, adjusted, entryNumber, run, value } = context;
    const [told, warning] = [discardNotice ?? dueAdjustment(context), dueWarning(context)];
    const about = told ?? (warning ? adjusted : null);
    const id = about && `${entryNumber} ${about.reason} ${about.text} ${!warning}`;
    if (id ? id !== this.#actor?.getSnapshot().context.id : !run)
      this.#actor = void this.send({ type: 'end' });
    if (!about) return (this.#found = undefined);

    const { reason, text } = about;
    const input = { id: id!, isSerious: !!(discardNotice ?? warning) || isSerious(adjusted) };
    const code = discardNotice?.error?.code ?? (reason === 'ambiguous' ? reason : 'custom');
    const error = kept || { code, message: noticeOf(context) };
    this.#actor ??= createActor(noticeMachine, { input }).start();
    this.inspect?.(this.#actor);
    this.#found = { ...input, error, value, data: { discardNotice, adjusted, entryNumber } };
    if (!this.#actor.getSnapshot().matches('pending') || kept || about === run?.adjusted) return undefined;
    this.send({ type: 'raise' });
    return told ? { reason, text, message: error.message } : undefined;
  }
}
