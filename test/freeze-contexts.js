import { Actor } from 'xstate';

// Nothing may write into an actor's context. Frozen, any attempt throws.
const { getSnapshot } = Actor.prototype;

function getFrozenSnapshot() {
  const snapshot = getSnapshot.call(this);
  Object.freeze(snapshot?.context);
  return snapshot;
}

// This runs before each test file, and in the quick mode the files share one XState.
if (getSnapshot.name !== getFrozenSnapshot.name) Actor.prototype.getSnapshot = getFrozenSnapshot;
