import { createField, zonedDateTime } from 'fieldwright';

export const meeting = createField({
  format: zonedDateTime({ locale: 'en-US', timeZone: 'America/New_York' }),
  value: '2026-11-01T00:30:00-04:00',
  policy: 'COMMIT',
});
