import { escapeRegExp } from '../../text/escape.js';
import { toAscii, type Notation } from '../number/notation.js';
import { readText, tidy } from '../number/read.js';

/** Folds a sum's text, and brings its operators to ASCII. An x between numbers multiplies, but for that of 0x10. */
export function foldSum(text: string, notation: Notation): string {
  return tidy(text.trim(), notation)
    .replace(/ ?[×x·] ?10\^/g, 'e')
    .replace(/[×✕✖⨯⋅·∙∗﹡]\ufe0f?|(?<=[\d)%] ?)(?<!\b0)x(?!\p{L})/giu, '*')
    .replace(/[÷∕⁄➗]\ufe0f?/g, '/')
    .replace(/[➕﹢]\ufe0f?/g, '+');
}

/** Matches an operator, a bracket or an operand. The slash of km/h and the minus of 1e-3 belong to their operands. */
export function tokenPattern(notation: Notation): RegExp {
  const labels = notation.labels() ?? ['s/', 'b/'];
  const exponent = `\\d(?:e|${escapeRegExp(toAscii(notation.exponent, notation))})[-+](?=\\d)`;
  const kept = [...labels.filter((label) => /[-+*/()]/.test(label)).map(escapeRegExp), exponent].join('|');
  // In a percent field the sign is only a label.
  const operators = notation.scale === 2 ? '-+*/()' : '-+*/()%';
  return new RegExp(`(?:${kept}|[^${operators}])+|.`, 'gis');
}

/** Splits a folded sum. A spreadsheet's leading `=` goes, and so does a label that stands apart, as in `$(5+2)`. */
export function tokensOf(sum: string, pattern: RegExp, notation: Notation): string[] {
  const isLabel = (token: string) =>
    /^[^-+*/()%\d.,'][^\d]*$/.test(token) && !('ok' in readText(`${token} 1`, notation));
  const tokens = sum.replace(/^=|=$/g, '').match(pattern) ?? [];
  return tokens.map((token) => token.trim()).filter((token) => token && !isLabel(token));
}
