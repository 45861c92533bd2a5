import { createField, datePattern } from 'fieldwright';

export const logged = createField({
  format: datePattern('yyyy-MM-dd HH:mm:ss', { locale: 'en-US' }),
  value: '2026-03-09T13:05:00',
});
