import { createField, number, time } from 'fieldwright';

export const rate = createField({
  format: number({
    locale: 'en-US',
    style: 'percent',
    maximumFractionDigits: 2,
  }),
  value: 0.0425,
  step: 0.0025,
});
export const appointment = createField({
  format: time({ locale: 'en-GB' }),
  value: '13:05',
  min: '09:00',
  max: '17:30',
  step: 15,
  snap: true,
});
