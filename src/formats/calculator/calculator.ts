import { localeData } from '../locale/data.js';
import { wrongOption } from '../../messages/mistakes.js';
import { compareDecimals, isWritable, magnitude, MAX_DIGITS, roundHalfEven } from '../../values/decimal.js';
import { readable, type Format, type Problem, type Reading } from '../format.js';
import { SAFE_DIGITS, type NumberFormat, type Numeric } from '../number/engine.js';
import { readText, tooManyDigits } from '../number/read.js';
import { mayBeNoSum, mixesMarks } from './doubt.js';
import { evaluate, problem } from './evaluate.js';
import { multipliersOf, type Multiplier } from './multipliers.js';
import type { Amount, Dialect } from './operand.js';
import { expand } from './ratio.js';
import { isSumText, shapeSum } from './shape.js';
import { foldSum, tokenPattern, tokensOf } from './tokens.js';

const MAX_LENGTH = 1000;

/** The digits that an exact string keeps of a fraction that never ends, where its format sets no limit. */
const STRING_DIGITS = 20;

/** A result as the field's value: rounded as its format rounds, and then to what its type can hold. */
function toReading({ ratio, doubtful }: Amount, { engine }: NumberFormat): Reading<Numeric> {
  const { notation, as } = engine;
  const { written, exact } = expand(ratio);
  if (Math.abs(magnitude(written)) > MAX_DIGITS) return tooManyDigits();
  const places = as === 'bigint' ? -engine.scale : notation.maxFraction;
  const cut = (digits: number) =>
    roundHalfEven(written, Math.min(Math.max(digits - magnitude(written), 0), places));
  let kept = notation.round(written);
  if ((!exact && kept === written) || !isWritable(kept))
    kept = cut(as === 'number' ? SAFE_DIGITS : STRING_DIGITS);
  if (!isWritable(kept)) return tooManyDigits();
  let reading = engine.toValue(kept);
  if (!reading.ok) reading = engine.toValue((kept = cut(SAFE_DIGITS)));
  if (!reading.ok) return reading;
  return readable(
    reading.value,
    doubtful ? 'ambiguous' : compareDecimals(kept, written) ? 'rounded' : undefined,
  );
}

/** A number format that also works out sums, such as `100+50`, `3*(4-1)`, `200+10%` and `2.5k`, exactly. */
export function calculator<T extends Numeric>(format: Format<T>): Format<T> {
  const inner = format as unknown as NumberFormat;
  if (!inner?.engine || !inner.recipe?.[0].startsWith('number'))
    wrongOption('format', 'made by number() or numberPattern()', inner?.recipe?.[0] ?? format);
  const { locale, recipe } = inner;
  const { notation } = inner.engine;
  let multipliers: Multiplier[] | undefined;
  let pattern: RegExp | undefined;
  const dialect: Dialect = {
    notation,
    register: !!inner.shorthand && !!inner.shape,
    slashIsMark: /^fa\b/.test(new Intl.NumberFormat(localeData(locale).intl).resolvedOptions().locale),
    measures: (recipe![1] as Intl.NumberFormatOptions).style === 'unit',
    multipliers: () => (multipliers ??= multipliersOf(locale, notation)),
  };

  /** What a text works out to. `undefined` if the inner format has the last word, as it has on (45) and 12.- */
  function workOut(text: string): Amount | Problem | undefined {
    const alone = readText(text, notation);
    if (!('ok' in alone) || alone.code === 'ambiguous') return undefined;
    if (text.trim().length > MAX_LENGTH)
      return /[+*/×÷()]|\d-/.test(text) ? problem('tooLong', 'calculator.tooLong', MAX_LENGTH) : undefined;
    const sum = foldSum(text, notation);
    const tokens = tokensOf(sum, (pattern ??= tokenPattern(notation)), notation);
    // Brackets round all of ($5k) are a minus, as they are round ($5,000).
    const isBracketed = sum[0] !== '=' && tokens.length === 3 && tokens[0] === '(' && tokens[2] === ')';
    const result = evaluate(isBracketed ? ['-', tokens[1]!] : tokens, dialect);
    if (!('ok' in result)) {
      const doubtful = result.doubtful || mixesMarks(sum, notation) || mayBeNoSum(text, sum, tokens, dialect);
      return { ...result, doubtful };
    }
    const isLone = tokens.length <= (/^[-+]$/.test(tokens[0] ?? '') ? 2 : 1);
    // One number that is wrong is wrong in the inner format's words, unless it is on its way to a multiplier.
    if (!isLone || sum[0] === '=') return result;
    return result.code === 'incomplete' && /\d|\p{L}/u.test(sum) && !result.phrase ? result : undefined;
  }

  const made: Format<Numeric> = {
    ...inner,
    parse(text, added) {
      if (added && inner.shape && (added.length > 0 || !isSumText(text, notation)))
        return inner.parse(text, added);
      const result = workOut(text);
      if (!result) return inner.parse(text, inner.shape ? undefined : added);
      return 'ok' in result ? result : toReading(result, inner);
    },
    isFormula(text) {
      const result = workOut(text);
      return !!result && !('ok' in result);
    },
    shape: inner.shape && ((change, added) => shapeSum(change, added, inner, dialect)),
    localize: (other) => calculator(inner.localize!(other)),
    recipe: ['calculator', recipe],
    // A numeric keypad on a phone has no operators.
    inputMode: 'text',
  };
  return Object.freeze(made) as unknown as Format<T>;
}
