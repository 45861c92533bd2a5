import { createField, number } from 'fieldwright';
import { addLanguages, ar, de, ja } from 'fieldwright/locales';

addLanguages(ar, de, ja);

const price = (locale: string, currency: string) =>
  createField({
    format: number({ locale, style: 'currency', currency }),
    max: 5000,
    policy: 'COMMIT',
  });

export const german = price('de-DE', 'EUR');
export const japanese = price('ja-JP', 'JPY');
export const arabic = price('ar-EG', 'EGP');

export { price };
