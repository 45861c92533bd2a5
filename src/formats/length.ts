/**
 * Whether a text is far too long for a format whose entries have at most `most` characters, however it is spaced or
 * encoded. Ask this first: folding a text takes many times its size in memory.
 */
export const isFarOver = (text: string, most: number): boolean =>
  text.length > most && text.trim().length > 8 * most + 1000;
