import { withNameCompletion } from '../../src/formats/name-completion.js';
import { calculator } from '../../src/formats/calculator/index.js';
import {
  date,
  datePattern,
  dateRange,
  dateTime,
  relativeDates,
  time,
  zonedDateTime,
} from '../../src/formats/date/index.js';
import type { Format } from '../../src/formats/format.js';
import { card, cardExpiry, iban, oneTimeCode } from '../../src/formats/identifiers/index.js';
import { mask } from '../../src/formats/mask/index.js';
import { number } from '../../src/formats/number/number.js';
import { numberPattern } from '../../src/formats/number/pattern.js';
import {
  affix,
  duration,
  email,
  fraction,
  ipv4,
  list,
  showLast,
  url,
} from '../../src/formats/ready-made/index.js';
import { text } from '../../src/formats/text.js';

/** What a stored scenario names but cannot hold. */
export interface Supplies {
  /** Format factories by name, beside those of the main entry: `{ phone }`. */
  readonly formats?: Readonly<Record<string, (...args: never[]) => object>> | undefined;
  /** The options that are stored as `{ "$supplied": name }`: `{ validate }`. */
  readonly options?: Readonly<Record<string, unknown>> | undefined;
}

type Recipe = NonNullable<Format<unknown>['recipe']>;

/** A display format has no `parse`, so `format` is what tells one. */
export const isFormat = (item: unknown): item is Format<unknown> =>
  typeof (item as Partial<Format<unknown>> | null | undefined)?.format === 'function';

/** A file can call these and nothing else that the package exports. */
const builtIn = () => ({
  ...{
    number,
    numberPattern,
    calculator,
    text,
    mask,
    date,
    datePattern,
    dateTime,
    time,
    relativeDates,
    zonedDateTime,
    dateRange,
  },
  ...{ card, cardExpiry, iban, oneTimeCode, affix, duration, email, fraction, ipv4, list, showLast, url },
  // What an input with `parts` makes of its field's format.
  parts: withNameCompletion,
});

export function factoryNamed(name: string, { formats = {} }: Supplies = {}) {
  const home = [formats, builtIn()].find((factories) => Object.hasOwn(factories, name));
  const found: unknown = home && Reflect.get(home, name);
  return typeof found === 'function' ? (found as (...args: unknown[]) => unknown) : undefined;
}

export function makeFormat(recipe: unknown, supplies: Supplies = {}): Format<unknown> {
  if (!Array.isArray(recipe) || typeof recipe[0] !== 'string')
    throw new TypeError('A format is written as [exportName, ...arguments], as in ["number"].');
  const [name, ...args] = recipe as unknown as Recipe;
  const factory = factoryNamed(name, supplies);
  // Elsewhere a list that starts with a format's name is only a list, as in list(['date', 'time']).
  const wraps = [affix, showLast, calculator, relativeDates, dateRange, withNameCompletion].includes(
    factory as never,
  );
  if (wraps && !isFormat(args[0])) args[0] = makeFormat(args[0], supplies);
  const format = factory?.(...args);
  if (isFormat(format)) return format;
  throw new TypeError(`There is no format named ${JSON.stringify(name)}. Supply its factory in "formats".`);
}

/** A format's recipe, unless it is a changed copy such as `{ ...number(), parse }`, which has the original's. */
export function recipeOf(format: Format<unknown>): Recipe | undefined {
  const recipe = format.recipe && ([...format.recipe] as [string, ...unknown[]]);
  while (recipe && recipe.at(-1) === undefined && recipe.length) recipe.pop();
  if (!recipe || !factoryNamed(recipe[0])) return recipe;
  try {
    const made = makeFormat(recipe);
    const keys = Object.keys({ ...made, ...format }) as (keyof Format<unknown>)[];
    const alike = (key: keyof Format<unknown>) =>
      key === 'recipe' || String(made[key]) === String(format[key]);
    return keys.every(alike) ? recipe : undefined;
  } catch {
    return undefined;
  }
}
