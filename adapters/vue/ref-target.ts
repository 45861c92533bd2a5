import type { ComponentPublicInstance } from 'vue';
import type { TextElement } from '../dom/page/binding.js';

const TEXT_ELEMENT = 'textarea, input:not([type=hidden], [type=checkbox], [type=radio], [type=file])';

/** A Vapor component has no `$el`. It has a block, which is a node, a fragment, another component or a list of those. */
function elementsOf(block: unknown): Element[] {
  if (Array.isArray(block)) return block.flatMap(elementsOf);
  const {
    nodeType,
    nodes,
    block: inner,
  } = (block ?? {}) as Partial<Node> & { nodes?: unknown; block?: unknown };
  if (nodeType) return nodeType === (block as Node).ELEMENT_NODE ? [block as Element] : [];
  return (inner ?? nodes) ? elementsOf(inner ?? nodes) : [];
}

/** The outermost elements of what a `ref` was put on: an element, or a component, which may have several roots. */
export function rootsOf(target: unknown): Element[] {
  if (!target) return [];
  const { $el, $ } = target as Partial<ComponentPublicInstance>;
  if (!$) return elementsOf(target);
  let tree = $.subTree;
  while (tree.component) tree = tree.component.subTree;
  const roots: Element[] = [];
  for (let node = $el as Node | null; node; node = node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE) roots.push(node as Element);
    if (!tree.anchor || node === tree.anchor) break;
  }
  return roots;
}

/** The input that a `ref` was put on, or the first one inside it. */
export function inputOf(target: unknown): TextElement | undefined {
  return rootsOf(target).flatMap((root) =>
    root.matches(TEXT_ELEMENT)
      ? (root as TextElement)
      : (root.querySelector<TextElement>(TEXT_ELEMENT) ?? []),
  )[0];
}
