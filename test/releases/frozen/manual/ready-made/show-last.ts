import { createField, mask, showLast } from 'fieldwright';

const account = createField({ format: showLast(mask('####-####-####')), value: '401288881881' });
account.getSnapshot().text; // '••••-••••-1881'

export { account };
