import { expect, it } from 'vitest';
import { useReader } from './reader.js';

const reader = useReader();
const control = (label) => reader.page.getByLabel(label, { exact: true });

async function opens(settings = {}) {
  await reader.reads(`builder.html?${new URLSearchParams({ keepTyped: true, ...settings })}`);
  await reader.page.waitForSelector('.builder');
}

async function enters(name, keys) {
  await reader.page.locator(`#setting-${name}`).selectText();
  await reader.strikes(keys);
}

/** A bound's text, its error if it is marked invalid, and its attribute in the code. */
const bound = (name) =>
  reader.page.$eval(
    `#setting-${name}`,
    (input, attribute) => {
      const code = document.querySelector('.builder pre')?.textContent;
      const messages = [...input.parentElement.querySelectorAll('p')].map((each) => each.textContent);
      return [
        input.value.replace(/\s/g, ' '),
        input.ariaInvalid === 'true' ? messages.join('') : '',
        code ? (code.match(` ${attribute}="(.*?)"`)?.[1] ?? 'left out') : 'no code',
      ];
    },
    name,
  );

it.each([
  [{ locale: 'de-DE', currency: 'EUR' }, 'min', '1.000', '1.000,00 €', '1000'],
  [{ format: 'percent' }, 'max', '100', '100%', '1'],
  [{ format: 'percent', decimals: 6 }, 'min', '0.000001', '0.000001%', '0.00000001'],
  [{ minorUnits: true }, 'step', '0.5', '$0.50', '50'],
  [{ format: 'dateRange', locale: 'en-GB' }, 'min', '9/3/2027', '09/03/2027', '2027-03-09'],
  [{ format: 'time' }, 'step', '15', '15 min', '15'],
  [{ format: 'duration' }, 'max', '90m', '01:30:00', '5400'],
])('with %j, a %s of %s shows as %s and is written as %s', async (settings, name, keys, text, written) => {
  await opens(settings);
  await enters(name, `${keys}\t`);
  expect(await bound(name)).toEqual([text, '', written]);
});

it('writes no code for a text that is no value, also after a reload, until it is mended', async () => {
  await opens({ min: 5 });
  await enters('min', '1.000\t');
  const doubted = ['$1.000', expect.stringMatching(/Write \$1,000 or \$1\.00/), 'no code'];
  expect(await bound('min')).toEqual(doubted);
  await reader.page.reload();
  expect(await bound('min')).toEqual(doubted);
  expect(await reader.page.textContent('.waiting')).toContain('waiting for the minimum.');
  await enters('min', '1000');
  expect(await bound('min')).toEqual(['$1,000', '', '1000']);
  await reader.strikes('q');
  expect(await bound('min')).toEqual(['$1,000q', expect.stringContaining('“q”'), 'no code']);
  await enters('min', '⌫');
  expect(await bound('min')).toEqual(['', '', 'left out']);
});

it('objects to a maximum below the minimum and to a step of zero, once the typing is over', async () => {
  await opens({ min: 10 });
  await enters('max', '5');
  expect(await bound('max')).toEqual(['$5', '', 'no code']);
  await reader.strikes('\t0\t');
  expect([await bound('max'), await bound('step')]).toEqual([
    ['$5.00', 'This is below the minimum.', 'no code'],
    ['$0.00', 'Enter a step above zero.', 'no code'],
  ]);
});

it('keeps an amount through another language, cents and another currency', async () => {
  await opens({ max: 1019.99 });
  await control('Language').selectOption('de-DE');
  expect(await bound('max')).toEqual(['1.019,99 $', '', '1019.99']);
  await control('Store cents').check();
  expect(await bound('max')).toEqual(['1.019,99 $', '', '101999']);
  await control('Currency').selectOption('KWD');
  expect(await bound('max')).toEqual(['1.019,990 KWD', '', '1019990']);
  await control('Currency').selectOption('JPY');
  expect(await bound('max')).toEqual(['', expect.stringContaining('“1019.99”'), 'no code']);
  await control('Currency').selectOption('EUR');
  await control('Store cents').uncheck();
  expect(await bound('max')).toEqual(['1.019,99 €', '', '1019.99']);
});

it('keeps the length of a step when seconds come, and holds back a time that loses its seconds', async () => {
  await opens({ format: 'time', locale: 'en-GB', step: 15 });
  await control('Show seconds').check();
  await enters('max', '173015\t');
  expect(await bound('step')).toEqual([expect.stringMatching(/^900 sec/), '', '900']);
  await control('Show seconds').uncheck();
  expect(await bound('max')).toEqual(['', expect.stringContaining('“17:30:15”'), 'no code']);
});

it.each([
  [{ decimals: 0 }, '1.5'],
  [{ locale: 'de-DE' }, '1,5'],
  [{ format: 'cardExpiry' }, '<b>soon'],
])('with %j, holds back a minimum of %s from a link until it is left out', async (settings, min) => {
  await opens({ ...settings, min });
  await enters('min', '\t');
  expect(await bound('min')).toEqual(['', expect.stringContaining(`“${min}”`), 'no code']);
  await reader.page.getByRole('button', { name: 'Leave the minimum out' }).click();
  expect(await bound('min')).toEqual(['', '', 'left out']);
});

it('keeps the language for another format, and says which bounds it has cleared', async () => {
  await opens({ locale: 'fr-FR', max: 50, minDraft: '1x' });
  expect(await reader.violations()).toEqual([]);
  await control('Format').selectOption('percent');
  expect(new URL(reader.page.url()).search).toBe('?format=percent&locale=fr-FR&keepTyped=true');
  expect([await bound('max'), await reader.page.textContent('.cleared')]).toEqual([
    ['', '', 'left out'],
    expect.stringContaining('cleared the minimum and the maximum.'),
  ]);
});

it('shows the bound of the address that a link or Back leads to', async () => {
  await opens();
  await enters('max', '50');
  await reader.page.getByRole('link', { name: 'Builder', exact: true }).click();
  await expect.poll(() => bound('max')).toEqual(['', '', 'left out']);
  await reader.page.goBack();
  await expect.poll(() => bound('max')).toEqual(['$50.00', '', '50']);
});
