import { createField, date, dateRange } from 'fieldwright';

export const stay = createField({
  format: dateRange(date({ locale: 'en-US' })),
  min: '2027-01-01',
  policy: 'COMMIT',
});
