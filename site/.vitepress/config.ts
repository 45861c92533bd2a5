import { defineConfig, type PageData } from 'vitepress';
import { root, sourceAliases } from '../../scripts/entries.js';
import { liveExamples } from '../examples/markdown.js';
import { serveExamples, writeExamples } from '../examples/serve.js';
import { indexOf, linkToIndexes, sidebar } from '../navigation.js';
import { accessibleSearch } from './accessible-search.js';

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect x="2" y="7" width="28" height="18" rx="5" fill="none" stroke="#5b6ee1" stroke-width="3"/><path d="M10 12v8" stroke="#5b6ee1" stroke-width="3" stroke-linecap="round"/></svg>`;
const icon = `data:image/svg+xml,${encodeURIComponent(ICON)}`;

/** What differs from an ordinary page. It is here and not in front matter, which a repository would show as a table. */
const LAYOUTS: Record<string, PageData['frontmatter']> = {
  'index.md': { sidebar: false, aside: false, prev: false, next: false, pageClass: 'front-page' },
  'builder.md': { aside: false, pageClass: 'wide-page' },
  'inspector.md': { aside: false, pageClass: 'wide-page' },
};

export default defineConfig({
  title: 'fieldwright',
  description:
    'Formatted inputs that never store something other than what the person meant without saying so',
  srcDir: '../docs',
  outDir: 'dist',
  cacheDir: `${root}.cache/vitepress`,
  rewrites: indexOf,
  metaChunk: true,
  head: [['link', { rel: 'icon', href: icon }]],
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    // Keys and patterns are full of braces and colons, which mean nothing more in a repository.
    attrs: { disable: true },
    emoji: { shortcuts: {} },
    config: (markdown) => markdown.use(liveExamples).use(linkToIndexes),
  },
  themeConfig: {
    logo: { src: icon, alt: '' },
    nav: [
      { text: 'Get started', link: '/getting-started' },
      { text: 'Builder', link: '/builder' },
      { text: 'Frameworks', link: '/frameworks/', activeMatch: '^/frameworks/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: sidebar(),
    search: { provider: 'local' },
  },
  transformPageData: ({ relativePath, frontmatter }) =>
    void Object.assign(frontmatter, LAYOUTS[relativePath]),
  vite: {
    plugins: [serveExamples(), accessibleSearch()],
    resolve: { alias: sourceAliases },
    build: { target: 'es2022', chunkSizeWarningLimit: 1000, reportCompressedSize: false },
  },
  buildEnd: ({ outDir }) => writeExamples(outDir),
});
