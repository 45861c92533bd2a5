import { createField, number } from 'fieldwright';

const format = number({ locale: 'en-US' });

export const lenient = createField({ format, policy: 'COMMIT' });
export const strict = createField({ format, policy: 'COMMIT', strict: true });

export { format };
