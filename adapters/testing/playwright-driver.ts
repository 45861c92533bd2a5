import { graphemes } from '../../src/text/graphemes.js';
import { browserDriver, type Browser, type PageOptions } from './browser-driver.js';
import { actOn, copyText, findElement } from './in-page.js';
import type { Driver } from './driver.js';

/** The part of Playwright's `Page` that the driver uses, so that the package does not depend on Playwright. */
export interface PlaywrightPage {
  evaluate(expression: string): Promise<unknown>;
  readonly keyboard: Record<'type' | 'press' | 'insertText', (text: string) => Promise<void>>;
  context(): {
    browser(): { browserType(): { name(): string } } | null;
    newCDPSession(page: never): Promise<unknown>;
  };
}

interface DevTools {
  send(method: string, parameters: object): Promise<unknown>;
}

/** Playwright would send a letter and its accent as two keys. */
export async function typeKeys({ keyboard }: Pick<PlaywrightPage, 'keyboard'>, text: string): Promise<void> {
  for (const key of graphemes(text)) await (key.length > 1 ? keyboard.insertText(key) : keyboard.type(key));
}

/** Runs scenarios in a Playwright page with real keys. Chromium also gets the real clipboard and input method. */
export function playwrightDriver(page: PlaywrightPage, options: PageOptions): Driver {
  const { keyboard } = page;
  let devTools: Promise<unknown> | undefined;
  const keys: Browser = {
    evaluate: (expression) => page.evaluate(expression),
    press: (chord) => keyboard.press(chord.join('+')),
    type: (text) => typeKeys(page, text),
  };
  const chromium: Partial<Browser> = {
    async paste(text) {
      const literal = JSON.stringify(text);
      if (await page.evaluate(`(${copyText})(${literal})`)) return keyboard.press('ControlOrMeta+v');
      // Chromium copies nothing while a password field has focus.
      const element = `(${findElement})(${JSON.stringify(options.selector)})`;
      return page.evaluate(`(${actOn})(${element}, ['paste', ${literal}])`);
    },
    async compose(text) {
      const session = (await (devTools ??= page.context().newCDPSession(page as never))) as DevTools;
      const end = text.length;
      await session.send('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end });
      await session.send('Input.insertText', { text });
    },
  };
  const isChromium = page.context().browser()?.browserType().name() === 'chromium';
  return browserDriver(isChromium ? { ...keys, ...chromium } : keys, options);
}
