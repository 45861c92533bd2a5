import { number } from 'fieldwright';
import { readAddress, type State } from './address.js';
import { FORMATS, rulesOf, type FormatName } from './formats.js';
import { plainOf } from './plain.js';
import { draftName } from './setting.js';

// What becomes of the other settings when the reader changes one.

const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?$/;

/** How many places a stored amount is to the left of the one on show: 2 for cents, and 0 for yen. */
function placesOf({ minorUnits, currency }: State): number {
  if (!minorUnits) return 0;
  const one = number({
    locale: 'en-US',
    style: 'currency',
    currency: String(currency),
    minorUnits: true,
  }).parse('1');
  return one.ok ? String(one.value).length - 1 : 0;
}

/** Moves the point to the right in the text itself, since 19.99 * 100 is not 1999. */
function shifted(plain: string, places: number): string {
  const [, sign, whole, fraction = ''] = DECIMAL.exec(plain) ?? [];
  if (!whole || !places) return plain;
  const zeros = '0'.repeat(Math.abs(places));
  const digits = zeros + whole + fraction + zeros;
  const point = zeros.length + whole.length + places;
  return sign + `0${digits.slice(0, point)}.${digits.slice(point)}`.replace(/^0+(?=\d)|\.?0*$/g, '');
}

/** The state with one setting changed. Where that changes what a number counts, the bounds and the step are converted. */
export function withSetting(state: State, name: string, value: string | boolean): State {
  const next: State = { ...state, [name]: value };
  if (state.format === 'money')
    for (const bound of ['min', 'max', 'step'])
      next[bound] = shifted(String(next[bound]), placesOf(next) - placesOf(state));
  if (state.format === 'time' && next.seconds !== state.seconds && DECIMAL.test(String(state.step)))
    next.step = plainOf(
      next.seconds ? Number((Number(state.step) * 60).toFixed(6)) : Number(state.step) / 60,
    );
  return next;
}

/** The state for another format, which keeps only what every format has, and the labels of the bounds that it lost. */
export function withFormat(state: State, format: FormatName): { state: State; cleared: string[] } {
  const { locale, policy, keepTyped, required, strict, code } = state;
  return {
    state: { ...readAddress({ format }).state, locale, policy, keepTyped, required, strict, code },
    cleared: rulesOf(FORMATS[state.format])
      .filter((rule) => rule.kind === 'bound' && (state[rule.name] || state[draftName(rule.name)]))
      .map(({ label }) => label),
  };
}
