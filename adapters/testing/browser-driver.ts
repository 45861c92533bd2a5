import { decode, encode } from '../scenarios/data.js';
import { isPersons, openElement } from './dom-driver.js';
import { writeStep } from '../scenarios/file.js';
import type { Supplies } from '../scenarios/formats.js';
import { actOn, chordFor, findElement, readElement, type TextElement } from './in-page.js';
import { writeOptions } from '../scenarios/options.js';
import { modelOf, type Driver, type ModelOption } from './driver.js';
import type { Observation, Scenario, ScenarioOptions } from '../scenarios/scenario.js';

/** What it takes to drive a browser. A missing method is stood in for by events dispatched in the page. */
export interface Browser {
  /** Evaluates an expression in the page and awaits it. The result is a string. */
  evaluate(expression: string): Promise<unknown>;
  /** Types a text with real keys. */
  type?(text: string): Promise<unknown>;
  /** Holds keys down in order and lets them go: `['Enter']`, `['Control', 'Shift', 'z']`. */
  press?(keys: readonly string[]): Promise<unknown>;
  /** Pastes a text from the real clipboard. */
  paste?(text: string): Promise<unknown>;
  /** Composes a text with an input method, and confirms it. */
  compose?(text: string): Promise<unknown>;
}

/** Where a browser driver finds its field. */
export interface PageOptions extends ModelOption {
  /** The CSS selector of the input. `>>>` goes into an open shadow root. */
  readonly selector: string;
  /** Brings the page to its first state before each scenario, as `page.goto(url)` does. */
  readonly open?: ((scenario: Scenario) => unknown) | undefined;
}

const HOOK = 'fieldwright.testing';
const EXPOSED = `globalThis[Symbol.for('${HOOK}')]`;

/** Call this in a page under test, so that a browser driver can reach its fields as well as their elements. */
export function exposeFields(supplies: Supplies = {}): void {
  const hook = {
    session: undefined as object | undefined,
    open(element: TextElement, options: ScenarioOptions) {
      const session = openElement(element, options, supplies);
      hook.session = { ...session, read: () => encode(session.read()) };
    },
  };
  Reflect.set(globalThis, Symbol.for(HOOK), hook);
}

/** Runs scenarios in any browser that can evaluate an expression and press keys. */
export function browserDriver(browser: Browser, options: PageOptions): Driver {
  if (typeof options?.selector !== 'string')
    throw new TypeError('Option "selector" must be the CSS selector of an <input> or a <textarea>.');
  const readModel = modelOf(options);
  const element = `(${findElement})(${JSON.stringify(options.selector)})`;
  // Data goes both ways as JSON text, which every protocol carries unchanged.
  const literal = (data: unknown) => `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;
  const run = async <Result>(expression: string) =>
    JSON.parse(
      (await browser.evaluate(`(async () => JSON.stringify((await (${expression})) ?? null))()`)) as string,
    ) as Result;

  return {
    async open(scenario) {
      await options.open?.(scenario);
      const [exposed, name, attached] = await run<[boolean, string, boolean]>(
        `((element) => [
          !!${EXPOSED},
          element.localName,
          (${EXPOSED}?.open(element, ${literal(writeOptions(scenario.field))}), element.hasAttribute('data-state')),
        ])(${element})`,
      );
      if (!attached) throw new Error(`No field is attached to "${options.selector}".`);
      let focused = false;
      return {
        async perform(step) {
          const [action, argument] = step;
          const chord = action === 'key' ? chordFor(argument, name === 'textarea') : [];
          if (action === 'focus' || action === 'blur') focused = action === 'focus';
          if (!isPersons(step, focused)) {
            if (!exposed)
              throw new Error(`"${action}" needs the field itself. Call exposeFields() in the page.`);
            await run(`${EXPOSED}.session.perform(${literal(writeStep(step))})`);
          } else if (action === 'key' && browser.press) await browser.press(chord);
          else if ((action === 'type' || action === 'paste' || action === 'compose') && browser[action])
            await browser[action](argument);
          else await run(`(${actOn})(${element}, ${literal([action, argument])}, ${literal(chord)})`);
        },
        read: async () =>
          decode(
            await run(exposed ? `${EXPOSED}.session.read()` : `(${readElement})(${element})`),
          ) as Observation,
        readModel,
        close: () => (exposed ? run<void>(`${EXPOSED}.session.close()`) : undefined),
      };
    },
  };
}
