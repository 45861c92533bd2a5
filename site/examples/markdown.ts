import { posix } from 'node:path';
import type { MarkdownRenderer } from 'vitepress';
import { readInfo } from '../../scripts/manual.js';
import { idOf } from './find.js';

/** Puts each live example's frame above the blocks that it runs. */
export function liveExamples(markdown: MarkdownRenderer) {
  markdown.core.ruler.push('live-examples', (state) => {
    const html = (content: string) => Object.assign(new state.Token('html_block', '', 0), { content });
    const lives = state.tokens.map(({ type, info }) => type === 'fence' && readInfo(info).live);

    state.tokens = state.tokens.flatMap((token, at) => {
      const live = lives[at];
      if (!live) return [token];
      const page: string = state.env.relativePath;
      const source = posix.relative(posix.dirname(page), `examples/${idOf(page, live)}.html`);
      const title = `Live example: ${live.replaceAll('-', ' ')}`;
      token.info = readInfo(token.info).language;
      return [
        lives[at - 1] !== live &&
          html(`<div class="example"><iframe :src="'${source}'" title="${title}" loading="lazy"></iframe>\n`),
        token,
        lives[at + 1] !== live && html('</div>\n'),
      ].filter((each) => each !== false);
    });
  });
}
