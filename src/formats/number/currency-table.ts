// Made by scripts/tables/write.js from ISO 4217's list one.

/** The currencies with each number of decimal places other than 2. */
export const PLACES: Readonly<Record<string, string>> = {
  '0': 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  '3': 'BHD IQD JOD KWD LYD OMR TND',
  '4': 'CLF UYW',
};

/** The currencies to which some engine's `Intl` gives another number. */
export const DISPUTED = 'AFN ALL COP HUF IDR IQD IRR KPW LAK LBP MGA MMK PKR RSD SOS SYP UYW YER';
