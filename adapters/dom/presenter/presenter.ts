import type { FieldEvent } from '../../../machines/field-context.js';
import type { Binding } from '../page/binding.js';
import { labelOf, referredBy } from '../page/label.js';
import { isActive, isHidden } from '../page/tree.js';
import { Announcer, type Sentence } from './announcer.js';
import { isAlerted } from './copies.js';
import { sayOfPage } from './corner.js';
import { MessageElement, newId } from './message-element.js';
import { Note } from './note.js';
import { needsAnnouncing, selectedPart } from './spoken-text.js';

/** Focus that came within this many milliseconds of a stopped submit was moved by it. */
const JUST_NOW = 100;

/**
 * Shows a field's message in its message element, or else in a note, and says it. Chromium speaks a focused input's
 * description whenever that changes, so a message that comes meanwhile joins the description once the user has left.
 */
export class Presenter {
  #text = '';
  #isNoted = false;
  #isDescription = false;
  #element: MessageElement | undefined;
  #note: Note | undefined;
  #announcer: Announcer | undefined;
  /** The refusal that was said last, and whether what is being said is the input's text. */
  #refusal: object | null = null;
  #saysText = false;
  #enteredAt = 0;

  /** `describe` adds an id to the input's `aria-describedby`. */
  constructor(
    readonly binding: Binding,
    readonly describe: (id: string | undefined) => void,
  ) {}

  use(element: HTMLElement | undefined): void {
    if (element === this.#element?.element) return;
    this.#write('', false, false);
    this.#element?.untie();
    this.#element = element && new MessageElement(element);
  }

  /** A notice has to be seen as well as heard. `wrote` is whether the event has changed the input's text. */
  present(message: string, isNotice: boolean, event: FieldEvent | undefined, wrote: boolean): void {
    const [before, isNoted] = [this.#text, isNotice && this.binding.options.notes !== false];
    // An error that a field has from the start is for the user to come upon, and is not called out.
    if (event || this.#element || isNotice) this.#write(message, isNoted, event?.type === 'focus');
    this.#describe();
    if (event) this.#speak(event, before, wrote);
  }

  #write(text: string, isNoted: boolean, isEntering: boolean): void {
    const isNew = text !== this.#text || isNoted !== this.#isNoted;
    const isDescription = !this.binding.runner.view.focused || isEntering || (!isNew && this.#isDescription);
    // A page that is morphed loses whatever the server did not render.
    if (isNew || (text && (isDescription !== this.#isDescription || !this.#element?.element.textContent)))
      this.#element?.write(text, isDescription);
    [this.#text, this.#isNoted, this.#isDescription] = [text, isNoted, isDescription];
    if (isNew) this.#note = void this.#note?.remove();
    if (!this.#note || isEntering) this.showNote();
  }

  /** Adds the note, or brings it back, as at a stopped submit. Only that of a notice can be seen. */
  showNote(): void {
    const [{ element, runner }, text] = [this.binding, this.#text];
    if (!text || this.#element || !(this.#isNoted || this.#isDescription)) return;
    if (!element.isConnected || runner.notices.absence) return;
    this.#note ??= new Note(
      element,
      text,
      () => this.#named(text, true),
      () => this.#describe(),
    );
    this.#note.add(this.#isNoted);
  }

  /** Whether the input's description has the message, leaving one part out. */
  #isDescribed(but?: Element): boolean {
    const parts = referredBy(this.binding.element, 'aria-describedby') ?? [];
    return this.#isDescription && parts.some((part) => part !== but && part.textContent.includes(this.#text));
  }

  #describe(): void {
    const region = this.#isDescription && !this.#note?.hasGivenWay && this.#note?.region;
    const serves =
      region && region.getRootNode() === this.binding.element.getRootNode() && !this.#isDescribed(region);
    this.describe(this.#element?.element.id ?? (serves ? (region.id ||= newId()) : undefined));
  }

  /** A sentence with the field's name, if focus is elsewhere. */
  #named(message: string, always = false): string {
    const { element, sender, runner } = this.binding;
    const name = isActive(element) && !always ? '' : labelOf(element, sender.name);
    return sayOfPage('page.named', runner.view.settings, message, name);
  }

  #announce(sentence: Sentence, isText = false): void {
    const { element } = this.binding;
    // An input that has gone, or cannot be seen, has a note in a corner that speaks for it.
    const ifThere: Sentence = (late) => (element.isConnected && !isHidden(element) ? sentence(late) : '');
    this.#saysText = isText;
    if (element.isConnected) (this.#announcer ??= new Announcer()).announce(element, ifThere, !isText);
  }

  #speak(event: FieldEvent, before: string, wrote: boolean): void {
    const [{ element, runner }, message, { type }] = [this.binding, this.#text, event];
    const { shownRefusal, settings, focused } = runner.view;
    const part = type === 'select' && !settings.secret && selectedPart(this.binding);
    // A stopped submit uses a notice up, so that is said again.
    const isNew =
      message !== before || (shownRefusal && shownRefusal !== this.#refusal) || type === 'acknowledge';
    this.#refusal = shownRefusal;
    if (type === 'focus') this.#enteredAt = Date.now();

    if (type === 'focus' && this.#isDescribed()) this.#announcer?.silence();
    else if (message && (isNew || type === 'focus'))
      this.#announce(() => (isAlerted(message, element) ? '' : this.#named(message)));
    else if (wrote && !settings.secret && needsAnnouncing(this.binding, event))
      this.#announce(() => this.#named(element.value), true);
    else if (part) this.#announce(() => sayOfPage('page.named', settings, ...part), true);
    else if (!focused && (this.#saysText ? type === 'blur' : !message)) this.#announcer?.silence();
    else if (this.#saysText ? type.startsWith('edit.') : before && !message) this.#announcer?.cancel();
  }

  /** Says that a submit was stopped, and why, unless the user has just been brought here and hears that anyway. */
  sayStopped(): void {
    const why = this.#isDescribed() && Date.now() - this.#enteredAt < JUST_NOW ? '' : this.#text;
    const stopped = () =>
      sayOfPage('page.stopped', this.binding.runner.view.settings, this.#named(why)).trim();
    this.#announce((mayHaveSubmitted) => (mayHaveSubmitted ? this.#named(this.#text) : stopped()));
  }

  /** Takes the note and the live region out of the page, as when the input has gone. */
  clear(): void {
    this.#announcer?.silence();
    this.#note = void this.#note?.remove();
  }
}
