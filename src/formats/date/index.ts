export { date, dateTime, time, type DateOptions, type DateTimeOptions, type TimeOptions } from './date.js';
export { datePattern, type DatePatternOptions } from './pattern.js';
