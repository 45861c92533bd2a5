import { inDevelopment, warnOnce } from '../../messages/mistakes.js';
import { tagsFor } from '../../messages/tags.js';
import { LOCALES } from './table.js';

// `Intl` answers for a locale that it lacks in the runtime's own, and says nothing. So every format asks here first.

/** Where a locale's spelling comes from in this engine. */
export interface LocaleData {
  /** The locale to give `Intl`: the one asked for, or English if the engine has no data for it. */
  readonly intl: string | undefined;
  readonly isLacking?: boolean;
  /** The table's row, as in `.,dmy.h23`. It also overrules an engine whose data gives another decimal mark or order. */
  readonly row?: string | undefined;
  /** Neither the engine nor the table knows the locale, so a text with two readings cannot be decided. */
  readonly isUnknown?: boolean;
}

/** What every locale can read: groups with a space, the year first, and AM or PM. */
const NEUTRAL = '\u00a0.ymd-h12';

/** Chromium claims some locales, such as `kk`, for which it has only CLDR's root. There, January is M01. */
const isOnlyClaimed = (tag: string): boolean =>
  / M01 /.test(new Intl.DateTimeFormat(tag, { dateStyle: 'long', calendar: 'gregory' }).format(2e9));

/** `service` is the part of `Intl` that is wanted. Node has the dates of a few locales, and not their numbers. */
export function localeData(
  locale: string | undefined,
  service: { supportedLocalesOf(locales: string | string[]): string[] } = Intl.NumberFormat,
): LocaleData {
  const [tag] = [...service.supportedLocalesOf(locale ?? []), ...Intl.getCanonicalLocales(locale)];
  if (!tag) return { intl: locale };
  const tags = tagsFor(tag);
  const [row] = tags.flatMap((name) =>
    Object.keys(LOCALES).filter((key) => LOCALES[key]!.split(' ').includes(name)),
  );
  // Chromium also claims `qu-BO`, and nothing of `qu`, from which it would inherit.
  if (service.supportedLocalesOf(tags.at(-1)!).length && !(row && isOnlyClaimed(tag)))
    return { intl: locale, row };
  if (!row)
    inDevelopment(() =>
      warnOnce(
        `this runtime has no data for the locale "${tag}". A text such as 1.234 or 03/09/2027 is ambiguous.`,
      ),
    );
  // The tag's own extensions, such as -u-hc-h12, stand.
  const { calendar, hourCycle, numberingSystem } = new Intl.Locale(tag);
  const own = { calendar, hourCycle, numberingSystem } as Intl.LocaleOptions;
  const intl = String(new Intl.Locale(`en-GB-u-hc-${(row ?? NEUTRAL).slice(6)}`, own));
  return { intl, row: row ?? NEUTRAL, isLacking: true, isUnknown: !row };
}
