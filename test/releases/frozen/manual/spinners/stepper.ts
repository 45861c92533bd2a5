import { createField, number } from 'fieldwright';

export const size = createField({
  format: number({ locale: 'en-US' }),
  value: 256,
  stepper: {
    next: (value) => (value ? value * 2 : 1),
    previous: (value) => (value && value > 1 ? value / 2 : null),
  },
});
