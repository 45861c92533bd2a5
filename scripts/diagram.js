// Draws the field, notice and submit charts into docs/. With --check it writes nothing, and fails if a file is stale.
// A path takes the place of docs/lifecycle.svg.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { root } from './entries.js';
import { importSource } from './import-source.js';

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const [fieldFile = `${root}docs/lifecycle.svg`] = positionals;

const { fieldMachine, noticeMachine, submitMachine, drawChart, layOut, CHART_STYLE, PALETTE } =
  await importSource(`
  export { fieldMachine } from './machines/field.ts';
  export { noticeMachine } from './machines/notice.ts';
  export { submitMachine } from './machines/submit.ts';
  export { drawChart } from './adapters/inspector/drawing.ts';
  export { layOut } from './adapters/inspector/layout.ts';
  export { CHART_STYLE, PALETTE } from './adapters/inspector/palette.ts';
`);

const escape = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function markup(shape) {
  if (typeof shape === 'string') return escape(shape);
  const { tag, attributes = {}, children = [] } = shape;
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escape(value)}"`);
  const gap = tag === 'svg' ? '\n' : '';
  return `<${tag}${pairs.join('')}>${gap}${children.map(markup).join(gap)}${gap}</${tag}>`;
}

// Some viewers know no custom properties, so the light colours are written in.
const light = (name) => PALETTE[name][0];

for (const [machine, title, file] of [
  [fieldMachine, 'The lifecycle of a field', fieldFile],
  [noticeMachine, 'The phases of a notice', `${root}docs/notice.svg`],
  [submitMachine, 'The states of a submit', `${root}docs/submit.svg`],
]) {
  const { attributes, children } = drawChart(layOut(machine));
  const svg = `${markup({
    tag: 'svg',
    attributes: { xmlns: 'http://www.w3.org/2000/svg', ...attributes },
    children: [
      { tag: 'title', children: [title] },
      { tag: 'style', children: [CHART_STYLE.replace(/var\(--(\w+)\)/g, (_, name) => light(name))] },
      { tag: 'rect', attributes: { width: '100%', height: '100%', rx: 10, fill: light('ground') } },
      ...children,
    ],
  })}\n`;

  // Git may check the file out with CRLF.
  if (!values.check) writeFileSync(file, svg);
  else if (!existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== svg) {
    console.error(`${file} does not match the machine. Run: node scripts/diagram.js`);
    process.exitCode = 1;
  }
}
