import { createField, date } from 'fieldwright';

export const appointment = createField({
  format: date({ locale: 'en-GB' }),
  max: '2030-12-31',
  policy: 'COMMIT',
  messages: {
    tooHigh: 'We take bookings until {max}.',
    'date.monthLength': ({ count }) => `That month has only ${count} days.`,
  },
});
