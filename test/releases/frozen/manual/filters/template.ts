import { createField, maxLength, protectTemplate, upperCase } from 'fieldwright';

export const order = createField({
  protect: protectTemplate('{} × item {}', {
    blanks: [/\d{0,3}/, [upperCase(), maxLength(4)]],
  }),
  value: '3 × item AB12',
});
