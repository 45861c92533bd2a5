import type { Builder } from './markup.js';

/** Long enough for any browser to have started the download. */
const REVOKE_AFTER = 10_000;

/** The Export and Load buttons, and the line in which they say how it went. Files never leave the device. */
export function createFileControls(
  h: Builder,
  exported: () => { readonly name: string; readonly text: string },
  load: (text: string) => Promise<void>,
) {
  const save = h('button', { type: 'button' }, 'Export');
  const open = h('button', { type: 'button' }, 'Load');
  const chooser = h('input', { type: 'file', accept: '.jsonl,.json,.txt', hidden: '' });
  const status = h('p', { class: 'status', role: 'status' });

  async function report(subject: string, act: () => string | Promise<string>): Promise<void> {
    try {
      status.textContent = await act();
      status.removeAttribute('data-flag');
    } catch (error) {
      status.textContent = `${subject} ${(error as Error).message}`;
      status.setAttribute('data-flag', 'refused');
    }
  }

  save.addEventListener('click', () =>
    report('Nothing was exported.', () => {
      const { name, text } = exported();
      const href = URL.createObjectURL(new Blob([text], { type: 'application/jsonl' }));
      h('a', { href, download: `${name}.jsonl` }).click();
      setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER);
      return `Exported ${name}.jsonl.`;
    }),
  );
  open.addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', () => {
    const file = chooser.files?.[0];
    if (!file) return;
    void report(`${file.name} was not loaded.`, async () => {
      // Choosing the same file again is a change only if the choice has been cleared.
      const text = await file.text().finally(() => (chooser.value = ''));
      await load(text);
      return `Loaded ${file.name}.`;
    });
  });
  return { save, open, chooser, status };
}
