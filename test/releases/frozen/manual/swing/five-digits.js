import { createField, matching, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

export function fiveDigits(input, message) {
  const filters = [matching(/\d{0,5}/, { reason: 'Use at most five digits.' })];
  attach(input, createField({ format: number(), filters }), { message });
}
