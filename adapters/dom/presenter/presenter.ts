import type { FieldEvent } from '../../../machines/field-context.js';
import type { Binding } from '../page/binding.js';
import { referredBy } from '../page/label.js';
import { MessageElement, newId } from './message-element.js';
import { Note } from './note.js';
import { namedFor, Voice } from './voice.js';

/**
 * Presents a field's message: in its message element, or else in a note, and by its voice. Chromium speaks a focused
 * input's description whenever that changes, so a message that comes while the user is in the field joins the
 * description only when they have left.
 */
export class Presenter {
  #text = '';
  #isNoted = false;
  #isDescription = false;
  #element: MessageElement | undefined;
  #note: Note | undefined;
  #voice: Voice | undefined;

  constructor(
    readonly binding: Binding,
    /** Adds an id to the input's `aria-describedby`. */
    readonly describe: (id: string | undefined) => void,
  ) {}

  /** An untouched field has no need of one. What the field has shown from the start is for a user to come upon. */
  get voice(): Voice {
    const isDescribed = () =>
      this.#isDescription &&
      !!referredBy(this.binding.element, 'aria-describedby')?.some((part) =>
        part.textContent.includes(this.#text),
      );
    return (this.#voice ??= new Voice(this.binding, this.#text, isDescribed));
  }

  use(element: HTMLElement | undefined): void {
    if (element === this.#element?.element) return;
    this.#erase();
    this.#element?.untie();
    this.#element = element && new MessageElement(element);
  }

  /** A notice has to be seen as well as heard. `wrote` is whether the event has changed the input's text. */
  present(message: string, isNotice: boolean, event: FieldEvent | undefined, wrote: boolean): void {
    const voice = event && this.voice;
    // An error that a field has from the start is not called out.
    if (event || this.#element || isNotice) this.#write(message, isNotice, event?.type === 'focus');
    this.#describe();
    voice?.follow(event!, message, wrote);
  }

  #write(text: string, isNotice: boolean, isEntering: boolean): void {
    if (!text) return this.#erase();
    const { runner, options } = this.binding;
    const isNoted = isNotice && options.notes !== false;
    const isNew = text !== this.#text || isNoted !== this.#isNoted;
    const isDescription = !runner.view.focused || isEntering || (!isNew && this.#isDescription);
    // A page that is morphed loses whatever the server did not render.
    if (isNew || isDescription !== this.#isDescription || !this.#element?.element.textContent)
      this.#element?.write(text, isDescription);
    [this.#text, this.#isNoted, this.#isDescription] = [text, isNoted, isDescription];
    if (isNew) this.#note = void this.#note?.remove();
    if (!this.#note || isEntering) this.showNote();
  }

  /** Adds the note, or brings it back, as at a stopped submit. Only that of a notice can be seen. */
  showNote(): void {
    const [{ binding }, text] = [this, this.#text];
    if (this.#element || !text || !binding.element.isConnected || !(this.#isNoted || this.#isDescription))
      return;
    this.#note ??= new Note(
      binding.element,
      text,
      () => namedFor(binding, text),
      () => this.#describe(),
    );
    this.#note.add(this.#isNoted);
  }

  #describe(): void {
    const region = this.#isDescription ? this.#note?.region : undefined;
    const isNear = region?.isConnected && region.getRootNode() === this.binding.element.getRootNode();
    this.describe(this.#element?.element.id ?? (isNear ? (region!.id ||= newId()) : undefined));
  }

  #erase(): void {
    if (this.#text) this.#element?.write('', false);
    this.#note = void this.#note?.remove();
    this.#text = '';
  }

  /** Takes the note and the live region out of the page, as when the input has gone. */
  clear(): void {
    this.#voice?.silence();
    this.#note = void this.#note?.remove();
  }
}
