import { createInspector } from 'fieldwright/inspector';
import { h } from './markup.js';

/** The inspector's button and its place. After `start` it records all the time, and draws only while it is open. */
export function inspectorToggle() {
  const inspector = createInspector();
  const panel = h('div', { id: 'inspector' });
  const button = h('button', { type: 'button', 'aria-controls': 'inspector' }, 'Inspector');
  let unmount: (() => void) | undefined;

  function setOpen(open: boolean) {
    button.setAttribute('aria-expanded', String(open));
    panel.hidden = !open;
    unmount?.();
    unmount = open ? inspector.mount(panel) : undefined;
  }
  function start(open: boolean) {
    inspector.watch(document);
    setOpen(open);
  }

  // A blur would commit or discard the very draft that the reader wants to look at.
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', () => setOpen(panel.hidden));
  return { button, panel, start };
}
