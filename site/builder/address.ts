import type { Policy } from 'fieldwright';
import type { Call } from './call.js';
import { FORMATS, rulesOf, type FormatName } from './formats.js';
import { PACKS } from './languages.js';
import { choice, draftName, entry, type Setting } from './setting.js';

// The builder's state is its address. Only a setting that the builder offers is read from it, and only as text.

export const TARGETS = { html: 'HTML', react: 'React', vue: 'Vue', angular: 'Angular' };
export const LONGEST_TEXT = 200;

export type Target = keyof typeof TARGETS;

/** What every format has, and then the format's own settings by their names. */
export interface State {
  format: FormatName;
  locale: string;
  policy: Policy;
  keepTyped: boolean;
  strict: boolean;
  required: boolean;
  code: Target;
  [name: string]: string | boolean;
}

export const FORMAT = choice('format', 'Format', Object.keys(FORMATS));
export const LOCALE = choice('locale', 'Language', Object.keys(PACKS));

export const isFormat = (name: unknown): name is FormatName => FORMAT.choices.some((each) => each === name);

const settingsOf = (format: FormatName): Setting[] => [
  FORMAT,
  LOCALE,
  ...FORMATS[format].settings,
  ...rulesOf(FORMATS[format]).flatMap((rule): Setting[] =>
    rule.kind === 'bound' ? [rule, entry(draftName(rule.name), rule.label)] : [rule],
  ),
  choice('code', 'Code for', Object.keys(TARGETS)),
];

/** A setting's value, or `undefined` for a text that is none of its values. */
function valueOf(setting: Setting, text: string) {
  if (setting.kind === 'toggle') return text === 'true' || text === 'false' ? text === 'true' : undefined;
  if (setting.kind === 'choice') return setting.choices.includes(text) ? text : undefined;
  // An input would drop a line break, and then show something other than the code has.
  return text.length <= LONGEST_TEXT && !/\p{Cc}/u.test(text) ? text : undefined;
}

/** The state that a query string holds, and those of its parts that could not be used. */
export function readAddress(search: string | Record<string, string>): { state: State; ignored: string[] } {
  const query = new URLSearchParams(search);
  const named = query.get('format');
  const format = isFormat(named) ? named : 'money';
  const settings = settingsOf(format);
  const state = Object.fromEntries(settings.map(({ name, first }) => [name, first]));
  const given: Partial<State> = {};
  const ignored: string[] = [];
  for (const [name, text] of query) {
    const setting = settings.find((each) => each.name === name);
    const value = setting && valueOf(setting, text);
    if (value === undefined) ignored.push(`${name}=${text}`.slice(0, 80));
    else given[name] = value;
  }
  // Saved links rely on this: one that has settings and does not name `keepTyped` is a field without it.
  const keepTyped = !Object.keys(given).length;
  return { state: { ...state, keepTyped, ...given, format } as State, ignored };
}

/** The query string of a state, with what differs from the first one. Unless it is empty, it names `keepTyped`. */
export function writeAddress(state: State) {
  const changed = settingsOf(state.format).filter(({ name, first }) => state[name] !== first);
  const query = new URLSearchParams(changed.map(({ name }) => [name, String(state[name])]));
  if (changed.length) query.set('keepTyped', String(state.keepTyped));
  return String(query);
}

/** The format that a state stands for. */
export function callOf(state: State): Call {
  const { settings, callFor } = FORMATS[state.format];
  const values = Object.fromEntries(settings.map(({ name, first }) => [name, state[name] ?? first]));
  return callFor({ ...values, locale: state.locale });
}
