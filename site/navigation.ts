import { posix } from 'node:path';
import type { DefaultTheme, MarkdownRenderer } from 'vitepress';
import { readPage } from '../scripts/manual.js';

// The sidebar is the list of contents that the manual has as Markdown, so the two cannot differ.

/** A repository shows a folder's README, and a web server its index. */
export const indexOf = (path: string) => path.replace(/(^|\/)README\.md/, '$1index.md');

export function linkToIndexes(markdown: MarkdownRenderer) {
  markdown.core.ruler.push('link-to-indexes', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? []))
      if (token.type === 'link_open') token.attrSet('href', indexOf(token.attrGet('href') ?? ''));
  });
}

/** The pages that start the items of a text's lists. A folder's README brings the pages that it lists. */
function itemsIn(text: string, folder = ''): DefaultTheme.SidebarItem[] {
  return [...text.matchAll(/^- \[(.+?)\]\((.+?\.md)\)/gm)].map(([, title, target = '']) => {
    const page = posix.join(folder, target);
    const item = { text: title, link: `/${indexOf(page).replace(/(index)?\.md$/, '')}` };
    if (!page.endsWith('/README.md')) return item;
    return { ...item, collapsed: true, items: itemsIn(readPage(`docs/${page}`), posix.dirname(page)) };
  });
}

export const sidebar = () =>
  readPage('docs/README.md')
    .split(/^### /m)
    .slice(1)
    .map((section) => ({ text: section.split('\n')[0], items: itemsIn(section) }));
