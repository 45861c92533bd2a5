import { createField, mask, showLast } from 'fieldwright';

export const account = createField({
  format: showLast(mask('####-####-####')),
  value: '401288881881',
});
