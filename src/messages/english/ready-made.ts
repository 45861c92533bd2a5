/** Every bundle has `text()`, so its sentences stand apart from those of the formats that a bundle may leave out. */
export const TEXT = {
  'text.tooLong': { one: 'Use at most {count} character.', other: 'Use at most {count} characters.' },
  'text.pattern': 'Enter text that matches {pattern}.',
} as const;

/** The sentences of the ready-made formats. */
export const READY_MADE = /* @__PURE__ */ Object.assign({}, TEXT, {
  'email.syntax': 'Enter an email address, such as {example}.',
  'email.oneAddress': 'Enter one address with one @, such as {example}.',
  'email.tooLong': 'Use at most 64 characters before the @ and 254 in all.',
  'url.syntax': 'Enter one address with no spaces, such as {example}.',
  'url.scheme': 'Start the address with {scheme}.',
  'url.schemes': 'Start the address with {schemes} or {last}.',
  'url.numbers': 'Write all four numbers with no leading zeros, as in 192.168.0.1.',
  'ipv4.syntax': 'Enter four numbers with dots between them, such as {example}.',
  'ipv4.range': 'Keep each part from 0 to 255, as in {example}.',
  'ipv4.zeros': 'Leave out leading zeros, as in {example}.',
  'fraction.zero': 'Put a number above zero after the slash, as in 3/4.',
  'fraction.mixed': 'After a whole number, put a fraction below one, as in 1 1/2.',
  'fraction.denominator': 'Use a denominator of {limit} or less.',
  'duration.wholeSeconds': 'Use whole seconds, as in {example}.',
  'duration.wholeMinutes': 'Use whole minutes, as in {example}.',
  'duration.threeParts': 'Enter hours, minutes and seconds, as in {example}, or units, as in 90m.',
  'duration.twoParts': 'Enter hours and minutes, as in {example}, or units, as in 90m.',
  'duration.range': 'Keep minutes and seconds from 00 to 59, as in {example}.',
  'list.one': 'Enter {label}.',
  'list.few': 'Enter {labels} or {last}.',
  'list.many': 'Enter one of {labels} and so on.',
  'showLast.hidden': 'Enter it in full, with no {filler}.',
} as const);
