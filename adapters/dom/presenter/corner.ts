import { Subscription } from 'rxjs';
import { PAGE } from '../../../src/messages/english/page.js';
import { phrase } from '../../../src/messages/phrase.js';
import { word, type Speaker } from '../../../src/messages/say.js';
import { isHidden, perPage, windowOf } from '../page/tree.js';
import { Announcer } from './announcer.js';
import { onCopy } from './copies.js';
import { createRegion, FLOATING, LOOK, readingTime } from './note.js';
import { float, homeFor } from './placement.js';

const CORNER = `${FLOATING}inset:0;box-sizing:border-box;width:auto;height:auto;margin:0;padding:12px;border:0;background:none;
overflow:hidden;display:flex;flex-direction:column;gap:4px;align-items:end;justify-content:end;pointer-events:none`;

const BUTTON = `flex:none;width:24px;height:24px;margin:-3px -6px -3px 0;padding:0;border:0;background:none;color:inherit;
font:inherit;cursor:pointer;pointer-events:auto`;

const cornerOf = perPage('corner', (document) => Object.assign(createRegion(document, CORNER), { dir: '' }));

/** Puts the corner's notes where they can be seen: out of a dialog that has closed, and in a tall frame's visible part. */
export function placeCorner(near: Element, isNew = false): void {
  const corner = cornerOf(near.ownerDocument);
  if (!corner.firstChild || !(isNew || !corner.isConnected || isHidden(corner))) return;
  homeFor(near)?.append(corner);
  float(corner);
  const Observer = windowOf(corner)?.IntersectionObserver;
  if (Observer)
    new Observer(([entry], observer) => {
      const { intersectionRect: seen, boundingClientRect: all } = entry!;
      corner.style.paddingBottom = `${12 + (seen.height && all.bottom - seen.bottom)}px`;
      observer.disconnect();
    }).observe(corner);
}

export const sayOfPage = (key: keyof typeof PAGE, speaker: Speaker, message = '', name = ''): string =>
  key === 'page.named' && !(name && message) ? message : word(phrase(PAGE, key, { name, message }), speaker);

export type CornerNote = { readonly message: string; readonly shown: Subscription; isRead?: true };

/** Shows and says the message of an input that cannot be seen. `near` is what is left of the page around it. */
export function showInCorner(
  { near, label, speaker }: { readonly near: Element; readonly label: string; readonly speaker: Speaker },
  message: string,
  on?: { read(): void; dismiss(): void },
  hasStopped = false,
): CornerNote {
  const document = near.ownerDocument;
  const [corner, announcer] = [cornerOf(document), new Announcer()];
  const named = sayOfPage('page.named', speaker, message, label);
  const note = createRegion(document, `${LOOK}display:flex;gap:.6em;align-items:start`, named);
  const hide = () => (note.remove(), corner.firstChild ?? corner.remove());
  const timer = setTimeout(() => ((state.isRead = true), on?.read()), readingTime(named));
  const shown = new Subscription(() => (hide(), announcer.silence(), clearTimeout(timer)));
  const state: CornerNote = { message, shown };
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: '✕' });
  button.setAttribute('aria-label', sayOfPage('page.dismiss', speaker));
  button.setAttribute('data-fieldwright-exempt', '');
  button.style.cssText = BUTTON;
  // The field that the user is in keeps its focus, and so its draft.
  button.onmousedown = (event) => event.preventDefault();
  button.onclick = () => (shown.unsubscribe(), on?.dismiss());
  note.toggleAttribute('data-fieldwright-note', true);
  corner.appendChild(note).append(button);
  placeCorner(near, true);
  onCopy(document, message, hide);
  const stopped = hasStopped && sayOfPage('page.stopped', speaker, named);
  announcer.announce(near, (mayHaveSubmitted) => (!mayHaveSubmitted && stopped) || named, true);
  return state;
}
