import { blocksIn, pagesOf, readPage } from '../../scripts/manual.js';

/** Names an example by its page and its blocks' `live`, as in `frameworks/react/payment`. */
export const idOf = (page, live) => `${page.replace(/^docs\/|\.md$/g, '')}/${live}`;

/** Every live example of the manual. Its files are the blocks of a page that have the same `live`. */
export function findExamples() {
  const examples = new Map();
  for (const page of pagesOf())
    for (const block of blocksIn(readPage(page)).filter(({ live }) => live)) {
      const id = idOf(page, block.live);
      if (!examples.has(id)) examples.set(id, { id, blocks: [] });
      examples.get(id).blocks.push(block);
    }
  return [...examples.values()];
}
