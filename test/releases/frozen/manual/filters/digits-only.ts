import { allowCharacters, createField, maxLength } from 'fieldwright';

const code = createField({ filters: [allowCharacters(/\d/, { reason: 'Use digits only.' }), maxLength(6)] });

export { code };
