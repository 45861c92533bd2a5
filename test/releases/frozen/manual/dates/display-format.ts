import { createField, date } from 'fieldwright';

const delivery = createField({
  format: date({ locale: 'en-US' }),
  displayFormat: date({ locale: 'en-US', dateStyle: 'long' }),
  min: '2026-01-01',
});
delivery.setText('3/9/26');
delivery.getSnapshot(); // value '2026-03-09', text 'March 9, 2026'

export { delivery };
