import { number, numberPattern } from 'fieldwright';

export const euros = number({ locale: 'de-DE', style: 'currency', currency: 'EUR' });
export const ledger = number({
  style: 'currency',
  currency: 'USD',
  currencySign: 'accounting',
  as: 'string',
});
export const till = number({ style: 'currency', currency: 'USD', entry: 'register' });
export const weight = numberPattern("#,##0.0 'kg'", { locale: 'en-US' });
