/** Text that is lighter than this, in Oklab, is on a dark ground. */
const LIGHT_TEXT = 0.7;

/**
 * Makes the panel as light or dark as the page around it. The host inherits `color-scheme`, but a page may be dark
 * without declaring that, so there the colour of its text decides.
 */
export function followColorScheme(host: HTMLElement, panel: HTMLElement): void {
  const { colorScheme = '', color = '' } = host.ownerDocument.defaultView?.getComputedStyle(host) ?? {};
  const isDark = Number(/^oklab\(([\d.]+)/.exec(color)?.[1]) > LIGHT_TEXT;
  panel.style.colorScheme = isDark ? 'dark' : /dark/.test(colorScheme) ? 'inherit' : 'light';
}
