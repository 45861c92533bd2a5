import type { Format } from 'fieldwright';
import { callOf, type State } from './address.js';
import { call } from './call.js';
import { make } from './factories.js';
import { FORMATS, rulesOf } from './formats.js';
import { draftName, type BoundName, type BoundSetting } from './setting.js';

// Reads a state's minimum, maximum and step. One reaches the code only if it is exactly what its field shows.

type Value = number | string;

export interface Bound {
  readonly name: BoundName;
  readonly label: string;
  /** The format of its field. */
  readonly format: Format<Value>;
  readonly value: Value | null;
  /** What was typed, if that is no value. The field has its own error for it. */
  readonly draft: string;
  /** Why the state's value cannot be used, or `''`. */
  readonly problem: string;
}

const compare = (format: Format<Value>, a: Value, b: Value) =>
  format.compare?.(a, b) ?? (a < b ? -1 : +(a > b));

/** A range is bounded by single dates, and a time steps by its smallest part. */
function formatFor(name: BoundName, state: State): Format<Value> {
  if (name === 'step' && state.format === 'time') {
    const unit = state.seconds ? 'second' : 'minute';
    return make(call('number', { locale: state.locale, style: 'unit', unit, maximumFractionDigits: 0 }));
  }
  const format = make(callOf(state));
  return format.rangeEnds?.format ?? format;
}

/** A plain text's value, or `null` if the format would show another: with no decimal places, 1.5 shows as 2. */
function exactValue(format: Format<Value>, plain: string): Value | null {
  const given = format.fromPlain?.(plain) ?? format.parse(plain);
  if (!given.ok || given.value === null || given.adjusted) return null;
  const shown = format.parse(format.format(given.value));
  return shown.ok && shown.value !== null && !compare(format, shown.value, given.value) ? shown.value : null;
}

function read({ name, label }: BoundSetting, state: State): Bound {
  const format = formatFor(name, state);
  const draft = String(state[draftName(name)]);
  const plain = draft ? '' : String(state[name]).trim();
  const value = plain ? exactValue(format, plain) : null;
  const problem =
    plain && value === null ? `This format cannot show the value “${plain}”. Enter another.` : '';
  return { name, label, format, value, draft, problem };
}

function conflictOf({ name, format, value }: Bound, min: Value | null): string {
  if (value === null) return '';
  if (name === 'step') return Number(value) > 0 ? '' : 'Enter a step above zero.';
  return name === 'max' && min !== null && compare(format, min, value) > 0
    ? 'This is below the minimum.'
    : '';
}

/** The bounds that a state's format offers. It throws if that format cannot be made. */
export function boundsOf(state: State): Bound[] {
  const bounds = rulesOf(FORMATS[state.format])
    .filter((rule) => rule.kind === 'bound')
    .map((rule) => read(rule, state));
  const min = bounds.find(({ name }) => name === 'min')?.value ?? null;
  return bounds.map((each) => ({ ...each, problem: each.problem || conflictOf(each, min) }));
}

/** Whether a bound is empty, or has a value that the code can use. */
export const isSettled = ({ draft, problem }: Bound): boolean => !draft && !problem;
