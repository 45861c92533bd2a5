import { beforeAll, describe, expect, it } from 'vitest';
import { entries, root } from '../../scripts/entries.js';
import * as locales from 'fieldwright/locales';
import { FORMATS } from '../../site/builder/formats.js';
import { PACKS } from '../../site/builder/languages.js';
import { compileVue, DECORATORS, VUE_FLAGS } from '../../site/examples/compile.js';
import { serve } from '../browser/serve.js';
import { ADDRESSES } from './builder-states.js';
import { usePlainPage } from './plain-page.js';
import { useReader } from './reader.js';

// Copies the builder's code for each format, runs it, and types there what was typed in the preview. That the same code
// passes each framework's type checker is in `test/package/`.

const reader = useReader();
const names = ADDRESSES.map(([name]) => name);
const keysFor = (name) => FORMATS[ADDRESSES.find(([each]) => each === name)[1]].keys;

/** A clean entry, a step, one that cannot be taken and is then left, a typo taken back, and nothing. */
const entriesFor = (name) => [`${keysFor(name)}\n`, '⇲↑\n', '9999999x9\t', `~⌫${keysFor(name)}\n`, '⌫\n'];

/** What a form shows after each entry, and what it has sent by then. A native form sends text. */
async function outcomesIn(selector, name) {
  const form = reader.page.locator(selector);
  const outcomes = [];
  await form.evaluate((element) => (window.form = element));
  for (const keys of entriesFor(name)) {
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
          message: find('p:not(.aside), [data-fieldwright-message], .fieldwright-message').textContent,
          saved: saved && String(JSON.parse(saved) ?? ''),
        };
      }),
    );
  }
  return outcomes;
}

const [previews, codes] = [{}, { html: {}, react: {}, vue: {}, angular: {} }];

beforeAll(async () => {
  for (const [name, , address] of ADDRESSES) {
    await reader.reads(`builder.html?${address}`);
    await reader.page.waitForSelector('#preview');
    expect(await reader.page.locator('.problem').allTextContents(), name).toEqual(['']);
    previews[name] = await outcomesIn('.preview', name);
    for (const [target, code] of Object.entries(codes))
      code[name] = await reader.run(async (kind) => {
        document.querySelector(`[name=code][value=${kind}]`).click();
        await new Promise((done) => setTimeout(done));
        return document.querySelector('.builder pre').textContent;
      }, target);
  }
});

it.each(names)('the preview of %s saves its suggested keys, and objects to a bad entry', (name) => {
  const [clean, , bad] = previews[name];
  expect(clean).toEqual({ text: expect.stringMatching(/./), message: '', saved: expect.stringMatching(/./) });
  expect(bad.message).not.toBe('');
});

describe('the HTML, in a plain page with the built scripts', () => {
  const urlFor = usePlainPage();

  it('is tried in every language', () => {
    const tried = ADDRESSES.map(([, , address]) => PACKS[new URLSearchParams(address).get('locale')]);
    expect(Object.keys(locales).filter((name) => !tried.includes(name))).toEqual(['addLanguages']);
  });

  it.each(names)('for %s behaves as its preview', async (name) => {
    await reader.page.goto(urlFor(codes.html[name]));
    await reader.run(() => {
      document.forms[0].onsubmit = (event) => {
        event.preventDefault();
        event.target.dataset.saved = JSON.stringify([...new FormData(event.target).values()].join('+'));
      };
    });
    expect(await outcomesIn('form', name)).toEqual(previews[name]);
  });
});

const FRAMEWORKS = {
  react: { loader: 'tsx' },
  vue: { loader: 'ts', compile: (code) => compileVue(code) },
  // Several addresses share a format, and Angular wants each component on a page to have a selector of its own.
  angular: {
    loader: 'ts',
    compile: (code, name) => code.replace("selector: 'app", `$&-${name.toLowerCase()}`),
  },
};

describe.each(Object.entries(FRAMEWORKS))('the %s code', (target, { loader, compile = (code) => code }) => {
  const copied = {
    name: 'copied',
    setup(bundler) {
      bundler.onResolve({ filter: /^copied:/ }, ({ path }) => ({
        path: path.split(':')[1],
        namespace: 'copied',
      }));
      bundler.onLoad({ filter: /./, namespace: 'copied' }, ({ path }) => ({
        contents: compile(codes[target][path], path),
        loader,
        resolveDir: root,
      }));
    },
  };

  beforeAll(async () => {
    const server = await serve(
      `const forms = { ${names.map((name) => `${name}: () => import('copied:${name}')`)} };
      window.show = async (name) => {
        const { mount } = await import('./site/examples/hosts/${target}.js');
        const root = document.body.appendChild(Object.assign(document.createElement('div'), { id: name }));
        await mount(await forms[name](), { root, onSave: (value) => (root.dataset.saved = JSON.stringify(value)) }, {});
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

  it.each(names)('for %s behaves as its preview', async (name) => {
    await reader.run((id) => window.show(id), name);
    expect(await outcomesIn(`#${name}`, name)).toEqual(previews[name]);
  });
});
