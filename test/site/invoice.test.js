import { expect, it } from 'vitest';
import { seeded } from '../seeded.js';
import { useReader } from './reader.js';

const reader = useReader();
const KEYS = {
  item: ['Ink', 'Pens, red', '5" nail', 'x⌫y'],
  qty: ['2', '15', '3q⌫', '0', '1000⌫', '', '4↑', '7⎋', '1.5'],
  price: [
    '19.99',
    '100',
    '0.05',
    '1,250.5',
    '7500',
    '12q⌫3',
    '5k',
    '9999999',
    '84.035',
    '33⎋',
    '',
    '10.49',
    '1.000',
  ],
};
const BLOCKS = ['Tape\t3\t2.5\r\nGlue\t1\t7\r\n', 'Item\tQty\tNet\nClips\t9\t0.99', '"A\nB"\t\t4\n'];

/** What a person sees: each row's inputs and amount, and the total. */
const onShow = () => ({
  rows: [...document.querySelectorAll('tbody tr')].map((row) => [
    ...[...row.querySelectorAll('input')].map(({ value }) => value),
    row.cells[4].textContent,
  ]),
  total: document.querySelector('output').textContent,
  currency: document.querySelector('select').value,
});
const amountIn = (text) => Number(text.replace(/[^\d.]/g, ''));
const cents = (amount) => Math.round(amount * 100);

async function editAtRandom(random) {
  const { page } = reader;
  const pick = (items) => items[random(items.length)];
  const row = page.locator('tbody tr').nth(random(await page.locator('tbody tr').count()));
  const kind = random(14);
  if (kind === 0) return page.click('text=Add a line');
  if (kind === 1) return row.getByText('Up').click({ force: true });
  if (kind === 2)
    return (await page.locator('tbody tr').count()) > 1 && row.getByText('Remove', { exact: true }).click();
  if (kind === 3)
    return page.focus('select').then(() => page.selectOption('select', pick(['USD', 'EUR', 'JPY'])));
  const column = kind === 4 ? 0 : pick([0, 1, 2, 2, 3, 3]);
  await row.locator('input').nth(column).click();
  await reader.presses('ControlOrMeta+a');
  if (kind === 4) return reader.pastes(pick(BLOCKS));
  await reader.strikes((pick([KEYS.item, KEYS.qty][column] ?? KEYS.price) || '⌫') + pick(['', '', '\t']));
}

/** Saves as a user would: mends each error that stops it, and goes on past each warning. */
async function save() {
  const { page } = reader;
  await reader.run(() => document.querySelector('#saved').replaceChildren());
  for (let tries = 0; tries < 30; tries++) {
    const before = await reader.run(onShow);
    const wasInvalid = await page.locator('tbody :invalid').count();
    await page.click('text=/^Save$/');
    const saved = await reader.run(
      async () => (await new Promise(requestAnimationFrame), document.querySelector('#saved').textContent),
    );
    if (saved) return (expect(wasInvalid).toBe(0), [before, JSON.parse(saved.replace('Saved: ', ''))]);
    const wrong = page.locator('tbody input:invalid').first();
    if (!(await wrong.count())) continue;
    await wrong.click();
    await reader.presses('ControlOrMeta+a');
    await reader.strikes('6\t');
  }
  throw new Error('The invoice could not be saved.');
}

const SEEDS = Array.from({ length: Number(process.env.FIELDWRIGHT_WALKS ?? 3) }, (_, at) => at + 1);

it.each(SEEDS)(
  'sends what is on show after random edits, which the server accepts: seed %i',
  async (seed) => {
    const random = seeded(seed * 7919);
    await reader.opensExample('invoice/invoice');
    for (let round = 0; round < 4; round++) {
      for (let edits = 0; edits < 5; edits++) await editAtRandom(random);
      const [before, { value, issues }] = await save();
      const { rows, total, currency } = await reader.run(onShow);
      expect(issues).toBeUndefined();
      expect(value).toEqual({
        currency,
        lines: rows.map(([item, ...numbers]) => ({
          item,
          qty: amountIn(numbers[0]),
          net: amountIn(numbers[1]),
          gross: amountIn(numbers[2]),
        })),
        total: amountIn(total),
      });
      expect(before.total).toBe(total);
      expect(value.lines.map(({ qty, gross }) => qty * cents(gross))).toEqual(
        rows.map((row) => cents(amountIn(row[4]))),
      );
      expect(cents(value.total)).toBe(
        value.lines.reduce((sum, { qty, gross }) => sum + qty * cents(gross), 0),
      );
    }
  },
);
