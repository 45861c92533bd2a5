/* global rig */
import { within } from '../desktop/deadline.js';

/** X's names for the keys that the web calls something else. */
const KEYSYMS = {
  Enter: 'Return',
  Backspace: 'BackSpace',
  Space: 'space',
  Control: 'ctrl',
  Shift: 'shift',
  Alt: 'alt',
  PageUp: 'Prior',
  PageDown: 'Next',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
};

/** A browser waits this long for Orca to hear of a key. Then it goes on, and the late key cuts off what Orca says of its effect. */
const WAIT_FOR_ORCA = 1000;

const row = (prefix, names, first) => [...names].map((name, index) => [prefix + name, first + index]);

/** Places on the keyboard, named as in `KeyboardEvent.code`. The layout decides which character each one gives. */
const KEYCODES = Object.fromEntries([
  ...row('Digit', '1234567890', 10),
  ...row('Key', 'QWERTYUIOP', 24),
  ...row('Key', 'ASDFGHJKL', 38),
  ...row('Key', 'ZXCVBNM', 52),
  ...row('Numpad', '789', 79),
  ...row('Numpad', '456', 83),
  ...row('Numpad', ['1', '2', '3', '0', 'Decimal'], 87),
  ...Object.entries({ Equal: 21, BracketLeft: 34, Backquote: 49, NumLock: 77 }),
]);

function xKey(key) {
  if ([...key].length === 1) return `U${key.codePointAt(0).toString(16).padStart(4, '0')}`;
  return KEYCODES[key] ?? KEYSYMS[key] ?? key;
}

/** What xdotool calls a chord such as `a`, `Shift+Tab` or `NumpadDecimal`. */
const xChord = (chord) =>
  chord
    .split(/\+(?=.)/)
    .map(xKey)
    .join('+');

/** The X server's keyboard. A key is over when the page has seen the last of its events, which `rig.stroke` records. */
export function createKeyboard({ run }, { ask }, { inputMethods }) {
  const send = (action, chord) => run('xdotool', action, xChord(chord));
  const begin = () =>
    within(
      'the page to answer',
      ask(() => void (rig.stroke = { repeats: 0 })),
    );
  const arrives = (chord, isSo, ...args) =>
    within(
      `${chord} to reach the page. Orca or a popup of the browser's may have taken it.`,
      ask(`(...args) => rig.when(() => (${isSo})(rig.stroke, ...args))`, ...args),
    );

  /** Keeps a key down until the page has seen something, and lets it go even if that never comes. */
  async function downUntil(chord, isSo, ...args) {
    await send('keydown', chord);
    await arrives(chord, isSo, ...args).finally(() => send('keyup', chord));
  }

  const keyboard = {
    /**
     * Whether the release of a key that the input method took may never come. Pinyin keeps it during a composition, and
     * in Chromium none follows the key that confirms one. The key's `input` event is then its last.
     */
    losesReleases: false,

    /** Whether a key has been so slow that Orca may have heard of it last. */
    wasLate: false,

    async strike(chord) {
      await begin();
      const start = performance.now();
      // If a key is up before ibus has answered for its press, Firefox reports that press as a `keyup`.
      if (inputMethods) await downUntil(chord, ({ isDown }) => isDown);
      else await send('key', chord);
      const isOver = ({ isUp, isTaken, hasEdited }, losesReleases) =>
        isUp || (losesReleases && isTaken && hasEdited);
      await arrives(chord, isOver, keyboard.losesReleases);
      keyboard.wasLate ||= performance.now() - start >= WAIT_FOR_ORCA;
    },

    async hold(key, times) {
      if (inputMethods) throw new Error('Keys do not repeat on a desktop with input methods.');
      await begin();
      await downUntil(key, ({ repeats }, least) => repeats >= least, times);
      await arrives(key, ({ isUp }) => isUp);
      return within(
        'the page to answer',
        ask(() => rig.stroke.repeats),
      );
    },
  };
  return keyboard;
}
