// How people mistype an entry, and the parts of one that they replace.

const ROWS = ['1234567890-=', 'qwertyuiop[]', "asdfghjkl;'", 'zxcvbnm,./', '   '];
const PAD = ['/*-', '789+', '456+', '123', '00.'];

/** The keys around one on a keyboard and on a numeric keypad. A key that is on neither may slip to any letter. */
export function neighboursOf(key) {
  const around = (rows) =>
    rows.flatMap((row, line) => {
      const at = row.indexOf(key.toLowerCase());
      return at < 0
        ? []
        : rows
            .slice(Math.max(line - 1, 0), line + 2)
            .flatMap((near) => [...near.slice(Math.max(at - 1, 0), at + 2)]);
    });
  const found = [...around(ROWS), ...around(PAD)];
  return found.length ? found : [...ROWS[1]];
}

/** Whether a comma or a dot had three digits as a group mark, and has ended as a decimal mark, which is told of. */
export const turnsMark = (format, struck, clean) =>
  !!format.decimalMark &&
  [...struck.matchAll(/(?<=\d)([.,])\d{3}/g)].some(
    ([, mark]) => mark !== format.decimalMark && clean.includes(mark),
  );

export const PART = /[\p{L}\p{M}]+|\p{Nd}+/gu;
export const partsOf = (text) =>
  [...text.matchAll(PART)].map(({ 0: part, index }) => [index, index + part.length]);
