import { globalsOf, writeAttribute } from '../page/tree.js';
import type { Attributes } from './appearance.js';

/** The page's own value of these stands, if it has one. */
const YIELDING = ['inputmode', 'autocomplete', 'dir', 'role', 'placeholder', 'required', 'aria-required'];

/** A page is likely to write these while the field is overriding them. */
const CONTESTED = ['aria-invalid', 'maxlength', 'pattern', 'name'];

const WATCHED = [
  ...CONTESTED,
  ...YIELDING,
  'aria-describedby',
  'minlength',
  'type',
  'list',
  'lang',
  'form',
  'disabled',
];

interface Override {
  readonly ours: string;
  readonly theirs: string | null;
}

function resolve(name: string, { ours, theirs }: Override): string {
  if (name === 'aria-describedby') return [...new Set(`${theirs ?? ''} ${ours}`.match(/\S+/g))].join(' ');
  return YIELDING.includes(name) ? (theirs ?? ours) : ours;
}

/** The field's attributes, laid over the page's own. The page may go on writing, and gets its latest value back. */
export class Overrides {
  readonly #held: Record<string, Override | undefined> = {};
  #observer: MutationObserver | undefined;

  constructor(
    readonly element: Element,
    readonly owner: { refresh(): void },
  ) {}

  /** The page's own value of an attribute. */
  theirs(name: string): string | null {
    const current = this.element.getAttribute(name);
    const held = this.#held[name];
    return held && current === resolve(name, held) ? held.theirs : current;
  }

  set(name: string, ours: string | null): void {
    if (ours === (this.#held[name]?.ours ?? null)) return;
    this.noticeWrites();
    this.#write(name, ours, this.theirs(name));
    if (ours !== null && CONTESTED.includes(name)) this.watch();
  }

  setAll(attributes: Attributes): void {
    for (const name in attributes) this.set(name, attributes[name]!);
  }

  #write(name: string, ours: string | null, theirs: string | null): void {
    const held = (this.#held[name] = ours === null ? undefined : { ours, theirs });
    writeAttribute(this.element, name, held ? resolve(name, held) : theirs);
    this.#observer?.takeRecords();
  }

  /** Starts to follow the page's writes. Only an observer can tell of one that gives an attribute the value it has. */
  watch(): void {
    if (this.#observer) return;
    this.#observer = new (globalsOf(this.element).MutationObserver)((records) => {
      this.#layOver(records);
      this.owner.refresh();
    });
    this.#observer.observe(this.element, { attributeFilter: WATCHED });
  }

  /** Deals with the page's writes now, so that they are not mistaken for ours. */
  noticeWrites(): void {
    const records = this.#observer?.takeRecords();
    if (!records?.length) return;
    this.#layOver(records);
    void Promise.resolve().then(() => this.owner.refresh());
  }

  #layOver(records: readonly MutationRecord[]): void {
    for (const name of new Set(records.map((record) => record.attributeName!))) {
      const held = this.#held[name];
      if (held) this.#write(name, held.ours, this.element.getAttribute(name));
    }
  }

  /** Puts back the attributes that the page has taken away, as a morph does. */
  repair(): void {
    for (const [name, held] of Object.entries(this.#held))
      if (held && !this.element.hasAttribute(name)) this.#write(name, held.ours, null);
  }

  restore(): void {
    for (const name in this.#held) this.set(name, null);
    this.#observer?.disconnect();
  }
}
