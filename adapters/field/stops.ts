// A notice stops one submit, and it is the person who uses that stop up. An autosave is stopped too, but nobody was
// watching for its result, so the notice still stands for the person's own submit.

/** A click, Enter or a shortcut. Each press is an object of its own. */
export interface Gesture {
  /** The button, or the input that Enter was pressed in. `undefined` for a click on anything else. */
  readonly target: WeakRef<object> | undefined;
  /** Its event, or what that has set off at once, is still running. */
  readonly isUnderWay: boolean;
}

/**
 * What led to a submit: the latest gesture, or `null` if there has been typing since. `undefined` where no page has
 * seen a person, and a call is all that there is to go by.
 */
export type Cause = Gesture | null | undefined;

export const isPersons = (cause: Cause): boolean => cause === undefined || !!cause?.isUnderWay;

/** A button's handler may wait for something before it submits. */
export const mayBePersons = (cause: Cause): boolean => isPersons(cause) || !!cause?.target;

interface Stop {
  readonly cause: Cause;
  usedUp: boolean;
}

const stops = new WeakMap<object, Stop>();

/** One press may lead to several submits, as Enter does with an autosave on change. The person has read nothing between them. */
export const stoppedThisPress = (notice: object, cause: Cause): boolean =>
  !!cause?.isUnderWay && stops.get(notice)?.cause === cause;

export function recordStop(notice: object, cause: Cause): void {
  if (cause !== null) stops.set(notice, { cause, usedUp: isPersons(cause) });
}

/**
 * A submit that comes a while after a click may be that button's, or a timer's. It is the button's if the person
 * presses that button again and another submit follows.
 */
export function isUsedUp(notice: object, cause: Cause): boolean {
  const stop = stops.get(notice);
  if (!stop || stoppedThisPress(notice, cause)) return false;
  const button = cause !== stop.cause && cause?.target?.deref();
  return (stop.usedUp ||= !!button && button === stop.cause?.target?.deref());
}
