import type { Trigger } from '../../machines/submit.js';
import type { Member, Obstacle } from '../submit/member.js';
import type { Submit } from '../submit/submit.js';
import type { Track } from './track.js';

// The answer to "why was this submit stopped?".

/** How the latest submit stands. It holds no member, since a member holds its input. */
export interface SubmitReport {
  readonly state: 'invalid' | 'postponed' | 'waiting' | 'submitted';
  readonly by: Trigger['by'];
  readonly stoppers: readonly {
    readonly track: Track | undefined;
    /** Its name in a `createForm`, or its `id`. A rule about the whole form has `null`. */
    readonly name: string | null | undefined;
    readonly obstacle: Obstacle;
  }[];
}

/** `undefined` while a submit has no result. */
export function reportOn(
  submit: Submit,
  trackOf: (member: Member) => Track | undefined,
): SubmitReport | undefined {
  const { state } = submit;
  if (state !== 'invalid' && state !== 'postponed' && state !== 'waiting' && state !== 'submitted')
    return undefined;
  const stoppers = submit.stoppers.map(([member, obstacle]) => ({
    track: trackOf(member),
    name: 'name' in member ? (member.name as string | null) : member.runner?.id,
    obstacle,
  }));
  return { state, by: submit.trigger.by, stoppers };
}

const CAUSES: Record<Obstacle['kind'], string> = {
  draft: 'has an invalid entry',
  value: 'has no valid value',
  save: 'could not be saved',
  notice: 'has a notice',
};

/** `hides` says whose message may not be quoted. */
export function sentenceFor(
  { state, by, stoppers }: SubmitReport,
  hides: (track: Track | undefined) => boolean,
): string {
  const [first, ...others] = stoppers;
  const subject = by === 'script' ? 'The last autosave' : 'The last submit';
  if (!first)
    return state === 'waiting'
      ? `${subject} is waiting for a field's save.`
      : 'No field stopped the last submit.';
  const { track, name, obstacle } = first;
  const field = track?.name ?? name;
  const cause =
    name === null ? "of the form's own rule" : `${field ? `“${field}”` : 'a field'} ${CAUSES[obstacle.kind]}`;
  const detail = hides(track) ? ` (${obstacle.error.code}).` : `: ${obstacle.error.message}`;
  return [
    `${subject} was stopped because ${cause}${detail}`,
    obstacle.kind === 'notice' &&
      (by === 'script' ? 'A notice stops every autosave until the user acts.' : 'A notice stops one submit.'),
    others.length === 1 && 'One more fault stops it too.',
    others.length > 1 && `${others.length} more faults stop it too.`,
  ]
    .filter(Boolean)
    .join(' ');
}
