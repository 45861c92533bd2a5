/** Moves a fixed element to a point in the window. It goes by where it is now, so any containing block will do. */
export function moveTo({ style }: HTMLElement, from: DOMRect, left: number, top: number): void {
  if (Math.abs(left - from.left) + Math.abs(top - from.top) < 1) return;
  style.left = `${parseFloat(style.left || '0') + left - from.left}px`;
  style.top = `${parseFloat(style.top || '0') + top - from.top}px`;
}
