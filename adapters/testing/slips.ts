import { graphemes } from '../../src/text/graphemes.js';

/** Keys that get into an entry by a slip or by habit. */
export const STRAY_KEYS = ['x', '/', '-', '.', ',', ' ', '0'];

/** A text as it might be typed by someone who is not looking: with a key too many, a wrong one, or marks around it. */
export function slipsOf(text: string): string[] {
  const keys = graphemes(text);
  const places = new Set([Math.ceil(keys.length / 2), keys.length, 0]);
  const slips = [...places].flatMap((at) =>
    [0, 1].flatMap((replaced) => STRAY_KEYS.map((key) => keys.toSpliced(at, replaced, key).join(''))),
  );
  return [...new Set([...slips, `+${text}`, `$${text}`, `${text}.000.000`, `(${text})`])];
}
