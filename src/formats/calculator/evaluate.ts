import { CALCULATOR } from '../../messages/english/calculator.js';
import { phrase } from '../../messages/phrase.js';
import type { ErrorCode } from '../../messages/say.js';
import { unreadable, type Problem } from '../format.js';
import { readText, tooManyDigits } from '../number/read.js';
import { readOperand, type Amount, type Dialect } from './operand.js';
import { add, invert, isUnwieldy, multiply, negate, timesTenTo, toRatio } from './ratio.js';

// sum     = product { ("+" | "-") product }
// product = signed { ("*" | "/") signed }
// signed  = { "+" | "-" } ( operand | "(" sum ")" ) [ "%" ]

type Result = Amount | Problem;

export const MAX_DEPTH = 50;

export const problem = (code: ErrorCode, key: keyof typeof CALCULATOR, count?: number): Problem =>
  unreadable(code, phrase(CALCULATOR, key, { count }));

const notASum = (): Problem => problem('syntax', 'calculator.syntax');

/** Amounts are as written, so in a percent field 50% is 50, and `scale` is 2. */
function operate(left: Amount, operator: string, right: Amount, scale: number): Result {
  const doubtful = left.doubtful || right.doubtful;
  const scaled = !!(left.scaled || right.scaled);
  if (operator === '*') {
    const power = left.scaled && right.scaled ? -scale : 0;
    return { ratio: timesTenTo(multiply(left.ratio, right.ratio), power), doubtful, scaled };
  }
  if (operator === '/') {
    if (!right.ratio[0]) return problem('syntax', 'calculator.divisionByZero');
    const ratio = timesTenTo(multiply(left.ratio, invert(right.ratio)), right.scaled ? scale : 0);
    // The 10 of 10/50% may be a count or a percentage.
    return { ratio, doubtful: doubtful || (scaled && !left.scaled), scaled };
  }
  // 200+10% adds a tenth of 200. Nobody can tell what 10%+200 is a tenth of.
  if (left.share && !right.share) return notASum();
  const term = right.share && !left.share ? multiply(left.ratio, right.ratio) : right.ratio;
  return {
    ratio: add(left.ratio, operator === '-' ? negate(term) : term),
    doubtful,
    scaled,
    share: !!left.share,
  };
}

/** Works out a sum exactly. The first thing that is wrong with it, from the left, is the problem. */
export function evaluate(tokens: readonly string[], dialect: Dialect): Result {
  const { notation } = dialect;
  let at = 0;

  function operand(): Result {
    const text = tokens[at];
    if (text === undefined) return problem('incomplete', 'calculator.unfinished');
    if (/^[*/)%]$/.test(text)) return notASum();
    const [before = '', after = ''] = [tokens[at - 1], tokens[++at]];
    const read = readOperand(text, dialect);
    if ('ok' in read) {
      const goesOn = read.code === 'incomplete' && at < tokens.length;
      return read.code === 'syntax' || goesOn ? notASum() : read;
    }
    if (notation.scale && /[%‰]/.test(text)) return { ...read, scaled: true };
    // The decimal mark of 7.125% is beyond doubt.
    if (after === '%') return { ...read, doubtful: false };
    const mayBeCents =
      dialect.register && /^[-+]$/.test(before) && /^\d+$/.test(text) && notation.maxFraction > 0;
    const mayBeDecimals = dialect.slashIsMark && before === '/' && /^\d+$/.test(tokens[at - 3]! + text);
    return mayBeCents || mayBeDecimals ? { ...read, doubtful: true } : read;
  }

  function bracket(depth: number): Result {
    if (depth > MAX_DEPTH) return problem('tooLong', 'calculator.tooDeep', MAX_DEPTH);
    const start = ++at;
    const inside = sum(depth);
    if ('ok' in inside) return inside;
    if (at === tokens.length) return problem('incomplete', 'calculator.openBracket');
    if (tokens[at++] !== ')') return notASum();
    if (at - start > 2) return inside;
    // Nothing needs brackets round one sum of money, unless they are a ledger's minus.
    if (notation.sign.character !== '(')
      return /\p{Sc}/u.test(tokens[start]!) ? { ...inside, doubtful: true } : inside;
    // Where brackets are the field's own minus, its ($45.00) is negative in a sum too, and (45) may be.
    const own = /^[\d.,' ]*$/.test(tokens[start]!) ? undefined : readText(`(${tokens[start]})`, notation);
    return own && !('ok' in own) ? { ...inside, ratio: toRatio(own) } : { ...inside, doubtful: true };
  }

  function signed(depth: number): Result {
    let negative = false;
    for (; tokens[at] === '-' || tokens[at] === '+'; at++) {
      // The minus of 5-+3 may as well be the five's.
      if (tokens[at] === '+' && tokens[at - 1] === '-') return notASum();
      negative = negative !== (tokens[at] === '-');
    }
    const read = tokens[at] === '(' ? bracket(depth + 1) : operand();
    if ('ok' in read) return read;
    const ratio = negative ? negate(read.ratio) : read.ratio;
    if (tokens[at] !== '%') return { ...read, ratio };
    at++;
    return read.share ? notASum() : { ...read, ratio: timesTenTo(ratio, -2), share: true };
  }

  function chain(operators: readonly string[], next: () => Result): Result {
    let left = next();
    while (!('ok' in left) && operators.includes(tokens[at]!)) {
      const operator = tokens[at++]!;
      const right = next();
      left = 'ok' in right ? right : operate(left, operator, right, notation.scale);
      if (!('ok' in left) && isUnwieldy(left.ratio)) return tooManyDigits();
    }
    return left;
  }

  const sum = (depth: number): Result => chain(['+', '-'], () => chain(['*', '/'], () => signed(depth)));

  const result = sum(0);
  if ('ok' in result) return result;
  if (at < tokens.length)
    return tokens[at] === ')' ? problem('syntax', 'calculator.strayBracket') : notASum();
  // 10% alone is a share of nothing, so far.
  return result.share ? problem('incomplete', 'calculator.unfinished') : result;
}
