import { blocksIn, pagesOf, readPage } from '../../scripts/manual.js';

export interface Example {
  readonly id: string;
  readonly blocks: ReturnType<typeof blocksIn>;
}

/** Names an example by its page and its blocks' `live`, as in `frameworks/react/payment`. */
export const idOf = (page: string, live: string) => `${page.replace(/^docs\/|\.md$/g, '')}/${live}`;

/** Every live example of the manual. Its files are the blocks of a page that have the same `live`. */
export function findExamples(): Example[] {
  const examples = new Map<string, Example>();
  for (const page of pagesOf())
    for (const block of blocksIn(readPage(page))) {
      if (!block.live) continue;
      const id = idOf(page, block.live);
      examples.set(id, { id, blocks: [...(examples.get(id)?.blocks ?? []), block] });
    }
  return [...examples.values()];
}
