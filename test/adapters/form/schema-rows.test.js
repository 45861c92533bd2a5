import { execFileSync } from 'node:child_process';
import { number, schemaFor } from 'fieldwright';
import { transformSync } from 'esbuild';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { blocksIn, readPage } from '../../../scripts/manual.js';
import { bundle } from '../../browser/serve.js';

const US = { locale: 'en-US' };
const qty = { format: number(US), required: true, min: 1 };
const price = ({ currency }) => ({ format: number({ ...US, style: 'currency', currency }) });
const FIELDS = { currency: { required: true }, lines: [{ fields: { qty, price } }] };

const check = (input, fields = FIELDS, more) => schemaFor({ fields, ...more })['~standard'].validate(input);
const query = (text) => new URLSearchParams(text);
const faults = ({ issues }) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);

const ORDER = {
  currency: 'USD',
  lines: [
    { qty: 2, price: 19.99 },
    { qty: 1, price: null },
  ],
};

it.each([
  ['data', ORDER],
  ['dotted names', query('currency=USD&lines.0.qty=2&lines.0.price=19.99&lines.1.qty=1')],
  ['brackets', query('currency=USD&lines[1][qty]=1&lines[0][qty]=2&lines[0].price=$19.99')],
  ['a flat object', { currency: 'USD', 'lines.0.qty': '2', 'lines.0.price': '19.99', 'lines.1.qty': '1' }],
  ['numbers with gaps', query('currency=USD&lines.10.qty=1&lines.9.qty=2&lines.9.price=19.99')],
  ['an object with numbers for keys', { currency: 'USD', lines: { 0: ORDER.lines[0], 25: ORDER.lines[1] } }],
])('reads rows from %s', (_, input) => expect(check(input)).toEqual({ value: ORDER }));

it("names an issue's row by the number that was sent", () => {
  const result = check(query('currency=USD&lines.0.qty=2&lines.7.qty=0&lines.7.price=abc'));
  expect([result.issues[0].path, faults(result)]).toEqual([
    ['lines', 7, 'qty'],
    ['lines.7.qty tooLow', 'lines.7.price syntax'],
  ]);
  expect(faults(check({ currency: 'USD', lines: [{ qty: 1 }, 5, null, [], undefined] }))).toEqual([
    'lines.1 syntax',
    'lines.2 syntax',
    'lines.3 syntax',
    'lines.4.qty required',
  ]);
});

it('has no rows if none were sent, and reads single fields, nested lists and Rails names', () => {
  expect(check({ currency: 'USD' }).value.lines).toEqual([]);
  for (const text of ['n=1&n=2', 'n[]=1&n[]=2', 'n[0]=1&n.1=2'])
    expect(check(query(text), { n: [qty] }).value).toEqual({ n: [1, 2] });
  expect(check(query('n=1'), { n: [qty] }).value).toEqual({ n: [1] });
  const nested = { order: { fields: { boxes: [{ fields: { sizes: [qty] } }] } } };
  expect(check(query('order[boxes][0][sizes][1]=4&order[boxes][0][sizes][0]=3'), nested).value).toEqual({
    order: { boxes: [{ sizes: [3, 4] }] },
  });
});

it.each(['lines[][qty]=1', 'lines.-1.qty=1', 'lines=x&lines.0.qty=1'])(
  'does not guess the row of %s',
  (text) => {
    expect(faults(check(query(`currency=USD&${text}`)))).toEqual(['lines syntax']);
  },
);

it('does not let two spellings of a name decide', () => {
  expect(faults(check(query('currency=USD&lines.1.qty=1&lines[01][qty]=9')))).toEqual([
    'lines.1.qty ambiguous',
  ]);
});

it("reads a row's text as typed if its script had not run", () => {
  const marker = encodeURIComponent('fieldwright-typed?name=n[0][qty]');
  const fields = { n: [{ fields: { qty: { format: number({ locale: 'de-DE' }) } } }] };
  expect(
    [`n[0][qty]=1.234`, `n[0][qty]=1.234&${marker}=ltr`].map(
      (text) => check(query(text), fields).value.n[0].qty,
    ),
  ).toEqual([1.234, 1234]);
});

