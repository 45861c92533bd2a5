type Unit = 'year' | 'month' | 'hour' | 'minute' | 'second';

function namesIn(language: string | undefined): Intl.DisplayNames {
  try {
    return new Intl.DisplayNames(language, { type: 'dateTimeField' });
  } catch {
    // A page's `lang` attribute can hold anything.
    return namesIn('en');
  }
}

/**
 * The shape of two-digit units in a language, such as `MM/JJ`. Whole names take the place of initials where a script
 * has no capitals or two units start alike.
 */
export function unitHint(units: readonly Unit[], separator: string, language: string | undefined): string {
  const display = namesIn(language);
  const names = units.map((unit) => display.of(unit)!);
  const initials = names.map((name) => name[0]!.toUpperCase().repeat(2));
  if (new Set(initials).size === units.length && /^\p{Lu}+$/u.test(initials.join('')))
    return initials.join(separator);
  // The mark keeps right-to-left names in the order of the digits that they stand for.
  return names.join(/[\u0590-\u08ff]/.test(names[0]!) ? `\u200e${separator}` : separator);
}
