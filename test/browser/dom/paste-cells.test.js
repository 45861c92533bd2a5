import { describe, expect, it } from 'vitest';
import { DEFAULT_SCRIPT } from '../serve.js';
import { usePerson } from '../person.js';

const person = usePerson(`${DEFAULT_SCRIPT}
  import 'fieldwright/element';
  import { persistField, restoreField } from 'fieldwright';
  Object.assign(window, { persistField, restoreField });
  import * as React from 'react';
  import { createRoot } from 'react-dom/client';
  import { NumberInput } from 'fieldwright/react';
  const locale = 'en-US';
  const FORMATS = { t: fw.text(), n: fw.number({ locale }), d: fw.date({ locale }) };
  window.fields = new Map();
  window.enliven = (parent) => {
    for (const input of parent.querySelectorAll('[data-is]')) {
      fields.set(input, fw.createField({ format: FORMATS[input.dataset.is], value: input.dataset.is === 'n' ? 7 : null }));
      fw.attach(input, fields.get(input));
    }
  };
  window.start = (options) => {
    enliven(document);
    [window.sent, window.skipped] = [0, []];
    document.forms[0].onsubmit = (event) => (event.preventDefault(), sent++);
    window.end = fw.pasteCells(document.querySelector('#root'), { onSkipped: (cells) => skipped.push(...cells), ...options });
  };
  function Sheet() {
    const [rows, setRows] = React.useState([[1, 1], [1, 1]]);
    window.rows = rows;
    return rows.map((row, y) => (
      <div role="row" key={y}>
        {row.map((value, x) => <NumberInput key={x} locale={locale} value={value} onValueChange={(next) => setRows(rows.with(y, row.with(x, next)))} />)}
      </div>
    ));
  }
  window.showSheet = () => createRoot(document.querySelector('#root')).render(<Sheet />);
`);

const input = (kind) => `<input data-is="${kind}" aria-label="${kind}" size="8">`;
const row = (...cells) =>
  `<tr>${cells.map((cell) => (/^<td/.test(cell) ? cell : `<td>${cell.length === 1 ? input(cell) : cell}`)).join('')}`;
const table = (...rows) => `<table id="root">${rows.join('')}</table>`;
const LINES = table(
  '<thead><tr><th>Item<th>Qty<th>Due<tbody>',
  ...Array(3).fill(row('t', 'n', 'd')),
  '<tfoot>',
  row('Discount', 'n', '--'),
);

async function pastes(text, html = LINES, at = 0, setUp = () => window.start()) {
  await person.opens(setUp, `<form novalidate>${html}<button>Save</button></form>`);
  await person.page.locator('#root :is(input, textarea):visible').nth(at).click();
  await person.pastes(text);
}

/** Each field's value, or `!text` for an error. */
const held = () =>
  person.run(() =>
    [...window.fields.values()]
      .map((field) => field.getSnapshot())
      .map(({ error, text, value }) => (error ? `!${text}` : value)),
  );
const skipped = () =>
  person.run(() => window.skipped.map(({ row, column, text }) => `${row}${column} ${text}`));
const UNTOUCHED = [null, 7, null];

it.each([
  ['Excel on Windows', 'Ink\t1,250\t3/9/2027\r\nPen\t2.5\t12/31/2027\r\n'],
  ['Google Sheets', 'Ink\t1,250\t3/9/2027\nPen\t2.5\t12/31/2027'],
  ['LibreOffice', 'Ink\t1250\t03/09/27\nPen\t2.50\t2027-12-31\n'],
  ['Excel on an old Mac', 'Ink\t 1,250 \t3/9/2027\rPen\t2.5\t12/31/2027'],
])('fills across and down from %s', async (_, text) => {
  await pastes(text);
  expect(await held()).toEqual(['Ink', 1250, '2027-03-09', 'Pen', 2.5, '2027-12-31', ...UNTOUCHED, 7]);
  await person.clicks('text=Save');
  expect(await person.run(() => window.sent)).toBe(1);
});

