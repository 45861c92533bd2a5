import { wrongOption } from '../../../src/messages/mistakes.js';
import { copyText } from '../in-page.js';
import { typeKeys, type PlaywrightPage } from '../playwright-driver.js';
import { CLICKABLE, type FormDriver, type FormDriverOptions } from './driver.js';

/** The options of `playwrightFormDriver`. */
export interface PlaywrightFormOptions extends FormDriverOptions {
  /** Brings the page to its first state, as `page.goto(url)` does. */
  readonly open: () => unknown;
}

interface Locator {
  all(): Promise<Locator[]>;
  isVisible(): Promise<boolean>;
  click(options: { clickCount: number; force: boolean }): Promise<void>;
  getAttribute(name: string): Promise<string | null>;
}

/** The part of Playwright's `Page` that the driver uses. */
export interface PlaywrightFormPage extends Pick<PlaywrightPage, 'evaluate' | 'keyboard'> {
  getByLabel(label: string | RegExp, options: { exact: boolean }): Locator;
  getByRole(role: (typeof CLICKABLE)[number], options: { name: string; exact: boolean }): Locator;
}

async function firstShown(locators: readonly Locator[]): Promise<Locator | undefined> {
  for (const locator of locators)
    for (const found of await locator.all()) if (await found.isVisible()) return found;
  return undefined;
}

/** Playwright would wait for a button that is disabled while the form is wrong. A user just clicks it. */
async function click(target: Locator | undefined, clickCount: number): Promise<boolean> {
  await target?.click({ clickCount, force: true });
  return !!target;
}

/** Runs form tests in a Playwright page, with real keys and clicks. */
export function playwrightFormDriver(
  page: PlaywrightFormPage,
  { open, ...options }: PlaywrightFormOptions,
): FormDriver {
  if (typeof open !== 'function') wrongOption('open', 'a function that opens the page', open);
  const { keyboard } = page;
  const inputFor = (label: string | RegExp) => firstShown([page.getByLabel(label, { exact: true })]);
  return {
    ...options,
    async open() {
      await open();
      return {
        select: async (label) =>
          (await click(await inputFor(label), 1)) && keyboard.press('ControlOrMeta+a').then(() => true),
        isInvalid: async (label) => (await (await inputFor(label))?.getAttribute('aria-invalid')) === 'true',
        type: (text) => typeKeys(page, text),
        // Nothing can be copied while a password field has focus.
        paste: async (text) =>
          (await page.evaluate(`(${copyText})(${JSON.stringify(text)})`))
            ? keyboard.press('ControlOrMeta+v')
            : keyboard.insertText(text),
        press: async (key) =>
          (key === 'Enter' && (await page.evaluate(`!!document.querySelector('textarea:focus')`))) ||
          keyboard.press(key),
        click: async (name, count) =>
          click(
            await firstShown(CLICKABLE.map((role) => page.getByRole(role, { name, exact: true }))),
            count,
          ),
        close() {},
      };
    },
  };
}
