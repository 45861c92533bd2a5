import { inFreshPage, median, printTable, scriptOf } from './measure.js';

const MODULE = `
  import * as core from 'fieldwright';
  import { attach } from 'fieldwright/dom';

  /** Lines of 100 characters, each with a protected label. */
  export function protectedArea(length) {
    const lines = Array.from({ length: length / 100 }, (_, index) => (String(index) + ':').padStart(10, '0') + 'x'.repeat(89) + '\\n');
    const protect = core.protectRanges(lines.join(''), lines.map((_, index) => [index * 100, index * 100 + 10]));
    const area = document.body.appendChild(document.createElement('textarea'));
    attach(area, core.createField({ format: core.text(), protect }));
    area.focus();
    area.setSelectionRange(length / 2 + 50, length / 2 + 50);
  }

  const formats = () => ({
    text: core.text(),
    number: core.number({ locale: 'en-US' }),
    mask: core.mask('(###) ###-####'),
    date: core.date({ locale: 'en-US' }),
  });

  /** Milliseconds to paste a text and then press a key in it. */
  export function paste(name, unit, count) {
    const field = core.createField({ format: formats()[name] });
    const text = unit.repeat(count);
    field.focus();
    const start = performance.now();
    field.insert(text, 'paste');
    field.deleteBackward();
    return performance.now() - start;
  }

  let field;
  export function edit(count) {
    if (!field) (field = core.createField({ format: formats().number })).focus();
    for (let index = 0; index < count; index += 4) {
      field.insert(String(index % 10));
      field.insert('5', 'paste');
      field.commit();
      field.select(0, 9);
      field.deleteBackward();
      field.insert('7');
    }
  }
`;

export async function measureScaling(browser, server, { rounds }) {
  const script = await scriptOf(MODULE);
  const run = (measure) => inFreshPage(browser, server, script, measure);
  const repeat = async (measure) => {
    const results = [];
    for (let round = 0; round < rounds; round++) results.push(await measure());
    return median(results);
  };

  const areas = [];
  for (const length of [100_000, 1_000_000]) {
    const time = await repeat(() =>
      run(async ({ page, perKey }) => {
        await page.evaluate((size) => window.contestant.protectedArea(size), length);
        await perKey([...'warm']);
        const taken = await perKey([...'abcdefghijklmnopqrst']);
        if (!(await page.evaluate(() => document.activeElement.value.includes('xwarmabcdefghijklmnopqrstx'))))
          throw new Error('The keys did not reach the text.');
        return taken;
      }),
    );
    areas.push([length.toLocaleString('en'), (length / 100).toLocaleString('en'), (time / 1000).toFixed(2)]);
  }
  printTable('A key in a textarea with protected ranges', ['characters', 'ranges', 'script, ms'], areas);

  const pastes = await run(async ({ page }) => {
    const rows = [];
    for (const name of ['text', 'number', 'mask', 'date']) {
      const row = [name];
      for (const input of [
        ['1', 100_000],
        ['1', 1_000_000],
        ['1', 10_000_000],
        ['1e999999999', 1],
      ])
        row.push(
          (
            await repeat(() => page.evaluate((given) => window.contestant.paste(...given), [name, ...input]))
          ).toFixed(1),
        );
      rows.push(row);
    }
    return rows;
  });
  printTable(
    'A paste and a Backspace, ms',
    ['format', '100,000 digits', '1,000,000', '10,000,000 (refused)', '1e999999999'],
    pastes,
  );

  const heaps = await run(async ({ page, heap }) => {
    const sizes = [];
    for (const count of [10_000, 90_000, 900_000]) {
      await page.evaluate((edits) => window.contestant.edit(edits), count);
      sizes.push(((await heap()) / 1e6).toFixed(2));
    }
    return sizes;
  });
  printTable('Heap while editing one field, MB', ['after 10,000 edits', '100,000', '1,000,000'], [heaps]);
}
