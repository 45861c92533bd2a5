import type { FieldContext, FieldEvent } from '../../../machines/field-context.js';
import { discard } from '../../../machines/field-updates.js';
import { dueAdjustment, noticeOf } from '../../../src/field/message.js';
import { PAGE } from '../../../src/messages/english/page.js';
import { phrase } from '../../../src/messages/phrase.js';
import { word } from '../../../src/messages/say.js';
import { acknowledge, saveEnded, seriousNoticeOf, type Obstacle } from '../../field/gate.js';
import { report } from '../../field/notices.js';
import type { FieldRunner } from '../../field/runner.js';
import { isUsedUp, recordStop, stoppedThisPress, type Cause } from '../../field/stops.js';
import type { Binding } from '../page/binding.js';
import { changeForm, changeRoot } from '../listeners.js';
import type { Host } from '../page/options.js';
import { gestureIn } from '../page/person.js';
import { ancestorsOf, isHidden, renderedIn, windowOf } from '../page/tree.js';
import { Announcer } from '../presenter/announcer.js';
import { Note } from '../presenter/note.js';
import { labelOf } from '../page/label.js';
import { pendingIn, type Pending } from './registry.js';

// A tab, a virtual row or a cell editor takes an input away, and with it the place for its message and its turn at the
// gate. This stands in for it. It holds the page and the field weakly, so that it keeps nothing alive but its own words.

/** How long a note that can stop no submit stays at least, in milliseconds. */
const READING_TIME = 10_000;

/** What there is to tell, in words that need no field. */
interface Words {
  /** The discard, the adjustment or the draft. */
  readonly about: object;
  readonly message: string;
  readonly note: string;
  readonly dismiss: string;
  /** What is said when it stops a submit. */
  readonly stopped: string;
  readonly stops: boolean;
}

const hasNews = (context: FieldContext): boolean =>
  context.edited || !!(context.run ?? context.saving ?? context.discardNotice ?? dueAdjustment(context));

/** An entry that never became the value is lost with its input, whatever the policy. */
const asIfGone = (context: FieldContext): FieldContext => (context.edited ? discard(context) : context);

const byRunner = new WeakMap<object, PendingNotice>();
const hosts = new WeakMap<object, Host>();

class PendingNotice implements Pending {
  readonly #runner: WeakRef<FieldRunner<unknown>>;
  readonly #document: Document;
  readonly #form: WeakRef<HTMLFormElement> | undefined;
  readonly #ancestors: readonly WeakRef<Node>[];
  readonly #label: string;
  readonly #sizes: ResizeObserver | undefined;
  readonly #announcer: Announcer;
  #binding: WeakRef<Binding> | undefined;
  #words: Words | undefined;
  #note: Note | undefined;
  #shownAt = 0;
  /** What the person has dismissed, and the draft that `onNotice` has heard of. */
  #dismissed: object | undefined;
  #reported: object | undefined;

  constructor(binding: Binding) {
    const { element, runner, host, sender } = binding;
    const { form } = host.control ?? element;
    const view = windowOf(element) ?? undefined;
    this.#runner = new WeakRef(runner);
    this.#binding = new WeakRef(binding);
    this.#document = element.ownerDocument;
    this.#announcer = new Announcer(this.#document);
    this.#form = form ? new WeakRef(form) : undefined;
    this.#ancestors = ancestorsOf(element).map((node) => new WeakRef(node));
    this.#label = labelOf(element, sender.name);
    // Hiding an input or removing it takes its size away.
    this.#sizes = view?.ResizeObserver && new view.ResizeObserver(() => this.#update());
    this.#sizes?.observe(element);
    changeRoot(undefined, view);
    changeForm(undefined, form ?? undefined);
    pendingIn(this.#document).add(this);
    byRunner.set(runner, this);
    hosts.set(runner, host);
    runner.watch(this.#onFieldEvent);
    this.#update();
  }

  readonly #onFieldEvent = (event: FieldEvent | undefined): void => {
    // Asking whether an input is hidden makes the browser work out its styles, and one that takes keys is not.
    const isTyping = event?.type.startsWith('edit.') && !this.#note && this.#runner.deref()?.context.focused;
    if (!event) this.withdraw();
    else if (!isTyping || this.isGone) this.#update();
  };

  get #element(): HTMLElement | undefined {
    return this.#binding?.deref()?.element;
  }

  get isGone(): boolean {
    return !this.#element?.isConnected;
  }

