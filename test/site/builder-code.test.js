import { beforeAll, describe, expect, it } from 'vitest';
import { entries, root } from '../../scripts/entries.js';
import { FORMATS } from '../../site/builder/formats.js';
import { compileVue, DECORATORS, VUE_FLAGS } from '../../site/examples/compile.js';
import { serve } from '../browser/serve.js';
import { ADDRESSES } from './builder-states.js';
import { useReader } from './reader.js';

// Copies the builder's code for each format, runs it, and types there what was typed in the preview. That the same code
// passes each framework's type checker is in `test/package/`.

const reader = useReader();
const formats = ADDRESSES.map(([format]) => format);

/** A clean entry, a step, one that cannot be taken and is then left, a typo taken back, and nothing. */
const entriesFor = (format) => [
  `${FORMATS[format].keys}\n`,
  '⇲↑\n',
  '9999999x9\t',
  `~⌫${FORMATS[format].keys}\n`,
  '⌫\n',
];

/** What a form shows after each entry, and what it has sent by then. A native form sends text. */
async function outcomesIn(selector, format) {
  const form = reader.page.locator(selector);
  const outcomes = [];
  await form.evaluate((element) => (window.form = element));
  for (const keys of entriesFor(format)) {
    await reader.run(() => {
      const input = window.form.querySelector('input:not([type=hidden])');
      input.focus();
      input.select();
    });
    await reader.strikes(keys);
    outcomes.push(
      await reader.run(async () => {
        await new Promise((done) => setTimeout(done));
        const find = (part) => window.form.querySelector(part);
        const saved = find('#saved b')?.textContent ?? window.form.dataset.saved;
        return {
          text: find('input:not([type=hidden])').value,
          message: find('p:not(.aside), [data-fieldwright-message]').textContent,
          saved: saved && String(JSON.parse(saved) ?? ''),
        };
      }),
    );
  }
  return outcomes;
}

const [previews, codes] = [{}, { html: {}, react: {}, vue: {}, angular: {} }];

beforeAll(async () => {
  for (const [format, address] of ADDRESSES) {
    await reader.reads(`builder.html?${address}`);
    await reader.page.waitForSelector('#preview');
    expect(await reader.page.locator('.problem').allTextContents(), format).toEqual(['']);
    previews[format] = await outcomesIn('.preview', format);
    for (const [target, code] of Object.entries(codes))
      code[format] = await reader.run(async (name) => {
        document.querySelector(`[name=code][value=${name}]`).click();
        await new Promise((done) => setTimeout(done));
        return document.querySelector('.builder pre').textContent;
      }, target);
  }
});

it.each(formats)('the preview of %s saves its suggested keys, and objects to a bad entry', (format) => {
  const [clean, , bad] = previews[format];
  expect(clean).toEqual({ text: expect.stringMatching(/./), message: '', saved: expect.stringMatching(/./) });
  expect(bad.message).not.toBe('');
});

describe('the HTML', () => {
  it.each(formats)('for %s behaves as its preview', async (format) => {
    const [, script, markup] = codes.html[format].match(/<script[^>]*>([^]*?)<\/script>([^]*)/);
    // The script file is the element's entry, bundled.
    const server = await serve(`
      ${script || `import 'fieldwright/element';`}
      document.forms[0].onsubmit = (event) => {
        event.preventDefault();
        event.target.dataset.saved = JSON.stringify([...new FormData(event.target).values()].join('+'));
      };`);
    try {
      await reader.page.goto(server.urlFor(markup));
      expect(await outcomesIn('form', format)).toEqual(previews[format]);
    } finally {
      server.close();
    }
  });
});

const FRAMEWORKS = {
  react: { loader: 'tsx' },
  vue: { loader: 'ts', compile: compileVue },
  angular: { loader: 'ts' },
};

describe.each(Object.entries(FRAMEWORKS))('the %s code', (target, { loader, compile = String }) => {
  const copied = {
    name: 'copied',
    setup(bundler) {
      bundler.onResolve({ filter: /^copied:/ }, ({ path }) => ({
        path: path.split(':')[1],
        namespace: 'copied',
      }));
      bundler.onLoad({ filter: /./, namespace: 'copied' }, ({ path }) => ({
        contents: compile(codes[target][path]),
        loader,
        resolveDir: root,
      }));
    },
  };

  beforeAll(async () => {
    const server = await serve(
      `const forms = { ${formats.map((format) => `${format}: () => import('copied:${format}')`)} };
      window.show = async (format) => {
        const { mount } = await import('./site/examples/hosts/${target}.js');
        const root = document.body.appendChild(Object.assign(document.createElement('div'), { id: format }));
        await mount(await forms[format](), { root, onSave: (value) => (root.dataset.saved = JSON.stringify(value)) }, {});
      };`,
      {
        format: 'esm',
        jsx: 'automatic',
        alias: entries,
        define: VUE_FLAGS,
        tsconfigRaw: DECORATORS,
        plugins: [copied],
      },
    );
    await reader.page.goto(server.urlFor(''));
    return server.close;
  });

  it.each(formats)('for %s behaves as its preview', async (format) => {
    await reader.run((name) => window.show(name), format);
    expect(await outcomesIn(`#${format}`, format)).toEqual(previews[format]);
  });
});
