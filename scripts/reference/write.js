import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { root } from '../entries.js';
import { importSource } from '../import-source.js';
import { readExports } from './exports.js';
import { entryPage, indexPage, messagesPage } from './markdown.js';

// Writes docs/api/ from the source's comments. With --check it writes nothing, and fails if a page is stale.

const FOLDER = `${root}docs/api/`;
const reference = await readExports();
const { ENGLISH } = await importSource(`export * from './src/messages/english/index.ts';`);
const pages = {
  'README.md': indexPage(reference),
  'messages.md': messagesPage(ENGLISH),
  ...Object.fromEntries(reference.pages.map((page) => [`${page.slug}.md`, entryPage(page, reference)])),
};
for (const [name, text] of Object.entries(pages))
  pages[name] = await format(text, { ...(await resolveConfig(FOLDER + name)), parser: 'markdown' });

if (process.argv.includes('--check')) {
  const isStale = (name) => !existsSync(FOLDER + name) || readFileSync(FOLDER + name, 'utf8') !== pages[name];
  const stale = [...new Set([...readdirSync(FOLDER), ...Object.keys(pages)])].filter(isStale);
  if (stale.length) {
    console.error(`docs/api/ differs from the source in ${stale.join(', ')}. Run: npm run reference`);
    process.exitCode = 1;
  }
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [name, text] of Object.entries(pages)) writeFileSync(FOLDER + name, text);
}
