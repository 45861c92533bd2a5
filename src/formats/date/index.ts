export { date, dateTime, time, type DateOptions, type DateTimeOptions, type TimeOptions } from './date.js';
export { datePattern, type DatePatternOptions } from './pattern.js';
export { relativeDates, type RelativeDatesOptions } from './relative.js';
export { zonedDateTime, type ZonedDateTimeOptions } from './zoned.js';
export { dateRange } from './range.js';
export type { DateRangeOptions } from './range-value.js';
