import { createField, date, relativeDates } from 'fieldwright';

export const due = createField({
  format: relativeDates(date({ locale: 'en-US' })),
  policy: 'COMMIT',
});
