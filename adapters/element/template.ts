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
button { min-width: 24px; font: inherit; touch-action: manipulation; }
[part='message'] { font-size: 0.85em; }
`;

export interface Parts {
  readonly input: HTMLInputElement;
  readonly guide: HTMLElement;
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
    guide: make('span', { part: 'guide', 'aria-hidden': 'true' }),
    decrement: button('decrement', '−'),
    increment: button('increment', '+'),
    message: make('div', { part: 'message' }),
  };
  const text = make('span', { class: 'text' }, parts.input, parts.guide);
  root.append(make('div', { part: 'box' }, text, parts.decrement, parts.increment), parts.message);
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
