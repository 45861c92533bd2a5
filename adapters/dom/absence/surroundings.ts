import { Subscription } from 'rxjs';
import { logError } from '../../../src/messages/mistakes.js';
import type { Speaker } from '../../../src/messages/say.js';
import { MARKED } from '../forms/buttons.js';
import { changeForm, changeRoot } from '../listeners/index.js';
import type { Binding } from '../page/binding.js';
import { labelOf } from '../page/label.js';
import { fromMutations } from '../page/sources.js';
import { ancestorsOf, DIALOG, isClosedOff, isHidden, renderedIn } from '../page/tree.js';

const CONTENT = 'body>:not(script,style,div:empty,[data-fieldwright-region])';

function weakly<Kind extends object>(nodes: readonly (Kind | undefined)[]): () => (Kind | undefined)[] {
  const references = nodes.flatMap((node) => (node ? new WeakRef(node) : []));
  return () => references.map((reference) => reference.deref());
}

/** Where an input is and what it is called, noted while it is still there. It holds the page weakly. */
export class Surroundings {
  readonly label: string;
  readonly speaker: Speaker;
  readonly ancestors: () => (Node | undefined)[];
  /** Its form or else its dialog, if it has either. */
  readonly #owners: () => (Element | undefined)[];
  /** The marked buttons of the page. One that comes later belongs to another screen. */
  readonly #buttons: () => (Element | undefined)[];
  readonly #known: { readonly document: Document; readonly name: string; readonly id: string };

  constructor({ element, host, sender, runner }: Binding) {
    const { form, id } = host.control ?? element;
    const { messages, language } = runner.view.settings;
    const ancestors = ancestorsOf(element);
    const trees = ancestors.filter((node) => !node.parentNode) as ParentNode[];
    this.label = labelOf(element, sender.name);
    this.speaker = { messages, language, onError: logError };
    this.ancestors = weakly(ancestors);
    this.#owners = weakly([form ?? renderedIn(element, DIALOG)]);
    this.#buttons = weakly(trees.flatMap((tree) => [...tree.querySelectorAll(MARKED)]));
    this.#known = { document: element.ownerDocument, name: sender.name, id };
  }

  /** What is left of the page around the input. */
  get near(): Element {
    const near = this.ancestors().find((node) => node?.isConnected && node.nodeType === 1);
    return (near as Element | undefined) ?? this.#known.document.documentElement;
  }

  /** The page has been cleared, as after a test, and has nobody to tell. */
  get isDeserted(): boolean {
    return this.near.getRootNode() === this.#known.document && !this.#known.document.querySelector(CONTENT);
  }

  get isInClosedDialog(): boolean {
    const dialog = renderedIn(this.near, 'dialog,[popover]');
    return !!dialog && isHidden(dialog);
  }

  /** Its form or its dialog has gone. */
  get isOrphaned(): boolean {
    return this.#owners().some(isClosedOff);
  }

  /** Whether there is a form, a dialog or a marked button left for a notice to stop. */
  get hasSubmit(): boolean {
    return [...this.#owners(), ...this.#buttons()].some((node) => node?.isConnected);
  }

  /** Whether the input has a say in a submit of what is under `root`. */
  reaches(root: Node, button?: Element): boolean {
    const ancestors = this.ancestors();
    const isNew = button && ancestors.includes(button.getRootNode()) && !this.#buttons().includes(button);
    return this.#owners()[0] === root || (ancestors.includes(root) && !this.isOrphaned && !isNew);
  }

  /** Whether another input takes this one's place. Rows that share a label differ in their names. */
  isTakenBy({ element, host, sender }: Binding): boolean {
    const { form, id } = host.control ?? element;
    const parent = (!this.isOrphaned && this.#owners()[0]) || this.near;
    if (form !== parent && !ancestorsOf(element).includes(parent)) return false;
    if (this.#known.name && sender.name) return this.#known.name === sender.name;
    return (!!id && id === this.#known.id) || (!!this.label && this.label === labelOf(element, sender.name));
  }

  /** Calls back when the input or any of these may have gone, and keeps the listeners that guard their submits. */
  watch(input: Element | undefined, review: () => void): Subscription {
    const [{ body, defaultView: page }, [owner]] = [this.#known.document, this.#owners()];
    // Hiding or removing an element takes its size away, and an input that is back has one again.
    const matters = (entry: ResizeObserverEntry) => !entry.contentRect.width || 'readOnly' in entry.target;
    const sizes = page?.ResizeObserver && new page.ResizeObserver((all) => all.some(matters) && review());
    for (const node of [input, owner, ...this.#buttons()]) if (node) sizes?.observe(node);
    const form = owner?.localName === 'form' ? new WeakRef(owner as HTMLFormElement) : undefined;
    changeForm(undefined, form?.deref());
    const root = changeRoot(undefined, page ?? undefined);
    const watch = new Subscription(() => (changeRoot(root, undefined), changeForm(form?.deref(), undefined)));
    const tops = body && fromMutations(body, [body], { childList: true });
    watch.add(tops?.subscribe((records) => records.some(({ removedNodes }) => removedNodes[0]) && review()));
    watch.add(() => sizes?.disconnect());
    return watch;
  }
}
