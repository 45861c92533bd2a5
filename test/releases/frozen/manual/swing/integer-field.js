import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

export function integerField(input, message) {
  const field = createField({ format: number({ maximumFractionDigits: 0 }), policy: 'COMMIT' });
  attach(input, field, { message });
}
