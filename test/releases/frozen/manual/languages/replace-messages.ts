import { createField, date } from 'fieldwright';

export const termin = createField({
  format: date({ locale: 'de-DE' }),
  max: '2030-12-31',
  messages: {
    tooHigh: 'Spätestens {max}.',
    syntax: 'Bitte ein Datum wie {example} eingeben.',
    'date.monthLength': 'Der Monat hat nur {count} Tage.',
    reverted: ({ text, message }) => `„${text}“ wurde verworfen. ${message ?? ''}`,
  },
});
