import { createField, date, relativeDates } from 'fieldwright';

const due = createField({ format: relativeDates(date({ locale: 'en-US' }), { today: () => '2026-01-31' }) });
due.focus();
due.insert('tomorrow');
due.getSnapshot().message; // '= 02/01/2026'
due.commit(); // value '2026-02-01', text '02/01/2026'. Undo brings 'tomorrow' back

export { due };
