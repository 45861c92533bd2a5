/* global $, rig */
import { poll, START_UP, within } from '../desktop/deadline.js';
import { SCREEN } from '../desktop/display.js';

/** A form with one labelled control, which should have the id `field`, and a button. */
export const form = (control, label = 'Amount') =>
  `<form><p><label for="field">${label}</label> ${control}</p><p><button id="save">Save</button></p></form>`;

/**
 * A person at the page, with the X server's keyboard and pointer. An action is over when the page has seen its last
 * event. `onStep` is told of each action as it begins, and `onShown` is awaited once a case's markup is there.
 */
export function createPage({ run }, { ask }, keyboard, { onStep, onShown }) {
  const evaluate = (script, ...args) => within(`the page to run ${script}`, ask(script, ...args));
  const xdotool = (...args) => run('xdotool', ...args.map(String));

  async function strike(chords) {
    for (const chord of chords) await keyboard.strike(chord);
  }

  return {
    /** Runs a function in the page. Its arguments and its result go as JSON. */
    evaluate,

    /** Takes focus from the browser's own controls. The window may not be up yet, and a click is then lost. */
    async enter() {
      async function clickOnBlank() {
        await xdotool('mousemove', SCREEN.width / 2 + 1, SCREEN.height / 2);
        if (!(await evaluate(() => rig.corner)))
          await xdotool('mousemove', SCREEN.width / 2, SCREEN.height / 2);
        else await xdotool('click', 1);
        return evaluate(() => rig.clicks > 0 && document.hasFocus());
      }
      await poll('the page to take focus', clickOnBlank, START_UP);

      // The last click may still be on its way, and would take focus from the first case. A move queues behind it.
      const aside = SCREEN.width / 2 + 20;
      await xdotool('mousemove', aside, SCREEN.height / 2);
      await evaluate((x) => rig.when(() => rig.pointerX === x), aside);
    },

    /**
     * Replaces the last case's markup, with no reload. Focus is on `#start` above it, so Tab goes to its first control.
     * `setUp` runs in the page, which has the exports of the main and DOM entries, `locales`, `$` and `mount`.
     */
    async show(html, setUp = () => {}, ...args) {
      onStep('show');
      await evaluate(() => rig.clear());
      await evaluate((markup) => void ($('main').innerHTML = markup), html);
      await evaluate(`async (...args) => void (await (${setUp})(...args))`, ...args);
      await onShown();
    },

    /** Takes names as in `KeyboardEvent.key`, such as `Shift+Tab`, or as in `code` for a place on the keyboard. */
    press(...chords) {
      onStep(`press ${chords.join(' ')}`);
      return strike(chords);
    },

    type(text) {
      onStep(`type ${text}`);
      return strike([...text]);
    },

    /** Keeps a key down until X has repeated it so many times. It may repeat again on its way up, so this gives the count. */
    hold(key, times) {
      onStep(`hold ${key}`);
      return keyboard.hold(key, times);
    },

    async click(selector) {
      onStep(`click ${selector}`);
      const [x, y, clicks] = await evaluate((found) => {
        const { x, y, width, height } = $(found).getBoundingClientRect();
        return [rig.corner.x + x + width / 2, rig.corner.y + y + height / 2, rig.clicks];
      }, selector);
      await xdotool('mousemove', Math.round(x), Math.round(y), 'click', 1);
      const clicked = ask((before) => rig.when(() => rig.clicks > before), clicks);
      await within(`a click on ${selector}. A popup may cover it.`, clicked);
    },

    /** The text on show in an input, or in the element. */
    text: (selector = '#field') => evaluate((found) => rig.inputOf(found).value, selector),

    /** What a field shows, stores and says. */
    state: (selector = '#field') =>
      evaluate((found) => {
        const { value, message } = rig.fieldOf(found).getSnapshot();
        return { text: rig.inputOf(found).value, value, message };
      }, selector),

    /** The data of each submit since `show`, such as `[{ amount: '5' }]`, once the page's timers have had a turn. */
    sent: () => evaluate(() => new Promise((done) => setTimeout(() => done(rig.sent)))),

    /** The id of the element that has focus. */
    focused: () => evaluate(() => document.activeElement.id),
    isComposing: () => evaluate(() => rig.isComposing),
  };
}
