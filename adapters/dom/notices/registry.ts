import type { Obstacle } from '../../field/gate.js';
import type { Cause } from '../../field/stops.js';

/** What a field still has to tell the person. It outlasts the field's input. */
export interface Pending {
  /** Its input has been detached, or has left the page. */
  readonly isGone: boolean;
  /** Whether its input was in an element, or belonged to it as to a form. */
  wasIn(root: Node): boolean;
  obstacle(cause: Cause): Obstacle | null;
  /** Records a stopped submit, and shows the note. Says whether the application will fail that submit itself. */
  stop(cause: Cause): boolean;
  /** Has its note, if that is on show, say that nothing was sent. */
  sayStopped(): void;
  /** Resolves when the field's save has ended. */
  saveEnded(): Promise<true>;
  /** The person has pressed something, and so may have moved on. */
  expire(): void;
  withdraw(): void;
}

const pending = new WeakMap<Document, Set<Pending>>();

export function pendingIn(document: Document): Set<Pending> {
  if (!pending.has(document)) pending.set(document, new Set());
  return pending.get(document)!;
}

/** The notices of inputs that have gone from under an element. */
export const goneFrom = (root: Node): Pending[] =>
  [...pendingIn(root.ownerDocument ?? (root as Document))].filter((each) => each.isGone && each.wasIn(root));
