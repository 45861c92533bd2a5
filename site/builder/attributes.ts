import { isCall, optionsOf, type Call, type Options } from './call.js';
import type { Plan } from './plan.js';

// Says a plan's field in the attributes of `<fieldwright-input>`.

const WRAPPERS: Partial<Record<Call['call'], string>> = {
  calculator: 'calculator',
  relativeDates: 'relative',
  dateRange: 'range',
};

function ofFormat(format: Call): Options {
  const {
    call,
    parameters: [first],
  } = format;
  const wrapper = WRAPPERS[call];
  if (wrapper && isCall(first)) return { ...ofFormat(first), [wrapper]: true };
  // The element leaves `phone` out, for its size, so a script has to give it.
  if (call === 'phone') return {};
  if (call === 'oneTimeCode') return { format: call, length: first };
  if (call === 'list') return { format: call, options: JSON.stringify({ items: first }) };

  const hasPattern = typeof first === 'string';
  const { currency, timeZone, style, ...options } = { ...optionsOf(format) };
  delete options.locale;
  if (style === 'unit') options.style = style;
  return {
    ...(!currency && call !== 'mask' && { format: style === 'percent' ? style : call }),
    ...(hasPattern && { [call === 'mask' ? 'mask' : 'pattern']: first }),
    ...(currency && { currency }),
    ...(timeZone && { 'time-zone': timeZone }),
    ...(Object.keys(options).length && { options: JSON.stringify(options) }),
  };
}

export const attributesOf = ({ locale, options: { format, keepTyped, ...rules } }: Plan): Options => ({
  ...ofFormat(format),
  locale,
  ...(keepTyped && { 'keep-typed': true }),
  ...rules,
});
