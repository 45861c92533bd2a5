// A label is what may stand beside a number without changing it: a currency's sign or name, a unit, a percent sign.

/** Numbers of each plural category, since a unit's or a currency's name changes with it. */
const PLURALS = [0, 1, 2, 3, 4, 5, 6, 7, 11, 21, 100, 1e6, 0.01, 0.02, 0.03, 0.04, 0.1, 1.5];

/** Everyday signs that `Intl` does not write. Japanese and Korean fonts draw the backslash as the local sign. */
const EVERYDAY =
  'INR LKR MUR NPR PKR SCR:Rs Re ₨ रु,CHF:Fr SFr,BYN RUB:руб р,UAH:грн,BGN:лв,RSD:дин din,KZT:тг,PLN:zl,CZK:Kc,' +
  'RON:lei,TRY:TL,CNY:RMB 块,CNY HKD TWD:元,JPY:円 \\,KRW:원 \\,THB:บาท,VND:đ VNĐ,BDT:Tk,PHP:P Php,PEN:S/,PAB:B/,' +
  'KES:Ksh KSh,NGN:N,EGP:LE L.E,AED MAD:Dh Dhs DH,SAR:SR S.R,ILS:NIS ש"ח,BHD:BD B.D,KWD:KD K.D,' +
  'OMR:RO R.O,QAR:QR Q.R,JOD:JD J.D,LYD:LD L.D,LBP:LL L.L,TND:DT,DZD:DA,TZS:TSh,UGX:USh,KES TZS UGX:Sh Shs';

function everydaySigns(currency = ''): string[] {
  return EVERYDAY.split(',').flatMap((row) => {
    const [codes, signs] = row.split(':');
    return codes!.includes(currency) ? signs!.split(' ') : [];
  });
}

const partsOf = (locale: string | undefined, options: Intl.NumberFormatOptions, samples: number[]) => {
  const formatter = new Intl.NumberFormat(locale, { ...options, notation: 'standard' });
  return samples
    .flatMap((sample) => formatter.formatToParts(sample))
    .filter(({ type, value }) => /^(curr|unit|perc|lit)/.test(type) && /[^\s\p{Cf}()]/u.test(value))
    .map(({ value }) => value);
};

export const currencySign = (
  locale: string | undefined,
  currency: string,
  currencyDisplay: Intl.NumberFormatOptions['currencyDisplay'],
): string => partsOf(locale, { style: 'currency', currency, currencyDisplay }, [1])[0]!;

/** The labels of one currency or unit. A currency also has those of its own country, wherever it is entered. */
export function labelsOf(locale: string | undefined, options: Intl.NumberFormatOptions): string[] {
  if (options.style !== 'currency') {
    const displays = ['short', 'narrow', 'long'] as const;
    const labels = displays.flatMap((unitDisplay) => partsOf(locale, { ...options, unitDisplay }, PLURALS));
    return [...new Set(options.style === 'percent' ? ['%', ...labels] : labels)];
  }
  const code = options.currency!.toUpperCase();
  const country = code.slice(0, 2);
  const labels = [locale, new Intl.Locale(`und-${country}`).maximize().baseName].flatMap((where) => {
    const narrow = currencySign(where, code, 'narrowSymbol');
    const names = partsOf(
      where,
      { style: 'currency', currency: code, currencyDisplay: 'name', minimumFractionDigits: 0 },
      PLURALS,
    );
    // At home, "US dollars" are just dollars.
    const words = names.flatMap((name) => name.match(/[\p{L}\p{M}]{3,}/gu) ?? []);
    // US$, CA$ and A$ are how a dollar is told apart abroad. M$ is a million of them.
    return [
      currencySign(where, code, 'symbol'),
      narrow,
      code[0]!.replace(/[KM]/, '') + narrow,
      country + narrow,
      ...names,
      ...words,
    ];
  });
  return [...new Set([code, ...labels, ...everydaySigns(code)])];
}

/** What a field with no label of its own takes: any currency, as English or the locale writes it. */
export function anyCurrency(locale: string | undefined): string[] {
  const codes = Intl.supportedValuesOf('currency');
  // Far from home, one Latin letter is too likely to mean something else, as in Q3. So is KM.
  const foreign = [
    ...codes.map((code) => currencySign('en', code, 'narrowSymbol')),
    ...everydaySigns(),
  ].filter((sign) => !/^([A-Z\\]|KM)$/.test(sign));
  return [...codes, ...foreign, ...codes.map((code) => currencySign(locale, code, 'symbol'))];
}