it.each([
  [
    '"Ink\nblue"\t1\r\n"6"" nail, ""big"""\t2\r\n',
    ['Ink blue', 1, null, '6" nail, "big"', 2, null, ...UNTOUCHED],
  ],
  ['"Best" seller\t1\n5" nail\t2', ['"Best" seller', 1, null, '5" nail', 2, null, ...UNTOUCHED]],
  ['\t\t3/9/2027\r\n\t\t\r\nPen\t3\t\r\n', [null, null, '2027-03-09', null, null, null, 'Pen', 3, null]],
  [
    'Item\tQty 2027\tDue\r\nInk\t1\t3/9/2027\r\n',
    ['!Item', '!Qty 2027', '!Due', 'Ink', 1, '2027-03-09', ...UNTOUCHED],
  ],
  ['Ink\t"1\n2"\t=A1', ['Ink', '!1\n2', '!=A1', ...UNTOUCHED, ...UNTOUCHED]],
])('keeps each cell of %j in its own field', async (text, values) => {
  await pastes(text);
  expect([await held(), await skipped()]).toEqual([[...values, 7], []]);
});

it('fills one column past an empty row, keeps focus, and lets each field undo its own', async () => {
  await pastes('1\r\n\r\n3\r\n', LINES, 1);
  expect(await held()).toEqual([null, 1, null, null, null, null, null, 3, null, 7]);
  await person.presses('ControlOrMeta+z', 'Enter');
  expect((await held())[1]).toBe(7);
});

it("leaves one cell, and a textarea's lines, to the field", async () => {
  await pastes('5\r\n', LINES, 1);
  expect(
    await person.run(() => [document.activeElement.value, document.activeElement.dataset.state]),
  ).toEqual(['75', 'editing']);
  await pastes('a\nb', table(row('<textarea data-is="t"></textarea>'), row('t')));
  await person.presses('Tab');
  expect(await held()).toEqual(['a\nb', null]);
});

describe('a header row', () => {
  const HEADING = 'This looks like a column heading. Remove the row, or enter a value.';
  const headed = (headings, ...kinds) =>
    table(`<tr><th>${headings.join('<th>')}`, row(...kinds), row(...kinds));
  const firstRow = async (length) => (await held()).slice(0, length);

  it.each([
    ['words over numbers', 'Artikel\tMenge\nInk\t1', LINES, ['!Artikel', '!Menge']],
    ['words over dates, past an empty cell', 'What\t\tWhen\nInk\t1\t3/9/27', LINES, ['!What', null, '!When']],
    ["a text column's own name", 'ITEM:\nInk\nPen', LINES, ['!ITEM:']],
    ['names with no row below', 'Item\tQty', LINES, ['!Item', '!Qty']],
    ['years beside a name', 'Item\t2026\nInk\t1', LINES, ['!Item', '!2,026']],
    ["the columns' years", '2026\t2027\n1\t2', headed([2026, 2027], 'n', 'n'), ['!2,026', '!2,027']],
    [
      "an input's label",
      'City\nOslo',
      table(...Array(2).fill(row('<input data-is="t" aria-label="City">'))),
      ['!City'],
    ],
  ])('is an error in each of its fields: %s', async (_, text, html, values) => {
    await pastes(text, html);
    expect(await firstRow(values.length)).toEqual(values);
    expect(await person.run(() => document.activeElement.validationMessage)).toBe(HEADING);
  });

  it.each([
    ['a slip beside a good date', 'Ink\tlO\t3/9/27\nPen\t2\t3/9/27', LINES, ['Ink', '!lO', '2027-03-09']],
    ['a bad number with no letter', 'Ink\t1..2\nPen\t2', LINES, ['Ink', '!1..2']],
    ['words all the way down', 'Ink\tblue\nPen\tred', LINES, ['Ink', '!blue']],
    ["another column's name", 'Due\nInk', LINES, ['Due']],
    ['an amount that is its year', '2026\t5\n1\t2', headed([2026, 2027], 'n', 'n'), [2026, 5]],
  ])('is not seen in %s', async (_, text, html, values) => {
    await pastes(text, html);
    expect(await firstRow(values.length)).toEqual(values);
  });

  it('stops every submit, through new options, undo and a reload, until it is edited', async () => {
    await pastes('Item\nInk', LINES, 0, () => {
      window.start();
      for (const field of window.fields.values()) field.configure({ keepTyped: true });
    });
    for (let tries = 0; tries < 2; tries++) await person.clicks('text=Save');
    await person.presses('End', 's', 'ControlOrMeta+z');
    expect(
      await person.run(() => {
        const [field] = window.fields.values();
        field.configure({ required: true });
        const restored = window.restoreField({ keepTyped: true }, JSON.stringify(window.persistField(field)));
        return [window.sent, field.getSnapshot().message, restored.getSnapshot().error?.message];
      }),
    ).toEqual([0, HEADING, HEADING]);
    await person.presses('End', 's', 'Enter');
    expect([await firstRow(1), await person.run(() => window.sent)]).toEqual([['Items'], 1]);
  });
});

