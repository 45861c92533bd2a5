import type { Configuration } from '../../src/field/settings.js';
import { isPlain } from '../../src/values/json.js';
import type { FieldOptions } from '../field/field.js';
import { decode, encode, excerpt, isStorable, mapItems, mapValues, store, tagOf } from './data.js';
import { factoryNamed, isFormat, makeFormat, recipeOf, type Supplies } from './formats.js';
import { SCRIPTED, type ScenarioOptions } from './scenario.js';

type Kind = 'format' | 'flag' | 'text' | 'data' | 'code' | 'local';

/** How each option is stored. `code` is always supplied, and `local` has no bearing on what a field does. */
const OPTIONS: Record<keyof FieldOptions<unknown>, Kind> = {
  format: 'format',
  displayFormat: 'format',
  value: 'data',
  emptyText: 'text',
  locale: 'text',
  policy: 'text',
  required: 'flag',
  min: 'data',
  max: 'data',
  outOfRange: 'text',
  validate: 'code',
  warn: 'code',
  usual: 'data',
  commitOnValidEdit: 'flag',
  allowInvalid: 'flag',
  strict: 'flag',
  keepTyped: 'flag',
  overwrite: 'flag',
  filters: 'data',
  navigation: 'code',
  protect: 'code',
  step: 'data',
  pageSteps: 'data',
  snap: 'flag',
  stepper: 'code',
  wrap: 'flag',
  onCommit: 'code',
  commitTimeout: 'data',
  onConflict: 'text',
  messages: 'data',
  textLimit: 'data',
  onError: 'local',
  onNotice: 'local',
  onLiveValueChange: 'local',
  inspect: 'local',
  id: 'local',
};

const kindOf = (name: string): Kind | undefined =>
  Object.hasOwn(OPTIONS, name) ? OPTIONS[name as keyof typeof OPTIONS] : undefined;

const mapOptions = (options: object, map: (item: unknown, name: string) => unknown) =>
  Object.fromEntries(Object.entries(options).map(([name, item]) => [name, map(item, name)]));

/** The name under which an option has to be supplied, if it does. */
export const suppliedAs = (item: unknown): string | undefined =>
  tagOf(item) === '$supplied' ? String((item as { $supplied: unknown }).$supplied) : undefined;

/** Changes each function that a built-in format takes and a file can name, at any depth of a recipe. */
function mapFunctions(data: unknown, map: (given: unknown, name: string) => unknown): unknown {
  if (Array.isArray(data)) {
    const mapped = mapItems(data, (item) => mapFunctions(item, map));
    return data[0] === 'mask' && data.length > 1 ? mapped.with(1, map(mapped[1], 'mask')) : mapped;
  }
  if (!isPlain(data) || isFormat(data)) return data;
  const named = ['today', 'now'].filter((name) => name in data).map((name) => [name, map(data[name], name)]);
  return { ...mapValues(data, (item) => mapFunctions(item, map)), ...Object.fromEntries(named) };
}

function supplied(name: string, { options = {} }: Supplies): unknown {
  if (Object.hasOwn(options, name)) return options[name];
  throw new TypeError(`Option "${name}" could not be stored. Supply it in "options".`);
}

/** A field's options as a scenario holds them. Functions stay as they are, and `onCommit` is never kept. */
export function describeOptions(options: Configuration<unknown>): ScenarioOptions {
  const kept = Object.entries(options).filter(([name]) => (kindOf(name) ?? 'local') !== 'local');
  return mapOptions(Object.fromEntries(kept), (item, name) => {
    if (name === 'onCommit' && item) return SCRIPTED;
    if (!isFormat(item)) return store(item);
    return isStorable(item) && factoryNamed(item.recipe![0]) ? encode(recipeOf(item)) : item;
  });
}

/** A scenario's options as a file holds them. */
export function writeOptions(options: ScenarioOptions): ScenarioOptions {
  return mapOptions(options, (item, name) => {
    if (isStorable(item)) return isFormat(item) ? encode(recipeOf(item)) : encode(item, true);
    const recipe = isFormat(item) && recipeOf(item);
    const named = mapFunctions(recipe, (given, as) =>
      typeof given === 'function' ? { $supplied: as } : given,
    );
    return recipe && isStorable(named) ? encode(named, true) : { $supplied: name };
  });
}

/** The options that a scenario's stand for. `null` is the default, and `onCommit` may still be `"scripted"`. */
export function readOptions(options: ScenarioOptions, supplies: Supplies = {}): Record<string, unknown> {
  return mapOptions(options, (item, name) => {
    const kind = kindOf(name);
    const code = suppliedAs(item);
    const wrong = (fix: string) => new TypeError(`Option "${name}" must be ${fix}, got ${excerpt(item)}.`);
    if (!kind) throw new TypeError(`A field has no option ${excerpt(name)}.`);
    if (item === null || item === undefined) return undefined;
    if (code !== undefined) return supplied(code, supplies);
    if (kind === 'format') {
      if (isFormat(item)) return item;
      const recipe = mapFunctions(item, (given) => {
        const as = suppliedAs(given);
        return as === undefined ? given : supplied(as, supplies);
      });
      return makeFormat(decode(recipe, supplies), supplies);
    }
    if (kind === 'flag' && typeof item !== 'boolean') throw wrong('true or false');
    if (kind === 'text' && typeof item !== 'string') throw wrong('a string');
    if (name === 'onCommit' && item === SCRIPTED) return item;
    if ((kind === 'code' || name === 'inspect') && isStorable(item))
      throw wrong(name === 'onCommit' ? `"${SCRIPTED}"` : `{"$supplied":"${name}"}`);
    return decode(item, supplies);
  });
}

/** Options without those that would have to be supplied and are not. `missed` is told the name of each. */
export function withoutMissing(
  options: ScenarioOptions,
  supplies: Supplies,
  missed?: (name: string) => void,
): ScenarioOptions {
  const isThere = (item: unknown) => {
    const name = suppliedAs(item);
    if (name === undefined || Object.hasOwn(supplies.options ?? {}, name)) return true;
    missed?.(name);
    return false;
  };
  // A format can do without its clock, but not without its mask.
  const hasMask = (item: unknown): boolean =>
    !Array.isArray(item) || (item[0] === 'mask' ? isThere(item[1]) : hasMask(item[1]));
  const kept = Object.fromEntries(
    Object.entries(options).filter(
      ([name, item]) => isThere(item) && (kindOf(name) !== 'format' || hasMask(item)),
    ),
  );
  return mapOptions(kept, (item, name) =>
    kindOf(name) === 'format' ? mapFunctions(item, (given) => (isThere(given) ? given : undefined)) : item,
  );
}
