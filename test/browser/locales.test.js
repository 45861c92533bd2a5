import { describe, expect, it } from 'vitest';
import { usePerson } from './person.js';

// Chromium has no data for these locales, or only claims it, and would answer in its own.
const person = usePerson();

describe.each(['en-US', 'de-DE', 'ja-JP'])('in a browser set to %s', (own) => {
  async function stores(format, keys) {
    await person.cdp.send('Emulation.setLocaleOverride', {});
    await person.cdp.send('Emulation.setLocaleOverride', { locale: own });
    await person.opens({ format, keepTyped: true });
    await person.focuses();
    await person.types(`${keys}\n`);
    const { value, text, message } = await person.snapshot();
    expect(await person.run(() => new Intl.NumberFormat().resolvedOptions().locale)).toBe(own);
    return [value, text.replace(/\s/g, ' '), message];
  }

  it.each([
    ['date', 'is-IS', '09.03.2027', '2027-03-09', '09.03.2027'],
    ['date', 'cy', '9/3/27', '2027-03-09', '09/03/2027'],
    ['date', 'kk', '09032027', '2027-03-09', '09.03.2027'],
    ['date', 'eu', '2027/3/9', '2027-03-09', '2027/03/09'],
    ['time', 'is-IS', '0145', '01:45', '01:45'],
    ['number', 'is-IS', '12.345', 12345, '12.345'],
    ['number', 'mt', '12.345', 12.345, '12.345'],
    ['number', 'az', '12,345', 12.345, '12,345'],
    ['number', 'ka', '12345,6', 12345.6, '12 345,6'],
  ])('reads a %s in %s: %s', async (name, locale, keys, value, text) =>
    expect(await stores([name, { locale }], keys)).toEqual([value, text, '']),
  );
});
