import { hasDraft, hidesDigits, shownValue } from '../../machines/field-context.js';
import { saveFailed } from '../../machines/field-updates.js';
import type { Trigger } from '../../machines/submit.js';
import type { FieldError } from '../../src/messages/say.js';
import type { Notices } from '../field/notices.js';
import type { FieldRunner, Place } from '../field/runner.js';

/** A reason to stop a submit. */
export interface Obstacle {
  /** A `notice` stops one. A failed `save`, an invalid `draft` and an invalid `value` stop each until they are mended. */
  readonly kind: 'notice' | 'save' | 'draft' | 'value';
  readonly error: FieldError;
}

/** One field in a submit. Two copies of the library pass these to each other, so only ever add to it. */
export interface Member {
  /** It has none if it is a rule across fields, or its input has gone and its field has been collected. */
  readonly runner?: FieldRunner<unknown> | undefined;
  readonly notices?: Notices;
  readonly place?: Place | undefined;
  obstacle(trigger: Trigger): Obstacle | null;
  /** Commits a valid draft. A failed save is tried again in the first round alone, or that would go on for ever. */
  commit?(trigger: Trigger, isFirstRound: boolean): void;
  /** Asked when nothing stops the submit. A promise holds it, and cancels it with `false`. */
  confirm?(): true | Promise<boolean>;
}

/** The plain text of what a member would send. */
export function plainValue({ runner }: Member): string {
  const sent = runner?.view.verdict.error ? runner.view.value : runner?.view.verdict.value;
  return sent == null ? '' : (runner!.view.settings.format.toPlain?.(sent) ?? String(sent));
}

export const noticeObstacle = (notices: Notices, trigger: Trigger): Obstacle | null =>
  notices.stops(trigger) ? { kind: 'notice', error: notices.current!.error } : null;

export const memberOf = (runner: FieldRunner<unknown>): Member => ({
  runner,
  notices: runner.notices,
  place: runner.place,
  /** Every reason for which a field stops a submit, the most pressing first. */
  obstacle(trigger) {
    const { notices, view } = runner;
    const { error } = view.verdict;
    if (!view.edited) return noticeObstacle(notices, trigger) ?? (error && { kind: 'value', error });
    // An autosave leaves a doubtful draft such as `5k` uncommitted, and nobody can mend that of an input that has gone.
    if (notices.current?.isSerious) return { kind: 'notice', error: notices.current.error };
    return error && { kind: saveFailed(view) ? 'save' : 'draft', error };
  },
  commit(trigger, isFirstRound) {
    runner.place?.review();
    const { edited, run, verdict, shownRefusal, focused, wasShownWhole, value, settings } = runner.view;
    // The user has been told that 19.99 shows as ¥20, and by going on has chosen 20.
    if (
      wasShownWhole &&
      !hasDraft(runner.view) &&
      hidesDigits(value, settings) &&
      !runner.notices.stops(trigger)
    )
      return runner.send({ type: 'edit.pick', value: shownValue(value, settings) ?? value });
    // An autosave must not end an entry that is being typed, so it commits that as it stands.
    if (verdict.error ? isFirstRound : edited || run || shownRefusal)
      runner.send({ type: focused && trigger.by !== 'user' ? 'autosave' : 'commit' });
  },
});

/** Uses a notice's stop up. The draft of an input that has gone is now really discarded. */
export function recordStop({ runner, notices }: Member, trigger: Trigger): void {
  if (runner?.view.edited && notices!.absence) runner.send({ type: 'blur', policy: 'REVERT' });
  if (runner) runner.send({ type: 'acknowledge', trigger });
  else notices!.send({ type: 'stop', trigger });
}

/** If a notice's input has gone, nothing is left to show it for once a submit has gone through. */
export function recordPass({ notices, place }: Member, trigger: Trigger): void {
  notices?.send({ type: 'pass', trigger });
  if (!notices?.absence) return;
  notices.send({ type: 'leave', trigger });
  place?.review();
}
