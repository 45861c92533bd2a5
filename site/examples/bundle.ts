import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { build, type Loader, type OnLoadArgs, type OnLoadResult, type Plugin } from 'esbuild';
import { entries, root } from '../../scripts/entries.js';
import { fileNameOf } from '../../scripts/manual.js';
import { compileSvelte, compileVue, DECORATORS, VUE_FLAGS } from './compile.js';
import type { Example } from './find.js';

// Makes each example a page of its own. Its code runs as it is written, with no style or global of another example's.

const HERE = `${root}site/examples`;

interface Language {
  readonly loader: Loader;
  /** The file in `hosts/` that mounts it. */
  readonly host: string;
  readonly compile?: (code: string) => string;
}

const LANGUAGES: Record<string, Language> = {
  js: { loader: 'js', host: 'page' },
  ts: { loader: 'ts', host: 'page' },
  tsx: { loader: 'tsx', host: 'react' },
  vue: { loader: 'ts', host: 'vue', compile: compileVue },
  svelte: { loader: 'js', host: 'svelte', compile: compileSvelte },
};

const markupOf = ({ blocks }: Example) => blocks.find(({ language }) => language === 'html')?.code ?? '';
const scriptsOf = ({ blocks }: Example) =>
  blocks.flatMap(({ code, language }) => (LANGUAGES[language] ? { code, ...LANGUAGES[language] } : []));

/** The script of an example's page: its host mounts the last block, after what its library needs has been set up. */
function entryOf(example: Example) {
  const main = scriptsOf(example).at(-1);
  const host = main?.code.includes('@angular/core') ? 'angular' : (main?.host ?? 'page');
  const library = `${HERE}/libraries/${example.id.split('/').at(-2)}.ts`;
  const inspect = example.blocks.some((block) => block.inspect);
  // A module lists its exports by the alphabet, and the page should have them as the code does.
  const order = [...(main?.code ?? '').matchAll(/^export const (\w+)/gm)].map(([, name]) => `${name}: null,`);
  return `
    import { openFrame } from '${HERE}/frame/frame.ts';
    import { mount } from '${HERE}/hosts/${host}.ts';
    ${markupOf(example).includes('<fieldwright-input') ? `import 'fieldwright/element';` : ''}
    await openFrame(${JSON.stringify({ inspect, markup: markupOf(example) })}, async (page) => {
      const library = ${existsSync(library) ? `await import('${library}')` : '{}'};
      page.root.classList.toggle('own-styles', !!library.hasOwnStyles);
      await mount({ ${order.join(' ')} ${main ? `...(await import('./main'))` : ''} }, page, library);
    });`;
}

/** Lets esbuild read an example's blocks as the files of a folder. */
function blocksAsFiles(examples: readonly Example[]): Plugin {
  const byId = new Map(examples.map((example) => [example.id, example]));
  function load({ path }: OnLoadArgs): OnLoadResult | undefined {
    const [example, name] = [byId.get(posix.dirname(path)), posix.basename(path)];
    if (!example) return undefined;
    if (name === 'entry') return { contents: entryOf(example), resolveDir: root };
    const scripts = scriptsOf(example);
    const script =
      scripts.find((block) => fileNameOf(block.code) === name.replace(/\.js$/, '.ts')) ?? scripts.at(-1);
    if (!script) return undefined;
    const { code, loader, compile = String } = script;
    return { contents: compile(code), loader, resolveDir: root };
  }
  return {
    name: 'blocks-as-files',
    setup(bundler) {
      const namespace = 'example';
      bundler.onResolve({ filter: /^example:/ }, ({ path }) => ({ path: path.split(':')[1], namespace }));
      bundler.onResolve({ filter: /^\.\//, namespace }, ({ path, importer }) => ({
        path: posix.join(posix.dirname(importer), path),
        namespace,
      }));
      bundler.onLoad({ filter: /./, namespace }, load);
    },
  };
}

function pageOf(example: Example) {
  const name = posix.basename(example.id);
  const height = example.blocks.find((block) => block.height)?.height ?? 0;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Live example: ${name.replaceAll('-', ' ')}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${name}.css">
<script type="module" src="${name}.js"></script>
<div id="example" style="min-height: ${height}px">${markupOf(example)}</div>
`;
}

/** The files of some examples' pages, by their paths from the folder of all examples. */
export async function bundleExamples(examples: readonly Example[]) {
  const { outputFiles } = await build({
    entryPoints: examples.map(({ id }) => ({ in: `example:${id}/entry`, out: id })),
    outdir: '/examples',
    chunkNames: 'chunks/[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    write: false,
    jsx: 'automatic',
    alias: entries,
    define: VUE_FLAGS,
    tsconfigRaw: DECORATORS,
    logLevel: 'error',
    plugins: [blocksAsFiles(examples)],
  });
  const files = new Map<string, string | Uint8Array>();
  for (const { path, contents } of outputFiles)
    files.set(path.replaceAll('\\', '/').replace(/^.*?\/examples\//, ''), contents);
  for (const example of examples) files.set(`${example.id}.html`, pageOf(example));
  return files;
}
