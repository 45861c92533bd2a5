import type { Plugin } from 'vitepress';

// The theme calls its whole search box a button, which hides what is in it from a screen reader, and puts a link inside
// each option. This makes it a dialog with a combo box, whose options are the links.

type Correction = readonly [fault: RegExp, correction: string];

const CORRECTIONS: Correction[] = [
  [/role="button"\s+:aria-owns=[^]*?aria-haspopup="listbox"/, 'role="dialog" aria-modal="true"'],
  [/aria-autocomplete="both"/, '$& role="combobox" :aria-expanded="!!results?.length"'],
  [/(:id="'localsearch-item-' \+ index"[^>]*role="option")\s*>\s*<a/, 'role="none"><a $1'],
  [/:aria-label="\[\.\.\.p\.titles.*"/, ''],
  [/<kbd :aria-label/g, '<kbd role="img" :aria-label'],
  [/class="title-icon"/, '$& aria-hidden="true"'],
];

function correct(source: string, [fault, correction]: Correction) {
  if (!source.match(fault))
    throw new Error(`The theme's search box has changed, and no longer has ${fault}.`);
  return source.replace(fault, correction);
}

export const accessibleSearch = (): Plugin => ({
  name: 'accessible-search',
  enforce: 'pre',
  transform: (source, id) =>
    /VPLocalSearchBox\.vue(\?v=\w+)?$/.test(id) ? CORRECTIONS.reduce(correct, source) : undefined,
});
