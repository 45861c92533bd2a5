import type { Configuration } from '../../src/field/settings.js';
import type { FieldOptions } from '../field/field.js';
import { decode, encode, excerpt, isStorable, store, tagOf } from './data.js';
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
    if (!isStorable(item)) return { $supplied: name };
    return isFormat(item) ? encode(recipeOf(item)) : encode(item, true);
  });
}

/** The options that a scenario's stand for. `null` is the default, and `onCommit` may still be `"scripted"`. */
export function readOptions(options: ScenarioOptions, supplies: Supplies = {}): Record<string, unknown> {
  return mapOptions(options, (item, name) => {
    const kind = kindOf(name);
    const supplied = suppliedAs(item);
    const wrong = (fix: string) => new TypeError(`Option "${name}" must be ${fix}, got ${excerpt(item)}.`);
    if (!kind) throw new TypeError(`A field has no option ${excerpt(name)}.`);
    if (item === null || item === undefined) return undefined;
    if (supplied !== undefined) {
      if (supplies.options && Object.hasOwn(supplies.options, supplied)) return supplies.options[supplied];
      throw new TypeError(`Option "${supplied}" could not be stored. Supply it in "options".`);
    }
    if (kind === 'format') return isFormat(item) ? item : makeFormat(decode(item, supplies), supplies);
    if (kind === 'flag' && typeof item !== 'boolean') throw wrong('true or false');
    if (kind === 'text' && typeof item !== 'string') throw wrong('a string');
    if (name === 'onCommit' && item === SCRIPTED) return item;
    if ((kind === 'code' || name === 'inspect') && isStorable(item))
      throw wrong(name === 'onCommit' ? `"${SCRIPTED}"` : `{"$supplied":"${name}"}`);
    return decode(item, supplies);
  });
}

/** Options without those that would have to be supplied and are not. */
export function withoutMissing(options: ScenarioOptions, supplies: Supplies): ScenarioOptions {
  const isThere = (name: string | undefined) =>
    name === undefined || Object.hasOwn(supplies.options ?? {}, name);
  return Object.fromEntries(Object.entries(options).filter(([, item]) => isThere(suppliedAs(item))));
}
