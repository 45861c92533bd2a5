import { createField, date } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const due = createField({ format: date({ locale: 'de-DE' }) });
export const detach = attach(document.querySelector('input')!, due, { name: 'due', hint: true });

export { due };
