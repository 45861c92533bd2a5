import javascript from 'highlight.js/lib/languages/javascript';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { createLowlight } from 'lowlight';
import { h, type FunctionalComponent, type VNodeChild } from 'vue';

const lowlight = createLowlight({ javascript, typescript, xml });

type Node = ReturnType<typeof lowlight.highlight>['children'][number];

function render(node: Node): VNodeChild {
  if (node.type === 'element')
    return h('span', { class: node.properties.className }, node.children.map(render));
  return node.type === 'text' ? node.value : null;
}

/** Code in colour. It is made of text nodes, and never set as markup. */
export const Highlighted: FunctionalComponent<{ code: string; language: string }> = ({ code, language }) =>
  h('code', lowlight.highlight(language.startsWith('ts') ? 'typescript' : 'xml', code).children.map(render));
Highlighted.props = ['code', 'language'];
