import { poll, START_UP } from './deadline.js';

/**
 * Each keyboard's ibus engine and X layout, with what the key to the left of X gives once it is in effect.
 * One that `passesKeysOn` first confirms its text and then lets the key act, so only the release shows that it is over.
 */
const KEYBOARDS = {
  Mozc: { engine: 'mozc-jp', layout: 'us', composes: /^ｚ$/ },
  Pinyin: { engine: 'libpinyin', layout: 'us', composes: /^[z\p{Script=Han}]/u },
  Hangul: { engine: 'hangul', layout: 'us', composes: /^ㅋ$/, passesKeysOn: true },
  German: { engine: 'xkb:us::eng', layout: 'de', types: 'y' },
  French: { engine: 'xkb:us::eng', layout: 'fr', types: 'w' },
};

/** Mozc would start in Latin mode. */
const MOZC = `engines { name: "mozc-jp" longname: "Mozc" layout: "default" }
active_on_launch: True
`;

/** So would Hangul, and go back to it at each Escape. */
const SETTINGS = `[org/freedesktop/ibus/engine/hangul]
initial-input-mode='hangul'
off-keys=''
`;

/** Starts ibus, which a browser looks for only as it starts. Returns the function that changes the keyboard. */
export async function startIbus({ env, write, start, run }, page, keyboard) {
  write('.config/mozc/ibus_config.textproto', MOZC);
  write('.config/glib-2.0/settings/keyfile', SETTINGS);
  Object.assign(env, { GTK_IM_MODULE: 'ibus', XMODIFIERS: '@im=ibus' });
  const daemon = start('ibus-daemon', '--panel=disable', '--emoji-extension=disable');
  const engines = () => run('ibus', 'list-engine').catch(() => '');
  await daemon.ready(poll('ibus', async () => (await engines()).includes('mozc-jp'), START_UP));

  /** ibus names an engine before the browser's keys reach it, so the sign is what a key does in the page. */
  async function isInEffect({ composes, types }) {
    await page.show('');
    await page.press('KeyZ');
    const text = await page.text('#start');
    const isComposing = await page.isComposing();
    if (isComposing) await page.press('Escape');
    return composes ? isComposing && composes.test(text) : !isComposing && text === types;
  }

  return async function useKeyboard(name) {
    const wanted = KEYBOARDS[name];
    if (!wanted) throw new Error(`There is no keyboard ${name}, only ${Object.keys(KEYBOARDS).join(', ')}.`);
    await page.show('');
    // For an engine that has no layout of its own, this reports a failure although it has made the change.
    await run('ibus', 'engine', wanted.engine).catch(() => {});
    await poll(`ibus to use ${wanted.engine}`, async () => (await run('ibus', 'engine')) === wanted.engine);
    await run('setxkbmap', wanted.layout);
    // For now, the last engine may still have the keys.
    keyboard.losesReleases = true;
    await poll(`the ${name} keyboard to take effect`, () => isInEffect(wanted), START_UP);
    keyboard.losesReleases = !wanted.passesKeysOn;
  };
}
