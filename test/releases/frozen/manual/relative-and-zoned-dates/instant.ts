import { createField, zonedDateTime } from 'fieldwright';

const meeting = createField({ format: zonedDateTime({ locale: 'en-US', timeZone: 'America/New_York' }) });
meeting.setText('2026-07-01T16:00:00Z');
meeting.getSnapshot(); // value '2026-07-01T12:00:00-04:00', text '07/01/2026, 12:00 PM'

export { meeting };
