export { duration, type DurationOptions } from './duration.js';
export { email } from './email.js';
export { fraction, type FractionOptions } from './fraction.js';
export { ipv4 } from './ipv4.js';
export { list, type ListItem, type ListOptions } from './list.js';
export { url, type UrlOptions } from './url.js';

export { affix, type AffixOptions } from './affix.js';
export { defineFormat, type FormatDefinition } from './define-format.js';
export { mapFormat, type Mapping } from './map-format.js';
export { showLast, type ShowLastOptions } from './show-last.js';
