import { inFreshPage, median, printTable, scriptOf } from './measure.js';

const MODULE = `
  import { createField, date, number, text } from 'fieldwright';
  import { attach, pasteCells } from 'fieldwright/dom';

  const locale = 'en-US';
  const FORMATS = [text(), number({ locale }), number({ locale, style: 'currency', currency: 'USD' }), date({ locale }), number({ locale })];

  /** Milliseconds from a paste to the page having been laid out. With \`isWrong\`, each last cell is an error. */
  export async function paste(rows, isWrong) {
    const form = document.body.appendChild(document.createElement('form'));
    form.innerHTML = '<table>' + ('<tr>' + '<td><input aria-label="Cell"><p></p>'.repeat(5)).repeat(rows);
    const fields = [...form.querySelectorAll('input')].map((input, at) => {
      const field = createField({ format: FORMATS[at % 5], keepTyped: true });
      attach(input, field, { message: input.nextElementSibling });
      return field;
    });
    pasteCells(form);
    form.elements[0].focus();
    const clipboardData = new DataTransfer();
    const lineOf = (_, row) => ['Item ' + row, row, '$1,' + (100 + (row % 900)) + '.50', '3/9/2027', isWrong ? 'n/a' : 5].join('\\t');
    clipboardData.setData('text/plain', Array.from({ length: rows }, lineOf).join('\\r\\n'));
    await new Promise((resolve) => setTimeout(resolve, 200));
    const start = performance.now();
    form.elements[0].dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const time = performance.now() - start;
    if (fields.at(-4).getSnapshot().value !== rows - 1 || fields.at(-1).getSnapshot().valid === isWrong) throw new Error('The cells did not arrive.');
    form.remove();
    return time;
  }
`;

export async function measureCells(browser, server, { rounds }) {
  const script = await scriptOf(MODULE);
  const table = [];
  for (const isWrong of [false, true]) {
    const times = [];
    for (const rows of [100, 1000]) {
      const each = [];
      for (let round = 0; round < rounds; round++)
        each.push(
          await inFreshPage(browser, server, script, async ({ page }) => {
            // The first paste compiles the code.
            await page.evaluate(() => window.contestant.paste(100, false));
            return page.evaluate((given) => window.contestant.paste(...given), [rows, isWrong]);
          }),
        );
      times.push(median(each));
    }
    table.push([
      isWrong ? 'one in each row is an error' : 'all valid',
      ...times.map(Math.round),
      (times[1] / times[0]).toFixed(1),
    ]);
  }
  printTable('A pasted block of five columns, ms', ['cells', '100 rows', '1,000 rows', 'ratio'], table);
}
