import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

export const amount = createField({
  format: number({ locale: 'en-US' }),
  max: 5000,
  onNotice({ reason, message }) {
    document.querySelector('output')!.value = `${message} (${reason})`;
  },
});

attach(document.querySelector('input')!, amount, { notes: false });
