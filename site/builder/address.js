import { FORMATS, rulesOf } from './formats.js';
import { PACKS } from './languages.js';

// The builder's state is its address. Only a setting that the builder offers is read from it, and only as text.

export const TARGETS = { html: 'HTML', react: 'React', vue: 'Vue', angular: 'Angular' };
export const LONGEST_TEXT = 200;

const oneOf = (name, all) => ({
  name,
  kind: 'choice',
  choices: Object.keys(all),
  first: Object.keys(all)[0],
});
const FORMAT = oneOf('format', FORMATS);

const settingsOf = (format) => [
  FORMAT,
  oneOf('locale', PACKS),
  ...FORMATS[format].settings,
  ...rulesOf(FORMATS[format]),
  oneOf('code', TARGETS),
];

/** A setting's value, or `undefined` for a text that is none of its values. */
function valueOf({ kind, choices }, text) {
  if (kind === 'toggle') return text === 'true' || text === 'false' ? text === 'true' : undefined;
  if (kind === 'choice') return choices.includes(text) ? text : undefined;
  // An input would drop a line break, and then show something other than the code has.
  return text.length <= LONGEST_TEXT && !/\p{Cc}/u.test(text) ? text : undefined;
}

/** The state that a query string holds, and those of its parts that could not be used. */
export function readAddress(search) {
  const query = new URLSearchParams(search);
  const format = valueOf(FORMAT, query.get('format')) ?? FORMAT.first;
  const settings = settingsOf(format);
  const state = Object.fromEntries(settings.map(({ name, first }) => [name, first]));
  const [given, ignored] = [{}, []];
  for (const [name, text] of query) {
    const setting = settings.find((each) => each.name === name);
    const value = setting && valueOf(setting, text);
    if (value === undefined) ignored.push(`${name}=${text}`.slice(0, 80));
    else given[name] = value;
  }
  // Saved links rely on this: one that has settings and does not name `keepTyped` is a field without it.
  const keepTyped = !Object.keys(given).length;
  return { state: { ...state, keepTyped, ...given, format }, ignored };
}

/** The query string of a state, with what differs from the first one. Unless it is empty, it names `keepTyped`. */
export function writeAddress(state) {
  const changed = settingsOf(state.format).filter(({ name, first }) => state[name] !== first);
  const query = new URLSearchParams(changed.map(({ name }) => [name, state[name]]));
  if (changed.length) query.set('keepTyped', state.keepTyped);
  return String(query);
}

/** The state for another format. A bound or a pattern would not suit it, so only what every format has is kept. */
export function withFormat({ locale, policy, keepTyped, required, strict, code }, format) {
  return readAddress({ format, locale, policy, keepTyped, required, strict, code }).state;
}
