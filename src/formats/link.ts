/** What a link such as `tel:%2B1` points to, or `undefined` if the text is no link of that scheme. */
export function linkTarget(text: string, scheme: string): string | undefined {
  if (text.slice(0, scheme.length).toLowerCase() !== scheme) return undefined;
  try {
    return decodeURIComponent(text.slice(scheme.length));
  } catch {
    // Half an escape leaves the whole link, which no format reads.
    return text;
  }
}
