import { date, datePattern, dateTime, relativeDates, time, zonedDateTime } from 'fieldwright';
import { card } from '../card.js';

const locale = 'en-US';

export default {
  title: 'Dates and times',
  intro: 'Separators arrive by themselves, and the arrow keys step the part under the caret.',
  cards: [
    card({
      title: 'Delivery date',
      hint: 'Type 392026, or paste Feb 24, 2027. Shown in full until you edit it.',
      options: {
        format: date({ locale }),
        displayFormat: date({ locale, dateStyle: 'full' }),
        value: '2026-01-31',
        min: '2020-01-01',
      },
    }),
    card({
      title: 'Date of birth',
      hint: 'German order. A two-digit year is never in the future, and 31.02. is an error.',
      options: { format: date({ locale: 'de-DE', twoDigitYearStart: new Date().getFullYear() - 99 }) },
    }),
    card({
      title: 'Due date',
      hint: 'Type tomorrow, in 3 weeks, +3 or -2w. After Enter, undo brings the words back.',
      options: { format: relativeDates(date({ locale })) },
    }),
    card({
      title: 'Meeting in New York',
      hint: 'Step the hour through the clock change, or paste 2026-07-01T16:00:00Z.',
      options: {
        format: zonedDateTime({ locale, timeZone: 'America/New_York' }),
        value: '2026-11-01T00:30:00-04:00',
      },
    }),
    card({
      title: 'Japanese date',
      hint: 'Type R7.4.1, or paste 平成15年6月20日.',
      options: { format: date({ locale: 'ja-JP' }) },
    }),
    card({
      title: 'Alarm',
      hint: 'Type 930p, 21:30 or noon. AM or PM is never guessed.',
      options: { format: time({ locale }), value: '07:15' },
    }),
    card({
      title: 'Appointment',
      hint: 'From 09:00 to 17:30. Minutes step by the quarter hour.',
      options: {
        format: time({ locale: 'en-GB' }),
        value: '13:00',
        min: '09:00',
        max: '17:30',
        step: 15,
        snap: true,
      },
    }),
    card({
      title: 'Departure in Korean',
      hint: 'Year first, and the half of the day before the hour.',
      options: { format: dateTime({ locale: 'ko-KR' }), value: '2026-12-31T23:59:00' },
    }),
    card({
      title: 'Thai date',
      hint: 'Typed in Buddhist years, stored in Gregorian ones.',
      options: { format: date({ locale: 'th-TH' }), value: '2026-03-09' },
    }),
    card({
      title: 'Persian date',
      hint: 'Its own calendar and digits. Type 14050101.',
      options: { format: date({ locale: 'fa-IR' }), value: '2026-03-09' },
    }),
    card({
      title: 'Log time stamp',
      hint: "The SimpleDateFormat pattern yyyy-MM-dd'T'HH:mm:ss. A pasted zone is an error.",
      options: { format: datePattern("yyyy-MM-dd'T'HH:mm:ss", { locale }), value: '2026-03-09T13:05:00' },
    }),
  ],
};
