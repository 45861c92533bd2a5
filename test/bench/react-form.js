import { gzipSize, inFreshPage, median, printTable, scriptOf } from './measure.js';

const FIELDS = 200;
const SLOWED = 4;
const KEYS = '1234567890';

/** Each exports `Amount({ value, onChange })`, a controlled number field as its documentation has it. */
const CONTESTANTS = {
  fieldwright: `
    import { number } from 'fieldwright';
    import { FieldInput } from 'fieldwright/react';
    const options = { format: number({ locale: 'en-US', maximumFractionDigits: 6 }) };
    export const Amount = ({ value, onChange }) => <FieldInput options={options} value={value} onValueChange={onChange} />;`,
  'react-number-format': `
    import { NumericFormat } from 'react-number-format';
    export const Amount = ({ value, onChange }) => (
      <NumericFormat thousandSeparator decimalScale={6} value={value ?? ''} onValueChange={({ floatValue }) => onChange(floatValue ?? null)} />
    );`,
  // React Aria groups digits when the field is left, not while typing.
  'React Aria': `
    import { Input, NumberField } from 'react-aria-components';
    const formatOptions = { maximumFractionDigits: 6 };
    export const Amount = ({ value, onChange }) => (
      <NumberField aria-label="Amount" formatOptions={formatOptions} value={value ?? NaN} onChange={(next) => onChange(isNaN(next) ? null : next)}>
        <Input />
      </NumberField>
    );`,
};

/** One state for the whole form. With `memoised`, a row renders only for its own value. */
const formWith = (contestant) => `
  import * as React from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  ${contestant}
  function Plain({ index, value, setValues }) {
    window.rows++;
    return <Amount value={value} onChange={(next) => setValues((values) => values.with(index, next))} />;
  }
  function Form({ Row }) {
    const [values, setValues] = React.useState(() => Array.from({ length: ${FIELDS} }, (_, index) => (index ? index * 1000 : null)));
    window.values = values;
    return <form>{values.map((value, index) => <Row key={index} {...{ index, value, setValues }} />)}</form>;
  }
  export function mount(memoised) {
    const start = performance.now();
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    flushSync(() => root.render(<Form Row={memoised ? React.memo(Plain) : Plain} />));
    return performance.now() - start;
  }`;

/** React reports each commit to this hook, in a production build too. */
const COUNT_COMMITS = `
  window.rows = window.commits = 0;
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = { supportsFiber: true, inject: () => 1, onCommitFiberRoot: () => window.commits++ };`;

async function measure({ page, perKey, slowDown }, memoised) {
  await slowDown(SLOWED);
  const mount = await page.evaluate((given) => window.contestant.mount(given), memoised);
  await page.focus('input');
  const cycle = [...KEYS, ...Array(KEYS.length).fill('Backspace')];
  await perKey(cycle);
  await page.evaluate(() => (window.rows = window.commits = 0));
  const keys = [...cycle, ...KEYS];
  const key = await perKey(keys);
  const [commits, rows] = await page.evaluate(() => [window.commits, window.rows]);
  const leave = await perKey(['Tab']);
  const stored = await page.evaluate(() => window.values[0]);
  if (stored !== Number(KEYS)) throw new Error(`Expected the form to hold ${KEYS}, got ${stored}.`);
  return [mount, key / 1000, commits / keys.length, rows / keys.length, leave / 1000];
}

export async function compareReactForms(browser, server, { rounds }) {
  const entrants = await Promise.all(
    Object.entries(CONTESTANTS).map(async ([name, module]) => ({
      name,
      module,
      script: COUNT_COMMITS + (await scriptOf(formWith(module))),
    })),
  );
  for (const memoised of [false, true]) {
    const results = entrants.map(() => []);
    for (let round = 0; round < rounds; round++)
      for (const index of entrants.keys()) {
        const at = (index + round) % entrants.length;
        results[at].push(
          await inFreshPage(browser, server, entrants[at].script, (tools) => measure(tools, memoised)),
        );
      }
    const rows = [];
    for (const [at, { name, module }] of entrants.entries()) {
      const figures = [0, 1, 1, 0, 0].map((digits, column) =>
        median(results[at].map((row) => row[column])).toFixed(digits),
      );
      const size = await gzipSize(module, { external: ['react', 'react-dom', 'react/*'] });
      rows.push([name, ...figures, (size / 1000).toFixed(1)]);
    }
    printTable(
      `A React form of ${FIELDS} fields, ${memoised ? 'memoised' : 'plain'} rows, slowed ${SLOWED} times: medians of ${rounds} rounds`,
      [
        '',
        'mount, ms',
        'key, ms',
        'React commits a key',
        'rows rendered a key',
        'Tab, ms',
        'gzip without React, kB',
      ],
      rows,
    );
  }
}
