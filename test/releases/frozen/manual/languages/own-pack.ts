import { addLanguages, de, type LanguagePack } from 'fieldwright/locales';

const fi: LanguagePack = {
  locale: 'fi',
  messages: {
    required: 'Anna arvo[, esimerkiksi {example}].',
    'text.tooLong': { one: 'Enintään {count} merkki.', other: 'Enintään {count} merkkiä.' },
  },
};

addLanguages(de, { locale: 'de', messages: { tooHigh: 'Gib höchstens {max} ein.' } }, fi);

export { fi };
