import { wrongOption } from '../../../src/messages/mistakes.js';
import { leaveActEnvironment } from '../act-environment.js';
import { CLICKABLE, type FormDriver, type FormDriverOptions } from './driver.js';

/** The options of `testingLibraryFormDriver`. Its members are typed by shape, so the package depends on neither library. */
export interface TestingLibraryFormOptions extends FormDriverOptions {
  /** Renders the form afresh, and gives what Testing Library's `render` gives, or any object with `unmount`. */
  readonly render: () => { unmount(): unknown } | Promise<{ unmount(): unknown }>;
  /** Testing Library's `screen`. */
  readonly screen: {
    queryAllByLabelText(label: string | RegExp): HTMLElement[];
    queryAllByRole(role: string, options: { name: string }): HTMLElement[];
  };
  /** What `userEvent.setup()` gives. */
  readonly user: Record<'click' | 'dblClick', (element: Element) => Promise<unknown>> &
    Record<'keyboard' | 'paste', (text: string) => Promise<unknown>>;
}

/** jsdom has no layout, but knows what an attribute or a style sheet has hidden. */
const isShown = (element: Element | null): boolean =>
  !element || (getComputedStyle(element).display !== 'none' && isShown(element.parentElement));

/** Runs form tests under Testing Library and `user-event`, in any framework. */
export function testingLibraryFormDriver({
  render,
  screen,
  user,
  ...options
}: TestingLibraryFormOptions): FormDriver {
  if (typeof render !== 'function') wrongOption('render', 'a function that renders the form', render);
  if (!screen?.queryAllByLabelText) wrongOption('screen', "Testing Library's screen", screen);
  if (!user?.keyboard) wrongOption('user', 'the result of userEvent.setup()', user);
  const inputFor = (label: string | RegExp) =>
    screen
      .queryAllByLabelText(label)
      .find((element) => element.matches('input, textarea') && isShown(element));
  return {
    ...options,
    async open() {
      const rendered = await render();
      if (typeof rendered?.unmount !== 'function')
        wrongOption('render', 'a function that gives { unmount }', render);
      const resumeAct = leaveActEnvironment();
      return {
        async select(label) {
          const input = inputFor(label);
          if (input) await user.click(input).then(() => user.keyboard('{Control>}a{/Control}'));
          return !!input;
        },
        isInvalid: async (label) => inputFor(label)?.getAttribute('aria-invalid') === 'true',
        type: (text) => user.keyboard(text.replace(/[{[]/g, '$&$&')),
        paste: (text) => user.paste(text),
        press: async (key) =>
          (key === 'Enter' && document.activeElement?.localName === 'textarea') || user.keyboard(`{${key}}`),
        async click(name, count) {
          for (const role of CLICKABLE)
            for (const element of screen.queryAllByRole(role, { name }))
              return (count === 1 ? user.click(element) : user.dblClick(element)).then(() => true);
          return false;
        },
        async close() {
          // Inputs that go at Escape leave no notice for the next path's to inherit.
          await user.keyboard('{Escape}');
          resumeAct();
          await rendered.unmount();
        },
      };
    },
  };
}
