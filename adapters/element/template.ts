const STYLE = `
:host { display: inline-block; baseline-source: first; }
:host([hidden]), [hidden] { display: none !important; }
[part='box'] { display: flex; gap: 0.25em; }
.text { position: relative; display: grid; flex: 1; min-width: 0; }
input { box-sizing: border-box; width: 100%; padding: 0.25em 0.4em; border: 1px solid #767676; border-radius: 3px; font: inherit; }
input[aria-invalid='true'] { border-color: light-dark(#b3261e, #ff9c94); }
[part='guide'] { position: absolute; inset: 0; display: flex; align-items: center; overflow: hidden; white-space: pre;
  border: solid transparent; color: light-dark(#6b6f78, #a3a9b6); pointer-events: none; }
[part='guide']::before { content: attr(data-text); visibility: hidden; }
[part='guide']::after { content: attr(data-rest); }
[part='code'] { display: flex; gap: 0.35em; direction: ltr; }
.text:has([part='code']:not([hidden])) { flex: 0 1 auto; }
[part='code']:not([hidden]) ~ input, [part='code']:not([hidden]) ~ slot::slotted(input) { position: absolute !important;
  inset: 0; box-sizing: border-box; width: 100% !important; height: 100% !important; margin: 0 !important;
  opacity: 0.01 !important; color: transparent !important; }
[part~='digit'] { display: grid; place-items: center; box-sizing: border-box; width: 2em; min-width: 24px; height: 2.4em;
  border: 1px solid #767676; border-radius: 4px; font-size: 1.15em; font-variant-numeric: tabular-nums;
  color: FieldText; background: Field; }
[part~='digit']::before { content: attr(data-digit); }
[part~='group-start'] { margin-left: 0.6em; }
[part~='digit'][part~='active'] { outline: 2px solid light-dark(#0b57d0, #a8c7fa); outline-offset: -1px; }
[data-invalid] > [part~='digit'] { border-color: light-dark(#b3261e, #ff9c94); }
[part='code'][data-disabled] { opacity: 0.5; }
button { min-width: 24px; font: inherit; touch-action: manipulation; }
[part='message'] { font-size: 0.85em; contain: inline-size; overflow-wrap: anywhere; }
:host(:state(bare)) { display: inline; }
:host(:state(bare)) :is([part='box'], .text) { display: contents; }
::slotted([data-fieldwright-message]:not(:empty)) { display: block; contain: inline-size; overflow-wrap: anywhere; }
input[role='combobox'] { padding-right: 1.5em; }
[part='arrow'] { position: absolute; inset: 0 0.6em 0.25em auto; margin: auto; width: 0.35em; height: 0.35em;
  border: solid; border-width: 0 2px 2px 0; rotate: 45deg; opacity: 0.7; pointer-events: none; }
:host(:dir(rtl)) input[role='combobox'] { padding-right: 0.4em; padding-left: 1.5em; }
:host(:dir(rtl)) [part='arrow'] { right: auto; left: 0.6em; }
input:not([role='combobox']) ~ [part='arrow'] { display: none; }
[part='listbox'] { position: fixed; inset: 0 auto auto 0; z-index: 2147483647; box-sizing: border-box; width: max-content;
  min-width: var(--fieldwright-width); max-width: 100vw; max-height: min(16em, var(--fieldwright-room)); margin: 0;
  padding: 0; overflow: auto; overscroll-behavior: contain; border: 1px solid #767676; border-radius: 3px;
  color: CanvasText; background: Canvas; overflow-wrap: anywhere; cursor: default; user-select: none; }
[role='option'] { display: flex; justify-content: space-between; align-items: baseline; gap: 1em; padding: 0.3em 0.4em; }
[role='option']:hover { background: #8883; }
[role='option'][aria-selected='true'] { color: #fff; background: #0b57d0; }
[part='option-label'] { font-size: 0.85em; }
@media (forced-colors: active) {
  input[aria-invalid='true'], [data-invalid] > [part~='digit'] { border-style: dashed; }
  [part='guide'] { color: GrayText; border-color: transparent; forced-color-adjust: none; }
  [role='option'][aria-selected='true'] { forced-color-adjust: none; color: HighlightText; background: Highlight; }
}
`;

export interface Parts {
  readonly input: HTMLInputElement;
  /** Where a child input shows, in place of the element's own. */
  readonly slot: HTMLSlotElement;
  readonly guide: HTMLElement;
  readonly code: HTMLElement;
  readonly decrement: HTMLButtonElement;
  readonly increment: HTMLButtonElement;
  readonly message: HTMLElement;
}

/** Builds the shadow tree with no markup and no style element, so a strict content security policy allows it. */
export function buildParts(root: ShadowRoot): Parts {
  const document = root.ownerDocument;
  function make<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    attributes: Record<string, string>,
    ...children: (Node | string)[]
  ) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  }
  const button = (name: string, sign: string) =>
    make('button', { part: `button ${name}`, type: 'button', hidden: '' }, sign);
  const parts = {
    input: make('input', { part: 'input' }),
    slot: make('slot', { hidden: '' }),
    guide: make('span', { part: 'guide', 'aria-hidden': 'true' }),
    code: make('span', { part: 'code', 'aria-hidden': 'true', hidden: '' }),
    decrement: button('decrement', '−'),
    increment: button('increment', '+'),
    message: make('div', { part: 'message' }),
  };
  const arrow = make('span', { part: 'arrow' });
  const text = make('span', { class: 'text' }, parts.code, parts.input, parts.slot, parts.guide, arrow);
  const box = make('div', { part: 'box' }, text, parts.decrement, parts.increment);
  root.append(box, parts.message, make('slot', { name: 'message' }));
  return parts;
}

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A sheet belongs to one document, so this is done whenever the element is put into one. */
export function adoptStyle(root: ShadowRoot): void {
  const document = root.ownerDocument;
  const Sheet = document.defaultView?.CSSStyleSheet;
  if (!Sheet?.prototype.replaceSync) return;
  if (!sheets.has(document)) sheets.set(document, new Sheet()).get(document)!.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheets.get(document)!];
}
