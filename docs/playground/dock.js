import { createInspector } from 'fieldwright/inspector';
import './dock.css';
import { h } from './markup.js';

const inspector = createInspector();
export const { inspect } = inspector;

const dock = h('aside', { id: 'dock', 'aria-label': 'Inspector' });
const toggle = h('button', { id: 'dock-toggle', type: 'button', 'aria-controls': 'dock' }, 'Inspector');
let unmount;

/** The inspector records all the time, and draws only while the dock is open. */
function setOpen(open) {
  toggle.setAttribute('aria-expanded', open);
  dock.hidden = !open;
  unmount?.();
  unmount = open ? inspector.mount(dock) : undefined;
}

toggle.addEventListener('click', () => setOpen(dock.hidden));
document.querySelector('.toolbar').append(toggle);
document.body.append(dock);
setOpen(matchMedia('(width >= 1100px)').matches);
