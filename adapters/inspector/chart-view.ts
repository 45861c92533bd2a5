import type { AnyStateMachine } from 'xstate';
import { titleOf, type Transition } from '../scenarios/transitions.js';
import { activeIn } from './account.js';
import { drawChart, type Shape } from './drawing.js';
import { layOut } from './layout.js';
import type { Builder } from './markup.js';
import { enteredBy, type Entry } from './track.js';

/** How many pixels of what surrounds the active state have to be in sight. */
const MARGIN = 80;

interface Drawn {
  readonly svg: Element;
  readonly states: readonly Element[];
  readonly parts: readonly (readonly [Element, readonly Transition[]])[];
}

function render(document: Document, drawing: Shape): Drawn {
  const parts: [Element, readonly Transition[]][] = [];
  const make = ({ tag, attributes, children, transitions }: Shape): Element => {
    const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    element.append(...children.map((child) => (typeof child === 'string' ? child : make(child))));
    if (transitions) parts.push([element, transitions]);
    return element;
  };
  const svg = make(drawing);
  return { svg, parts, states: [...svg.querySelectorAll('.node')] };
}

/** The statechart of whichever machine an entry belongs to. Each is laid out once, and after that only lit. */
export function createChartView(h: Builder) {
  const element = h('div', { class: 'canvas', tabindex: '0', role: 'group', 'aria-label': 'Statechart' });
  const caption = h('p', { class: 'caption' });
  const charts = new WeakMap<AnyStateMachine, Map<string | undefined, Drawn>>();

  function chartOf(machine: AnyStateMachine, policy: string | undefined): Drawn {
    const byPolicy = charts.get(machine) ?? new Map<string | undefined, Drawn>();
    const drawn = byPolicy.get(policy) ?? render(element.ownerDocument, drawChart(layOut(machine, policy)));
    charts.set(machine, byPolicy.set(policy, drawn));
    return drawn;
  }

  /** The chart is never made smaller, so the active state is brought to the middle if it is near an edge. */
  function reveal(state: Element | undefined): void {
    const [frame, box] = [element.getBoundingClientRect(), state?.getBoundingClientRect()];
    if (!box) return;
    if (box.left < frame.left + MARGIN || box.right > frame.right - MARGIN)
      element.scrollLeft += (box.left + box.right - frame.left - frame.right) / 2;
    if (box.top < frame.top + MARGIN || box.bottom > frame.bottom - MARGIN)
      element.scrollTop += (box.top + box.bottom - frame.top - frame.bottom) / 2;
  }

  function show(entry: Entry, policy: string | undefined): void {
    caption.replaceChildren();
    const { svg, states, parts } = chartOf(entry.after.machine, policy);
    if (element.firstChild !== svg) element.replaceChildren(svg);

    const active = activeIn(entry.after);
    const entered = enteredBy(entry);
    for (const state of states) {
      const name = state.getAttribute('data-name')!;
      const isActive = active.some((path) => `${path}.`.startsWith(`${name}.`));
      state.classList.toggle('active', isActive);
      state.classList.toggle('passed', !isActive && entered.includes(name));
    }
    for (const [part, transitions] of parts)
      part.classList.toggle(
        'taken',
        transitions.some(({ definition }) => entry.taken.includes(definition)),
      );

    const all = parts.flatMap(([, transitions]) => transitions);
    const titles = entry.taken.flatMap((taken) =>
      all
        .filter(({ definition }) => definition === taken)
        .slice(0, 1)
        .map(titleOf),
    );
    caption.append(
      ...(titles.length ? titles : [entry.number ? 'No transition' : 'Started']).map((title) =>
        h('span', {}, title),
      ),
    );
    svg.setAttribute('aria-label', `The ${entry.after.machine.id} machine, in ${active.join(' and ')}`);
    reveal(states.findLast((state) => state.classList.contains('active')));
  }
  return { element, caption, show };
}
