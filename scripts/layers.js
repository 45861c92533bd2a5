import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { root } from './entries.js';

// Two lint rules. The usual plugins leave type imports out of their search for circles, and here those count.

/** Imports point down this list. Folders on one line may not import each other, but for those on the last. */
const LAYERS = [
  ['element', 'react-hook-form', 'vue', 'angular', 'xstate', 'inspector', 'testing', 'phone', 'locales'].map(
    (entry) => `adapters/${entry}/`,
  ),
  ['adapters/react/', 'adapters/index.ts'],
  ['adapters/scenarios/', 'adapters/component/'],
  ['adapters/dom/', 'adapters/form/', 'adapters/properties/', 'adapters/persistence/'],
  ['adapters/dom/absence/', 'adapters/dom/suggestions/', 'adapters/dom/cells/'],
  ['adapters/dom/listeners/'],
  ['adapters/dom/forms/'],
  ['adapters/dom/streams/', 'adapters/dom/display/'],
  ['adapters/dom/presenter/'],
  ['adapters/dom/page/'],
  ['adapters/submit/'],
  ['adapters/field/'],
  ['machines/'],
  ['src/field/'],
  ['src/rules/'],
  ['src/formats/'],
  ['src/text/', 'src/values/', 'src/messages/'],
];

const nameOf = (file) => relative(root, file).replaceAll(sep, '/');
const homeOf = (file) => LAYERS.flat().findLast((folder) => nameOf(file).startsWith(folder));
const depthOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

/** The source files that a text imports, each with where it says so. */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const stem = join(dirname(file), fileName).replace(/\.js$/, '');
    const target = fileName.startsWith('.') && [`${stem}.ts`, `${stem}.tsx`].find((path) => existsSync(path));
    return target ? [{ target, pos }] : [];
  });
}

const rule = (faultOf) => ({
  create: (context) => ({
    Program() {
      for (const { target, pos } of importsIn(context.filename, context.sourceCode.text)) {
        const message = faultOf(context.filename, target);
        if (message) context.report({ loc: context.sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
});

export const pointDown = rule((file, target) => {
  const [from, to] = [homeOf(file), homeOf(target)];
  if (!from || !to)
    return `${nameOf(from ? target : file)} is in no layer. Add its folder to scripts/layers.js.`;
  const allowed = from === to || depthOf(to) > depthOf(from) || depthOf(to) === LAYERS.length - 1;
  return !allowed && `${from} may not import from ${to}.`;
});

const known = new Map();

function targetsOf(file) {
  const text = readFileSync(file, 'utf8');
  if (known.get(file)?.text !== text)
    known.set(file, { text, targets: importsIn(file, text).map(({ target }) => target) });
  return known.get(file).targets;
}

function pathTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of targetsOf(file)) {
    const path = pathTo(goal, next, seen);
    if (path) return [file, ...path];
  }
  return undefined;
}

export const noCircles = rule((file, target) => {
  // Only files of one layer can form a circle without breaking the other rule.
  const path = depthOf(homeOf(file)) === depthOf(homeOf(target)) && pathTo(file, target, new Set());
  return path && `This import goes round: ${path.map(nameOf).join(' → ')}.`;
});
