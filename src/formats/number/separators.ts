import { advice, wrongOption } from '../../messages/mistakes.js';

export interface SeparatorOptions {
  /**
   * The separator between groups of digits, in place of the locale's: `''` for none, a space, or one of
   * `, . ' ’ _ ٬ ˙`.
   */
  readonly groupSeparator?: string | undefined;
  /** The decimal separator, in place of the locale's: one of `. , ٫ · ⎖`. */
  readonly decimalSeparator?: string | undefined;
}

export interface Marks {
  readonly group: string;
  readonly decimal: string;
}

// Any other character could be taken for a sign, a label or a part of a sum.
const GROUP = /^[,.'_’٬˙\p{Zs}]?$/u;
const DECIMAL = /^[.,٫·⎖]$/;

/** The application's marks, with the locale's for any that it leaves out. */
export function marksFor(local: Marks, options: SeparatorOptions, hasLocale: boolean): Marks {
  const { groupSeparator: group, decimalSeparator: decimal } = options;
  if (group !== undefined && !(typeof group === 'string' && GROUP.test(group)))
    wrongOption('groupSeparator', advice(`'', a space, or one of , . ' ’ _ ٬ ˙`), JSON.stringify(group));
  if (decimal !== undefined && !(typeof decimal === 'string' && DECIMAL.test(decimal)))
    wrongOption('decimalSeparator', advice('one of . , ٫ · ⎖'), JSON.stringify(decimal));
  const marks = { group: group || local.group, decimal: decimal ?? local.decimal };
  // A dot is typed for any decimal mark but a comma.
  const typed = marks.decimal === ',' ? ',' : '.';
  if (marks.group !== typed) return marks;

  // With no locale, the other mark is that of whichever browser this is, and must not decide whether the page works.
  const other = typed === '.' ? ',' : '.';
  // With no groups on show, nothing says that the locale's decimal mark has become their mark.
  if (group === '') return { ...marks, group: local.decimal === other ? ' ' : other };
  if (!hasLocale && !group) return { ...marks, group: other };
  if (!hasLocale && !decimal) return { ...marks, decimal: other };
  throw new RangeError(
    `Option "groupSeparator" and "decimalSeparator" must differ, and "${typed}" would be typed for both.${advice(' Give each its own mark.') ?? ''}`,
  );
}

/** `Intl`'s parts of a number, with these marks. */
export const withMarks = (parts: Intl.NumberFormatPart[], marks: Marks): Intl.NumberFormatPart[] =>
  parts.map((part) =>
    part.type === 'group' || part.type === 'decimal' ? { ...part, value: marks[part.type] } : part,
  );
