/** A value as it would be written in code. */
export function literal(value: unknown): string {
  if (value instanceof Date) return `new Date('${value.toISOString()}')`;
  return typeof value === 'bigint' ? `${value}n` : JSON.stringify(value);
}
