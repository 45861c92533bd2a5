import { createField, mask, number } from 'fieldwright';

export const amount = createField({ format: number({ locale: 'en-US' }) });
export const phone = createField({ format: mask('(###) ###-####') });
