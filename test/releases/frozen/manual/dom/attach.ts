import { createField, date } from 'fieldwright';
import { attach } from 'fieldwright/dom';

export const due = createField({
  format: date({ locale: 'de-DE' }),
  policy: 'COMMIT',
});

export const detach = attach(document.querySelector('input')!, due, {
  message: document.querySelector('p'),
  hint: true,
  selectOnFocus: true,
});