it('takes __proto__ for an unknown name', () => {
  const names = [
    '__proto__.qty',
    'lines.__proto__.qty',
    'lines[__proto__][qty]',
    'lines.0.__proto__.qty',
    'lines.constructor.prototype.qty',
  ];
  const inputs = [
    query(`currency=USD&lines.0.qty=2&${names.join('=9&')}=9`),
    JSON.parse('{"currency":"USD","lines":[{"qty":2,"__proto__":{"price":9}}]}'),
  ];
  for (const input of inputs)
    expect(check(input)).toStrictEqual({ value: { currency: 'USD', lines: [{ qty: 2, price: null }] } });
  expect({}.qty).toBeUndefined();
});

it('makes a member from the values before it, and passes it over if one that it reads has an issue', () => {
  const lines = [{ qty: 0, price: 19.99 }];
  expect(faults(check({ currency: 'JPY', lines }))).toEqual([
    'lines.0.qty tooLow',
    'lines.0.price precision',
  ]);
  expect(faults(check({ lines }))).toEqual(['currency required', 'lines.0.qty tooLow']);
  const onError = vi.fn();
  expect(faults(check({ currency: 'dollars', lines: [{ qty: 1 }] }, FIELDS, { onError }))).toEqual([
    'lines.0.price custom',
  ]);
  expect(onError).toHaveBeenCalledOnce();
});

it("has a limit of the list's own, and names a wrong list", () => {
  const fields = { n: [qty, { max: 2 }] };
  expect(check({ n: [1, 2] }, fields).value).toEqual({ n: [1, 2] });
  for (const input of [{ n: [1, 2, 3] }, query('n.2=1'), query('n=1&n=1&n=1')])
    expect(check(input, fields).issues).toEqual([
      { path: ['n'], code: 'tooLong', message: expect.stringContaining('The limit is 2.') },
    ]);
  for (const n of [[], [qty, qty], [qty, { max: 0 }], [5]])
    expect(() => schemaFor({ fields: { n } })).toThrow('"n"');
  expect(() => schemaFor(price)).toThrow('"options"');
});

it('gives one issue for a huge list or row number, under a heap of 256 MB', async () => {
  const input = await bundle(
    `import { schemaFor } from 'fieldwright';
    const { validate } = schemaFor({ fields: { lines: [{ fields: { tags: [{}] } }] } })['~standard'];
    const many = new URLSearchParams(Array.from({ length: 300_000 }, (_, at) => ['lines.' + at + '.tags', 'x']));
    const inputs = [many, { lines: Array(999_999_999) }, { 'lines.999999999.tags': 'x' }, { ['lines[' + '9'.repeat(1e6) + ']']: 'x' }, { 'lines[0][tags][999999999]': 'x' }];
    console.log(JSON.stringify(inputs.map((input) => validate(input).issues.map(({ code }) => code).join())));`,
    { platform: 'node' },
  );
  const output = execFileSync(process.execPath, ['--max-old-space-size=256'], { input });
  expect(JSON.parse(output)).toEqual(Array(5).fill('tooLong'));
});

it("is a member of a Zod object through the manual's bridge", () => {
  const { code } = blocksIn(readPage('docs/server.md')).find((block) => block.code.includes('inZod'));
  const module = {};
  const modules = { fieldwright: { number, schemaFor }, zod: { z } };
  new Function('module', 'require', transformSync(code, { loader: 'ts', format: 'cjs' }).code)(
    module,
    (name) => modules[name],
  );
  const { product } = module.exports;
  expect(product.parse({ name: 'Ink', price: '1.234,5' })).toEqual({ name: 'Ink', price: 1234.5 });
  for (const input of [{ name: 'Ink', price: 'viel' }, { name: 'Ink' }])
    expect(product.safeParse(input).error.issues).toMatchObject([
      { path: ['price'], message: expect.stringMatching(/^Enter a/) },
    ]);
});
