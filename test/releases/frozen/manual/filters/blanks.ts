import { createField, maxLength, protectTemplate, upperCase } from 'fieldwright';

const line = createField({
  protect: protectTemplate('{} × item {}', { blanks: [/\d{0,3}/, [upperCase(), maxLength(4)]] }),
});

export { line };
