import { literal } from '../../literal.js';

const LONGEST_LIST = 20;

/** What an example has saved. A long list has its repeats counted, as in `[100, 1250, 100 × 998]`. */
export function summary(saved: unknown): string {
  if (!Array.isArray(saved) || saved.length <= LONGEST_LIST) return literal(saved);
  const repeats: { text: string; count: number }[] = [];
  for (const text of saved.map(literal)) {
    const last = repeats.at(-1);
    if (last?.text === text) last.count++;
    else repeats.push({ text, count: 1 });
  }
  return `[${repeats.map(({ text, count }) => (count > 1 ? `${text} × ${count}` : text)).join(', ')}]`;
}
