import { createField, number } from 'fieldwright';
import { addLanguages, de, ja } from 'fieldwright/locales';

addLanguages(de, ja);

export const betrag = createField({
  format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }),
  max: 5000,
});
// Ihre Eingabe „9.000 €“ wurde verworfen. Geben Sie höchstens 5.000,00 € ein.
