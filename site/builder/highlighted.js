import javascript from 'highlight.js/lib/languages/javascript';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { createLowlight } from 'lowlight';
import { h } from 'vue';

const lowlight = createLowlight({ javascript, typescript, xml });
const render = (node) =>
  node.value ?? h('span', { class: node.properties.className }, node.children.map(render));

/** Code in colour. It is made of text nodes, and never set as markup. */
export const Highlighted = ({ code, language }) =>
  h('code', lowlight.highlight(language.startsWith('ts') ? 'typescript' : 'xml', code).children.map(render));
Highlighted.props = ['code', 'language'];
