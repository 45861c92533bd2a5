export interface SteadyRef<E> {
  readonly ref: (element: E | null) => void;
  /** Lets go now of an element that has left the page. */
  readonly sweep: () => void;
}

/** This is how `<Activity>` and `<Suspense>` hide what they keep in the page, and so in its form. */
const isHiddenByReact = (element: Element | null): boolean =>
  !!element?.isConnected && !!element.closest('[style*="display: none !important"]');

/**
 * A ref that passes over `null` when the same element comes straight back, as it does at each render for a ref
 * that is merged inline, and once under StrictMode. It also holds on to an element that React has only hidden.
 */
export function steadyRef<E extends Element>(set: (element: E | null) => void): SteadyRef<E> {
  let held: E | null = null;
  let leaving = false;
  function letGo() {
    if (!leaving || isHiddenByReact(held)) return;
    leaving = false;
    set((held = null));
  }
  return {
    ref(element) {
      leaving = !element;
      if (element) set((held = element));
      else queueMicrotask(letGo);
    },
    sweep: () => void (held?.isConnected || letGo()),
  };
}
