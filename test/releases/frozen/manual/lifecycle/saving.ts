import { createField, number } from 'fieldwright';

// In your application this is fetch('/stock', { method: 'PUT', body, signal }).
async function saveStock(count: number | null) {
  await new Promise((resolve) => setTimeout(resolve, 800));
  if (count! > 500) throw new Error('The warehouse has no room for so many.');
  return Math.ceil(count! / 5) * 5;
}

export const stock = createField({
  format: number({ maximumFractionDigits: 0 }),
  value: 20,
  required: true,
  policy: 'COMMIT',
  commitTimeout: 5000,
  onCommit: saveStock,
});
