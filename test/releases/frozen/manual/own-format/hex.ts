import { createField, defineFormat } from 'fieldwright';

const hex = defineFormat({
  example: '0xFF',
  parse: (text) => (/^(0x)?[\da-f]{1,8}$/i.test(text) ? parseInt(text, 16) : undefined),
  format: (value: number) => `0x${value.toString(16).toUpperCase()}`,
});

export const address = createField({
  format: hex,
  max: 0xffff,
  policy: 'COMMIT',
});

export { hex };
