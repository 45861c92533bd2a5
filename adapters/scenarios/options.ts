import type { Configuration } from '../../src/field/settings.js';
import type { FieldOptions } from '../field/field.js';
import { decode, encode, excerpt, isPlain, isStorable, mapItems, mapValues, store, tagOf } from './data.js';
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
  commitOnValidEdit: 'flag',
  allowInvalid: 'flag',
  strict: 'flag',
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

/** Changes each `today` in a recipe, at any depth. It is the one function that a built-in format takes and a file can name. */
function mapToday(data: unknown, map: (today: unknown) => unknown): unknown {
  if (Array.isArray(data)) return mapItems(data, (item) => mapToday(item, map));
  if (!isPlain(data) || isFormat(data)) return data;
  const mapped = mapValues(data, (item) => mapToday(item, map));
  return 'today' in data ? { ...mapped, today: map(data.today) } : mapped;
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
    const named = mapToday(recipe, (today) => (typeof today === 'function' ? { $supplied: 'today' } : today));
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
      const recipe = mapToday(item, (today) => {
        const given = suppliedAs(today);
        return given === undefined ? today : supplied(given, supplies);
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
  const kept = Object.fromEntries(Object.entries(options).filter(([, item]) => isThere(item)));
  return mapOptions(kept, (item, name) =>
    kindOf(name) === 'format' ? mapToday(item, (today) => (isThere(today) ? today : undefined)) : item,
  );
}
