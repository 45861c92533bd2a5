import { createField, number } from 'fieldwright';

export const menge = createField({
  format: number({ locale: 'de-DE' }),
  max: 100,
  messages: {
    tooHigh: 'Höchstens {max}.',
    syntax: 'Bitte eine Zahl wie {example} eingeben.',
    reverted: ({ text, message }) => `„${text}“ wurde verworfen. ${message ?? ''}`,
  },
});
