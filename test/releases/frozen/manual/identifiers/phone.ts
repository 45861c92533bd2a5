import { createField } from 'fieldwright';
import { phone } from 'fieldwright/phone';

export const mobile = createField({
  format: phone({ country: 'US' }),
  policy: 'COMMIT',
});
