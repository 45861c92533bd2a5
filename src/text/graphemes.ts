let segmenter: Intl.Segmenter | undefined;

/** Long enough for any real cluster. Segmenting a window keeps a keystroke's cost apart from the text's length. */
const WINDOW = 256;

/** No character below U+0300 joins its neighbour, CR LF apart. */
const isSimple = (text: string): boolean => !/\r|[^\0-\u02ff]/.test(text);

/** The characters of a text as a person counts them. */
export function graphemes(text: string): string[] {
  if (isSimple(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  const all: string[] = [];
  // V8 copies the whole input for each segment, so a long text goes through in pieces.
  for (let at = 0; at < text.length;) {
    const piece = Array.from(segmenter.segment(text.slice(at, at + WINDOW)), (part) => part.segment);
    if (at + WINDOW < text.length && piece.length > 2) piece.length -= 2;
    for (const grapheme of piece) {
      all.push(grapheme);
      at += grapheme.length;
    }
  }
  return all;
}

/** The offset at which the grapheme that ends at `offset` starts. */
export function graphemeBefore(text: string, offset: number): number {
  if (offset > 0 && isSimple(text.slice(Math.max(0, offset - 2), offset))) return offset - 1;
  return offset - (graphemes(text.slice(Math.max(0, offset - WINDOW), offset)).pop()?.length ?? 0);
}

/** The offset at which the grapheme that starts at `offset` ends. */
export function graphemeAfter(text: string, offset: number): number {
  if (offset < text.length && isSimple(text.slice(offset, offset + 2))) return offset + 1;
  return offset + (graphemes(text.slice(offset, offset + WINDOW))[0]?.length ?? 0);
}
