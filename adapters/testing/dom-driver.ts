import { attach } from '../dom/attach.js';
import { bindings } from '../dom/page/binding.js';
import type { Field } from '../field/field.js';
import type { Supplies } from '../scenarios/formats.js';
import { FieldSession } from '../scenarios/session.js';
import { leaveActEnvironment } from './act-environment.js';
import { actOn, chordFor, readElement, type TextElement } from './in-page.js';
import { modelOf, type Driver, type ModelOption, type Session } from './driver.js';
import type { Scenario, ScenarioOptions, Step } from '../scenarios/scenario.js';

/** Taken now, so that a test's fake timers do not hold a driver up. */
const { setTimeout } = globalThis;
const settle = () => new Promise((resolve) => setTimeout(resolve));

const WITH_FOCUS = ['select', 'type', 'paste', 'compose', 'key'];

/** Whether a person could take a step. The others go to the field's methods, as the application's own calls do. */
export const isPersons = ([action]: Step, focused: boolean): boolean =>
  ['focus', 'blur', 'fill'].includes(action) || (focused && WITH_FOCUS.includes(action));

/** A session on the field that is attached to an element. If there is none, the options make one. */
export function openElement(element: TextElement, options: ScenarioOptions, supplies: Supplies) {
  const attached = bindings.get(element)?.field;
  const session = new FieldSession(options, supplies, attached);
  if (!attached) {
    element.blur();
    element.value = element.defaultValue;
    attach(element, session.field);
  }
  return {
    perform: (step: Step) => session.perform(step),
    read: () => ({ ...session.read(), ...readElement(element) }),
    close: () => session.close(),
  } satisfies Session;
}

/** The field that was rendered for the latest scenario, by any driver: a notice is handed on within the page. */
let lastField: Field<unknown> | undefined;

/** A new input would inherit the notice of the one that it replaces. Escape drops any draft, and then ends any notice. */
async function forgetLastField(): Promise<void> {
  const resumeAct = leaveActEnvironment();
  lastField?.revert();
  lastField?.revert();
  await settle();
  resumeAct();
}

/**
 * Runs scenarios on an element, in jsdom or in a page, with the events that a browser would send.
 * `element` may be a function, to render a fresh one for each scenario.
 */
export function domDriver(
  element: TextElement | ((scenario: Scenario) => TextElement | Promise<TextElement>),
  options: Supplies & ModelOption = {},
): Driver {
  const readModel = modelOf(options);
  return {
    async open(scenario) {
      if (typeof element === 'function') await forgetLastField();
      const target = typeof element === 'function' ? await element(scenario) : element;
      if (!target?.isConnected)
        throw new TypeError('domDriver() needs an <input> or a <textarea> that is in a document.');
      const session = openElement(target, scenario.field, options);
      lastField = typeof element === 'function' ? bindings.get(target)?.field : undefined;
      const resumeAct = leaveActEnvironment();
      let focused = false;
      return {
        ...session,
        readModel,
        async close() {
          session.close();
          // A form library validates in promises, and renders after them.
          await settle();
          resumeAct();
        },
        perform(step) {
          const [action, argument] = step;
          if (action === 'focus' || action === 'blur') focused = action === 'focus';
          if (!isPersons(step, focused)) return session.perform(step);
          actOn(target, step, action === 'key' ? chordFor(argument, target.localName === 'textarea') : []);
        },
      };
    },
  };
}
