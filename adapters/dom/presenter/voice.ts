import type { FieldView, FieldEvent } from '../../../machines/field-context.js';
import type { Draft } from '../../../src/text/draft.js';
import { sourceOf, type Intent } from '../../../src/text/intent.js';
import type { Binding } from '../page/binding.js';
import { labelOf } from '../page/label.js';
import { isActive, isHidden } from '../page/tree.js';
import { Announcer, type Sentence } from './announcer.js';
import { isAlerted } from './copies.js';
import { sayOfPage } from './corner.js';

// What a screen reader is told of a field, beyond what it reads from any input.

/** Focus that came within this many milliseconds of a stopped submit was moved by it. */
const JUST_NOW = 100;

const isDeletion = (event: FieldEvent): boolean =>
  /^edit\.(delete|replace)/.test(event.type) && sourceOf(event as Intent) === 'delete';

/**
 * Whether a text that the field has just written has to be said. A screen reader says nothing of it, or only the part
 * that differs: `,345` when Backspace makes `134` of `1,345`. It reads a spinbutton's new value by itself.
 */
function needsAnnouncing(event: FieldEvent, element: Element, { text, added, selection }: Draft): boolean {
  const isCompleted = added.includes(selection.head) && /^\p{L}/u.test(text.slice(selection.head));
  if (isCompleted && /^edit\.(insert|replace)$/.test(event.type)) return isActive(element);
  if (event.type === 'edit.step') return !isActive(element) || element.getAttribute('role') !== 'spinbutton';
  return isActive(element) && (isDeletion(event) || /^(commit|revert|edit\.(undo|redo))$/.test(event.type));
}

/** The name and the text of the part that is selected, as in `month: 03`. A screen reader knows nothing of parts. */
function selectedPart({ draft, settings }: FieldView): Record<'name' | 'message', string> | undefined {
  const { anchor, head } = draft.selection;
  const part = settings.format
    .partRanges?.(draft.text)
    .find(({ from, to }) => from === anchor && to === head);
  if (!part?.unit || anchor === head) return undefined;
  const name = new Intl.DisplayNames(settings.language, { type: 'dateTimeField' }).of(part.unit)!;
  return { name, message: draft.text.slice(anchor, head) };
}

export const namedFor = ({ element, sender, runner }: Binding, message: string): string =>
  sayOfPage('page.named', runner.view.settings, message, labelOf(element, sender.name));

export class Voice {
  #announcer: Announcer | undefined;
  /** The message that has been said, and the refusal that it was for. */
  #said: string;
  #refusal: object | null = null;
  /** What is being said is the input's text. */
  #isText = false;
  #enteredAt = 0;

  constructor(
    readonly binding: Binding,
    said: string,
    /** Whether a screen reader finds the message by itself when the input takes focus. */
    readonly isDescribed: () => boolean,
  ) {
    this.#said = said;
  }

  /** A sentence as it has to be said now: with the field's name, if focus is elsewhere. */
  #named(message: string): string {
    return isActive(this.binding.element) ? message : namedFor(this.binding, message);
  }

  #announce(sentence: Sentence, isText = false): void {
    const { element } = this.binding;
    // An input that has gone, or cannot be seen, has a note in a corner that speaks for it.
    const canSpeak = () => element.isConnected && !isHidden(element);
    this.#isText = isText;
    if (!element.isConnected) return;
    this.#announcer ??= new Announcer(element.ownerDocument);
    this.#announcer.announce(element, (late) => (canSpeak() ? sentence(late) : ''), !isText);
  }

  #sayMessage(): void {
    const message = this.#said;
    this.#announce(() => (isAlerted(message, this.binding.element) ? '' : this.#named(message)));
  }

  /** Follows one event of the field's. `wrote` is whether it has changed the input's text. */
  follow(event: FieldEvent, message: string, wrote: boolean): void {
    const { element, options, runner } = this.binding;
    const { view } = runner;
    const { shownRefusal, settings, draft } = view;
    const part = event.type === 'select' && options.parts === true && !settings.secret && selectedPart(view);
    const before = this.#said;
    // A stopped submit uses a notice up, so that is said again.
    const isNew =
      message !== before ||
      (!!shownRefusal && shownRefusal !== this.#refusal) ||
      event.type === 'acknowledge';
    [this.#said, this.#refusal] = [message, shownRefusal];
    if (event.type === 'focus') this.#enteredAt = Date.now();

    if (event.type === 'focus' && this.isDescribed()) this.silence();
    else if (message && (isNew || event.type === 'focus')) this.#sayMessage();
    else if (wrote && !settings.secret && needsAnnouncing(event, element, draft))
      this.#announce(() => this.#named(element.value), true);
    else if (part) this.#announce(() => sayOfPage('page.named', settings, part.message, part.name), true);
    else if (!view.focused && (this.#isText ? event.type === 'blur' : !message)) this.silence();
    else if (this.#isText ? event.type.startsWith('edit.') : before && !message) this.#announcer?.cancel();
  }

  /** Says that a submit was stopped, and why, unless the user has just been brought here and hears that anyway. */
  sayStopped(): void {
    const isHeard = this.isDescribed() && Date.now() - this.#enteredAt < JUST_NOW;
    const message = isHeard ? '' : this.#said;
    const stopped = () =>
      sayOfPage('page.stopped', this.binding.runner.view.settings, this.#named(message)).trim();
    this.#announce((mayHaveSubmitted) => (mayHaveSubmitted ? this.#named(this.#said) : stopped()));
  }

  silence(): void {
    this.#announcer?.silence();
    this.#isText = false;
  }
}
