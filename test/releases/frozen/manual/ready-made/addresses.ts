import { createField, email, ipv4, url } from 'fieldwright';

export const emailAddress = createField({ format: email(), policy: 'COMMIT' });
export const website = createField({ format: url(), policy: 'COMMIT' });
export const host = createField({ format: ipv4(), policy: 'COMMIT' });
