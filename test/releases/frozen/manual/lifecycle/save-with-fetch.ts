import { createField, number } from 'fieldwright';

export const stock = createField({
  format: number({ maximumFractionDigits: 0 }),
  commitTimeout: 5000,
  async onCommit(value, { signal }) {
    const response = await fetch('/stock', { method: 'PUT', body: String(value), signal });
    if (!response.ok) throw new Error(await response.text()); // shown as the field's message
    return response.json(); // a corrected value, or nothing
  },
});
