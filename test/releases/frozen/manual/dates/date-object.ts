import { createField } from 'fieldwright';

const due = createField({ value: new Date(2026, 2, 9, 13, 5) });
due.getSnapshot().text; // '2026-03-09 13:05'

export { due };
