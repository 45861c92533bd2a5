import { Observable } from 'rxjs';
import { isRightToLeft, windowOf } from '../page/tree.js';
import { moveTo } from './position.js';

/** Pixels between the list and its field, or the edge of the window. */
const GAP = 2;

/** Puts the list under the field and its message, or over them if it does not fit and there is more room there. */
function place(list: HTMLElement, input: Element, message: Element): void {
  const page = windowOf(input)!;
  const { style } = list;
  const to = input.getBoundingClientRect();
  const bottom = Math.max(to.bottom, message.getBoundingClientRect().bottom);
  // A phone's keyboard covers part of the window.
  const { offsetTop = 0, height = page.innerHeight } = page.visualViewport ?? {};
  const [over, under] = [to.top - offsetTop - 2 * GAP, offsetTop + height - bottom - 2 * GAP];
  const flips = under < Math.min(list.scrollHeight, over, height / 3);
  style.setProperty('--fieldwright-room', `${flips ? over : under}px`);
  style.setProperty('--fieldwright-width', `${to.width}px`);

  const from = list.getBoundingClientRect();
  const start = isRightToLeft(list) ? to.right - from.width : to.left;
  const left = Math.max(0, Math.min(start, page.innerWidth - from.width));
  const top = flips ? to.top - from.height - GAP : bottom + GAP;
  moveTo(list, from, left, top);
}

/** Shows a list by its input for as long as this is subscribed to, and tells when the input has gone out of sight. */
export const showing = (list: HTMLElement, input: Element, message: Element) =>
  new Observable<void>((subscriber) => {
    const page = windowOf(input);
    list.hidden = false;
    // In the top layer, nothing covers or clips it.
    list.togglePopover?.(true);
    subscriber.add(() => {
      if (list.isConnected) list.togglePopover?.(false);
      list.hidden = true;
    });
    if (!page?.IntersectionObserver) return;
    input.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    // No event tells of every move.
    let frame = 0;
    (function track() {
      place(list, input, message);
      frame = page.requestAnimationFrame(track);
    })();
    const observer = new page.IntersectionObserver((entries) => {
      if (!entries.at(-1)!.isIntersecting) subscriber.next();
    });
    observer.observe(input);
    return () => (observer.disconnect(), page.cancelAnimationFrame(frame));
  });
