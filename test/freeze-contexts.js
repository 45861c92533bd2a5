import { Actor } from 'xstate';

// Nothing may write into an actor's context. Frozen, any attempt throws.
const { getSnapshot } = Actor.prototype;
Actor.prototype.getSnapshot = function () {
  const snapshot = getSnapshot.call(this);
  Object.freeze(snapshot?.context);
  return snapshot;
};
