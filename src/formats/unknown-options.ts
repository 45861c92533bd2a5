import { inDevelopment, warnOnce } from '../messages/mistakes.js';

// An option that a format does not know is most often another library's, or misspelt. Released programs may pass one,
// so it cannot be an error.

/** Names each unknown option once. `names` are the known ones with spaces between them, and `live` unless it is `false`. */
export function warnOfUnknown(format: string, options: object | undefined, names = '', live = true): void {
  inDevelopment(() => {
    /** How many characters have to be added, removed or changed to make one word of another. */
    function distance(from: string, to: string): number {
      let row = [...Array(to.length + 1).keys()];
      for (const [at, letter] of [...from].entries()) {
        const above = row;
        row = [at + 1];
        for (let column = 0; column < to.length; column++)
          row.push(
            Math.min(row[column]! + 1, above[column + 1]! + 1, above[column]! + +(letter !== to[column])),
          );
      }
      return row.at(-1)!;
    }

    const known = `${names}${live ? ' live' : ''}`.trim().split(/\s+/);
    for (const [name, value] of Object.entries(options ?? {})) {
      if (value === undefined || known.includes(name)) continue;
      // A long name needs more changes than a short one, however much the two have in common.
      const from = (other: string) =>
        distance(name.slice(0, 50).toLowerCase(), other.toLowerCase()) / Math.max(name.length, other.length);
      const nearest = () => known.reduce((best, other) => (from(other) < from(best) ? other : best));
      warnOnce(`${format}() has no option "${name}".`, () => ` The nearest is "${nearest()}".`);
    }
  });
}