  /** An input that stays in the page is the page's again. A component's may only be staying for a transition. */
  detach({ element, host }: Binding): void {
    this.#binding = undefined;
    this.#sizes?.disconnect();
    // An input that is only being moved is attached again before this.
    queueMicrotask(() => (element.isConnected && !host.holdsValue ? this.withdraw() : this.#update()));
  }

  #wordsFor(context: FieldContext): Words | undefined {
    const told = asIfGone(context);
    const about = context.edited ? context.draft : (told.discardNotice ?? dueAdjustment(told));
    if (!about || about === this.#dismissed) return undefined;
    const [message, name] = [noticeOf(told), this.#label];
    const say = (key: keyof typeof PAGE, text = message) =>
      word(phrase(PAGE, key, { name, message: text }), context.settings);
    const note = name ? say('page.named') : message;
    const stops = !!seriousNoticeOf(told) && about !== context.acknowledged;
    return { about, message, note, dismiss: say('page.dismiss'), stopped: say('page.stopped', note), stops };
  }

  /** Takes what the field has to say now, and shows it if the input cannot. */
  #update(isAskedFor = false): void {
    if (!pendingIn(this.#document).has(this)) return;
    const context = this.#runner.deref()?.context;
    if (context && !hasNews(context)) return this.withdraw();
    const element = this.isGone ? undefined : this.#element;
    // While the person is in the field it lives, and a key has no need of these words.
    if (element && context?.focused && !isHidden(element)) return this.#show(undefined);
    if (context) this.#words = this.#wordsFor(context);
    if (element)
      return this.#show(this.#isOutOfSight(element, context!, isAskedFor) ? this.#words : undefined);

    // A removed input's field keeps focus until its blur, which may yet commit the draft or report a discard itself.
    if (context?.edited && !context.focused && this.#words && this.#reported !== context.draft) {
      this.#reported = context.draft;
      const { reason, text } = asIfGone(context).discardNotice!;
      report(context, { reason, text, message: this.#words.message });
    }
    const words = this.#words;
    // One that has stopped an earlier submit has been read, and its input may be going because the next went through.
    const isRead =
      !this.#note &&
      !!words &&
      words.about === context?.acknowledged &&
      !stoppedThisPress(words.about, gestureIn(this.#document.defaultView));
    if ((!words || isRead) && !context?.saving) this.withdraw();
    else this.#show(words);
  }

  /** An input in a tab that is hidden keeps its draft, and so has only its error to tell. A closed dialog tells nothing unasked. */
  #isOutOfSight(element: HTMLElement, context: FieldContext, isAskedFor: boolean): boolean {
    if (!isHidden(element) || (context.edited && !context.verdict.error)) return false;
    const layer = renderedIn(element, 'dialog,[popover]');
    return isAskedFor || !!this.#note || !layer || !isHidden(layer);
  }

  #show(words: Words | undefined): void {
    if (words?.note === this.#note?.text) return;
    this.#note?.remove();
    this.#shownAt = Date.now();
    this.#note = words && Note.docked(this.#near, words, () => this.#dismiss());
    if (words) this.#announcer.announce(this.#near, () => words.note, true);
    else this.#announcer.silence();
  }

  /** What is left of the page around the input. */
  get #near(): Element {
    const layers = this.#ancestors.flatMap((node) => node.deref() ?? []);
    const near = layers.find((node) => node.isConnected && node.nodeType === 1) as Element | undefined;
    return near ?? this.#document.documentElement;
  }

  sayStopped(): void {
    const words = this.#note && this.#words;
    if (words)
      this.#announcer.announce(
        this.#near,
        (mayHaveSubmitted) => words[mayHaveSubmitted ? 'note' : 'stopped'],
        true,
      );
  }

  #dismiss(): void {
    this.#dismissed = this.#words?.about;
    const runner = this.#runner.deref();
    // Escape ends a message in the same way, but would take a draft too.
    if (runner && !runner.context.edited) runner.send({ type: 'revert' });
    else if (this.isGone) this.withdraw();
    else this.#update();
  }

  /** Shows the note of an input that is in the page but cannot be seen. */
  reveal(): void {
    this.#dismissed = undefined;
    this.#update(true);
  }

  wasIn(root: Node): boolean {
    return this.#form?.deref() === root || this.#ancestors.some((node) => node.deref() === root);
  }

  obstacle(cause: Cause): Obstacle | null {
    this.#update();
    if (this.#runner.deref()?.state === 'committing') return { kind: 'saving' };
    const words = pendingIn(this.#document).has(this) ? this.#words : undefined;
    if (!words || !(words.stops || stoppedThisPress(words.about, cause)) || isUsedUp(words.about, cause))
      return null;
    return { kind: 'notice', error: { code: 'custom', message: words.message } };
  }

  stop(cause: Cause): boolean {
    const [runner, obstacle] = [this.#runner.deref(), this.obstacle(cause)];
    const takesOver = !!runner && !!obstacle && !!hosts.get(runner)?.takesOver?.(obstacle);
    // A note that is made anew is announced anew, and is back if the page had cleared it away.
    this.#show(undefined);
    this.#show(this.#words);
    if (runner) acknowledge(runner, cause);
    recordStop(this.#words!.about, cause);
    return takesOver;
  }

  saveEnded(): Promise<true> {
    return saveEnded(this.#runner.deref()!);
  }

  expire(): void {
    if (!this.isGone || !this.#note || Date.now() - this.#shownAt < READING_TIME) return;
    const hasLostItsForm = this.#form && !this.#form.deref()?.isConnected;
    if (hasLostItsForm || !this.obstacle(null)) this.withdraw();
  }

  withdraw(): void {
    if (!pendingIn(this.#document).delete(this)) return;
    const runner = this.#runner.deref();
    runner?.unwatch(this.#onFieldEvent);
    if (runner) byRunner.delete(runner);
    this.#note?.remove();
    this.#announcer.silence();
    this.#sizes?.disconnect();
    changeRoot(this.#document.defaultView ?? undefined, undefined);
    changeForm(this.#form?.deref(), undefined);
  }
}

export const pendingNoticeOf = (runner: object): PendingNotice | undefined => byRunner.get(runner);

/** Makes ready for an input's going, as soon as its field has anything that would be lost with it. */
export function keepNotice(binding: Binding): void {
  const { runner, element } = binding;
  if (hasNews(runner.context) && !byRunner.has(runner) && element.isConnected) new PendingNotice(binding);
}
