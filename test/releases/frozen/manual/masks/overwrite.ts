import { createField, mask } from 'fieldwright';

export const macAddress = createField({
  format: mask('HH:HH:HH:HH:HH:HH', { mode: 'overwrite' }),
  policy: 'COMMIT',
});
