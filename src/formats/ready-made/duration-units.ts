const UNITS =
  /^p?(?:([\d.]+) ?d(?:ays?)? ?)?t?(?:([\d.]+) ?h(?:(?:ou)?rs?)? ?)?(?:([\d.]+) ?m(?:in(?:ute)?s?)? ?)?(?:([\d.]+) ?s(?:ec(?:ond)?s?)?)?$/;
const SECONDS_IN = [86_400, 3600, 60, 1];
const NAMES = ['days', 'hours', 'minutes', 'seconds'];

/** Gives the last number of `1h30` or `2m05` the next unit down, and a decimal comma its dot. 1,500 is left alone. */
const spellOut = (text: string): string =>
  text
    .replace(/,(?=\d\d?(?!\d))/g, '.')
    .replace(/([hm])[a-z]* ?[0-5]?\d$/, (end, unit) => end + (unit === 'h' ? 'm' : 's'));

/** Reads `1h 30m`, `1h30`, `1.5h` and `PT1H30M`, in lower case, into billionths of a second. */
export function readUnits(text: string): bigint | undefined {
  // Before its T, an ISO duration's M is months.
  if (/^p[^t]*m/.test(text) || !/\d/.test(text)) return undefined;
  const amounts = UNITS.exec(spellOut(text))?.slice(1);
  if (!amounts) return undefined;
  let total = 0n;
  for (const [index, size] of SECONDS_IN.entries()) {
    const amount = /^(?=.*\d)(\d*)(?:\.(\d{1,9}))?$/.exec(amounts[index] ?? '0');
    if (!amount) return undefined;
    total += BigInt(amount[1] + (amount[2] ?? '').padEnd(9, '0')) * BigInt(size);
  }
  return total;
}

/** Whether more keys could make a text one that `readUnits` reads: it stops in a unit's name, or before it. */
export function isBegun(text: string): boolean {
  const named = text.replace(/[a-z]+$/, (start) => NAMES.find((name) => name.startsWith(start)) ?? start);
  return [named, `${text}s`, `${text}0s`].some((finished) => readUnits(finished) !== undefined);
}