describe('a cell with no field', () => {
  it('is quoted in a note, stops one submit, and never runs on into the footer', async () => {
    await pastes('1\t\t<b>x</b>\n2\t\t\n3\t\t\n4\t\t', LINES, 1);
    expect([(await held()).at(-1), await skipped()]).toEqual([7, ['02 <b>x</b>', '30 4']]);
    expect(await person.page.textContent('[data-fieldwright-note]')).toContain(
      'Some cells could not be pasted: “<b>x</b>”, “4”',
    );
    for (const count of [0, 1]) {
      await person.clicks('text=Save');
      expect(await person.run(() => window.sent)).toBe(count);
    }
  });

  it('shifts no other: a plain input, a total, a read-only field, a span or a hidden column', async () => {
    const rows = [
      row('n', '<input>', 'sum', `<td hidden>${input('n')}`, `<td rowspan="2">${input('n')}`, 'n'),
      row('n', '<input data-is="n" readonly>', 'sum', 'n'),
      '<tr><td colspan="5">A heading',
      row('n', '<td colspan="3">none', 'n'),
    ];
    await pastes('1\t2\t3\t4\t5\n11\t12\t13\t14\t15\n21\t22\t\t\t25', table(...rows));
    expect(await held()).toEqual([1, 7, 4, 5, 11, 7, 15, 21, 25]);
    expect(await skipped()).toEqual(['01 2', '02 3', '11 12', '12 13', '13 14', '21 22']);
  });

  it('is the whole text, if a quote is never closed', async () => {
    await pastes('"Ink\t1\nPen\t2');
    expect([(await held()).slice(0, 6), await skipped()]).toEqual([
      [...UNTOUCHED, ...UNTOUCHED],
      ['00 "Ink\t1\nPen\t2'],
    ]);
  });

  it('goes into the rows that the application adds, however late and however few', async () => {
    await pastes('1\n2\n3\n4\n', table(row('n')), 0, () =>
      window.start({
        async addRows(count) {
          await new Promise((resolve) => setTimeout(resolve, 20));
          for (let added = 1; added < count; added++)
            window.enliven(
              Object.assign(document.querySelector('tbody').insertRow(), {
                innerHTML: '<td><input data-is="n">',
              }),
            );
        },
      }),
    );
    await expect.poll(skipped).toEqual(['30 4']);
    expect(await held()).toEqual([1, 2, 3]);
  });
});

it('goes by the layout where there are no rows, right to left too', async () => {
  for (const dir of ['ltr', 'rtl']) {
    const cells = `${input('n').repeat(5)}<span></span>${input('n').repeat(3)}`;
    await pastes(
      '1\t2\n3\t4\n5\t6',
      `<div id="root" dir="${dir}" style="display:grid;grid-template-columns:repeat(3,99px)">${cells}</div>`,
      1,
    );
    expect([await held(), await skipped()]).toEqual([[7, 1, 2, 7, 3, 7, 5, 6], ['11 4']]);
  }
});

it('fills custom elements, and warns of an unlikely cell', async () => {
  const element =
    '<fieldwright-input name="n" format="number" locale="en-US" usual-max="100"></fieldwright-input>';
  await pastes('1\t2\n3\t4000', table(row(element, element), row(element, element)));
  expect(
    await person.run(() => [
      new FormData(document.forms[0]).getAll('n'),
      document.querySelector(':state(warning)').liveValue,
    ]),
  ).toEqual([['1', '2', '3', '4000'], 4000]);
});

it("loses no cell to a React handler that reads the last render's state", async () => {
  await pastes('2\t3\n4\t5', '<div id="root"></div>', 0, () => (window.start(), window.showSheet()));
  expect(await person.run(() => window.rows)).toEqual([
    [2, 3],
    [4, 5],
  ]);
});

it('does nothing once it has been ended', async () => {
  await pastes('1\n2', LINES, 1, () => (window.start(), window.end()));
  expect((await held())[4]).toBe(7);
});
