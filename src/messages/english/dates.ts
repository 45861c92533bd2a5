/** The sentences of date and time formats. `{first}` and `{last}` are numbers in the field's own digits. */
export const DATES = {
  'date.tooLow': 'Enter {min} or later.',
  'date.tooHigh': 'Enter {max} or earlier.',
  'date.displayOnly': 'This field cannot be edited.',
  'date.month': 'Enter a month from {first} to {last}, as in {example}.',
  'date.day': 'Enter a day from {first} to {last}, as in {example}.',
  'date.hour': 'Enter an hour from {first} to {last}, as in {example}.',
  'date.minute': 'Enter minutes from {first} to {last}, as in {example}.',
  'date.second': 'Enter seconds from {first} to {last}, as in {example}.',
  // `{last}` is the count, from 28 to 31.
  'date.monthLength': {
    one: 'That month has {last} day. Enter a day from {first} to {last}.',
    other: 'That month has {last} days. Enter a day from {first} to {last}.',
  },
  'date.withoutDay': 'Leave out the day, as in {example}.',
  'date.withoutDate': 'Leave out the date, as in {example}.',
  'date.withoutTime': 'Leave out the time, as in {example}.',
  'date.withoutMinutes': 'Leave out the minutes, as in {example}.',
  'date.withoutSeconds': 'Leave out the seconds, as in {example}.',
  'date.withoutFraction': 'Leave out the fraction of a second, as in {example}.',
  'date.yearDigits': 'Give the year four digits, as in {example}.',
  'date.farYear': 'Enter a year closer to the present, as in {example}.',
  'date.gregory': 'Enter the date in the Gregorian calendar, as in {example}.',
  'date.buddhist': 'Enter the date in the Buddhist calendar, as in {example}.',
  'date.persian': 'Enter the date in the Persian calendar, as in {example}.',
  // An era such as the Japanese Heisei.
  'date.era': 'That date is not in that era. Correct one, or write it like {example}.',
  'date.weekday': 'That date falls on another weekday. Correct one, or remove the weekday.',
  // `{am}` and `{pm}` are the field's own words for the halves of the day.
  'date.period': 'Add {am} or {pm} to the time.',
  'date.zone': 'This has a time zone, and the field keeps none. Enter it without one, as in {example}.',
} as const;

/** What only a date and time in a time zone has to say. `{offset}`, `{earlier}` and `{later}` are as in `-04:00`. */
export const ZONED_DATES = {
  'date.skipped': 'The clocks go forward past that time on that day. Enter an earlier or a later time.',
  'date.repeated':
    'The clocks go back that day, so that time comes twice. Add {earlier} for the first or {later} for the second.',
  'date.zoneName': 'Give the time zone as an offset, such as {offset}, or leave it out.',
} as const;
/** What only a range of dates has to say. */
export const DATE_RANGE = {
  'range.order': 'The end is before the start. Enter the earlier date first.',
} as const;
