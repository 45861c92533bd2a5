import { createField, number } from 'fieldwright';

const options = { format: number(), value: 7, max: 100 };

export const commit = createField({ ...options, policy: 'COMMIT' });
export const commitOrRevert = createField(options); // The default
export const persist = createField({ ...options, policy: 'PERSIST' });
export const revert = createField({ ...options, policy: 'REVERT' });

export { options };
