import { createField, dateTime, time } from 'fieldwright';

export const alarm = createField({
  format: time({ locale: 'en-US' }),
  policy: 'COMMIT',
});
export const departure = createField({
  format: dateTime({ locale: 'en-GB' }),
  value: '2027-03-09T13:05:00',
  policy: 'COMMIT',
});
