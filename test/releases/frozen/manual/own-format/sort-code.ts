import {
  caretAfter,
  createField,
  enteredAround,
  isImport,
  joinPieces,
  normalise,
  readable,
  unreadable,
  unshaped,
  type Format,
} from 'fieldwright';

// Each piece is a text, and whether the user entered it.
const pairs = (digits: string) =>
  joinPieces(
    [...digits].flatMap((digit, index) => [
      [index && index % 2 === 0 ? '-' : '', false] as const,
      [digit, true] as const,
    ]),
  );
const bare = (text: string) => normalise(text).replace(/[- ]/g, '');

const format: Format<string> = {
  example: '12-34-56',
  inputMode: 'numeric',
  format: (value) => pairs(value).text,
  draft: pairs,
  parse(text) {
    const digits = bare(text);
    if (/\D/.test(digits)) return unreadable('syntax');
    if (digits.length === 6) return readable(digits);
    return unreadable(digits.length < 6 ? 'incomplete' : 'tooLong');
  },
  shape(change, added) {
    const [left, right] = enteredAround(change, added);
    const insert = bare(change.insert);
    if (/^\d*$/.test(insert)) return caretAfter(pairs(left + insert + right), left.length + insert.length);
    return isImport(change) ? unshaped(left + change.insert, right) : null;
  },
};

export const sortCode = createField({ format, policy: 'COMMIT' });

export { pairs, bare, format };
