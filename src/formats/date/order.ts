import { formatterFor, isDateUnit, orderOf, partsAt } from './intl.js';
import { hasUnit, indexOfUnit, type Layout } from './layout.js';
import { sameOrder, type DateUnit } from './moment.js';

export type Order = readonly DateUnit[];

/** The orders in which a date in digits alone may reach a field. */
export interface Orders {
  /** The format's own, or its locale's if the format spells its month. */
  readonly own: Order;
  /** That of the locale's short style. */
  readonly short: Order;
  /** That of `toLocaleDateString()`, which some locales have apart from the short style's. */
  readonly usual: Order;
}

export const hasNamedMonth = (layout: Layout): boolean => !!layout.parts[indexOfUnit(layout, 'month')]?.names;
export const writtenOrder = (layout: Layout): Order =>
  layout.parts.map(({ unit }) => unit).filter(isDateUnit);

export function learnOrders(layout: Layout): Orders {
  const { locale, calendar, listed } = layout;
  const orderIn = (options: Intl.DateTimeFormatOptions) =>
    orderOf(listed ?? partsAt(formatterFor(locale, { ...options, calendar }))).filter((unit) =>
      hasUnit(layout, unit),
    );
  const short = orderIn({ dateStyle: 'short' });
  const own = hasNamedMonth(layout) ? short : writtenOrder(layout);
  return { own, short, usual: sameOrder(own, short) ? orderIn({}) : own };
}

/**
 * Whether digits that were read in one order may as well be in the locale's usual one. Digits that are padded as the
 * field pads them, and in its order, are its own text.
 */
export function hasRival(
  { year = '', month = '', day = '' }: Partial<Record<DateUnit, string | undefined>>,
  order: Order,
  { own, usual }: Orders,
  layout: Layout,
): boolean {
  const isShort = (unit: DateUnit, digits: string) =>
    digits.length < (layout.parts[indexOfUnit(layout, unit)]?.width || 2);
  if (layout.isGuess && day && order[0] === 'year' && isShort('year', year)) return true;
  if (!day || sameOrder(order, usual)) return false;
  if (order.indexOf('year') !== usual.indexOf('year'))
    return order[0] === 'year' && isShort('year', year) && Number(year) <= 31;
  const swaps = year.length > 2 && Number(day) <= 12 && Number(day) !== Number(month);
  return swaps && (!sameOrder(order, own) || isShort('day', day) || isShort('month', month));
}
