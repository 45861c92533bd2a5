import '../../colors.css';
import './frame.css';
import { literal } from '../../literal.js';
import type { Page } from '../host.js';
import { h } from './markup.js';
import { inspectorToggle } from './inspector.js';
import { summary } from './summary.js';

// What stands around every example: a bar with what the application would get, and the inspector.

/** Makes the frame as tall as its page, and as light or dark as the manual. */
function fitIn(frame: HTMLIFrameElement) {
  const { documentElement: page, body } = document;
  const manual = frame.ownerDocument.documentElement;
  const followTheme = () => (page.style.colorScheme = manual.classList.contains('dark') ? 'dark' : 'light');
  const themes = new MutationObserver(followTheme);
  themes.observe(manual, { attributeFilter: ['class'] });
  addEventListener('pagehide', () => themes.disconnect());
  followTheme();
  new ResizeObserver(
    () => (frame.style.height = `${Math.ceil(body.getBoundingClientRect().height)}px`),
  ).observe(body);
}

/** Calls `mount` with the example's `root` and its first `markup`, and with the ways to show a value in the bar. */
export async function openFrame(
  { inspect, markup }: { inspect: boolean; markup: string },
  mount: (page: Page) => Promise<void>,
) {
  const root = document.getElementById('example')!;
  const readouts = h('div', { class: 'readouts' });
  const saved = h('span', { role: 'status', id: 'saved' });
  const { button, panel, start } = inspectorToggle();

  function readout(name: string, parent: HTMLElement = readouts) {
    const value = h('b');
    parent.append(
      h('span', { class: 'readout', 'data-name': name }, `${parent === readouts ? name : 'value'}: `, value),
    );
    return (next: unknown) => (value.textContent = literal(next));
  }
  const onSave = (values: unknown) => saved.replaceChildren('Saved: ', h('b', {}, summary(values)));

  await mount({ root, markup, readout, onSave });
  readouts.append(saved);
  root.after(h('div', { id: 'bar' }, readouts, button), panel);
  start(inspect);
  if (frameElement) fitIn(frameElement as HTMLIFrameElement);
}
