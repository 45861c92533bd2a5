import { Subscription } from 'rxjs';
import { createActor, type Actor } from 'xstate';
import type { FieldEvent } from '../../machines/field-context.js';
import { editPhaseMachine, type EditPhase, type EditPhaseEvent } from '../../machines/edit-phase.js';
import { readPlain } from '../../src/field/verdict.js';
import { runnerOf, type Field } from '../field/field.js';
import { mark, unmark } from '../field/marker.js';
import type { FieldRunner } from '../field/runner.js';
import { bindings, proxyControls, type Binding } from './page/binding.js';
import { firstText, leftBehind } from './first-text.js';
import { changeForm, changeRoot } from './listeners/index.js';
import { InputPlace } from './absence/place.js';
import { guardInvalid } from './forms/submit.js';
import type { AttachOptions, Control, Host, TextElement } from './page/options.js';
import { missedEdit } from './streams/catch-up.js';
import { EventsByType } from './streams/events-by-type.js';
import { fieldEvents } from './streams/index.js';
import { markupOf, environmentFor } from './environment.js';
import { isActive, windowOf } from './page/tree.js';
import { Display } from './display/display.js';
import { TextBox } from './page/text-box.js';

/**
 * Joins the two halves of the route. The element's events go through the streams to the field, and each of the
 * field's snapshots goes through the display to the element. The streams are built at the element's first event.
 */
export class LiveBinding implements Binding {
  readonly runner: FieldRunner<unknown>;
  readonly box: TextBox;
  readonly place: InputPlace;
  readonly lifetime = new Subscription();
  root: EventTarget | undefined;
  readonly #display: Display;
  #window: EventTarget | undefined;
  #form: HTMLFormElement | undefined;
  #events: EventsByType | undefined;
  #editPhase: Actor<typeof editPhaseMachine> | undefined;
  /** The first value, and the `value` attribute that it goes with. */
  #first: unknown;
  #firstText: string;

  constructor(
    readonly element: TextElement,
    readonly field: Field<unknown>,
    public options: AttachOptions,
    readonly host: Host,
  ) {
    this.runner = runnerOf(field);
    // A field whose input had gone can speak for itself again.
    if (this.runner.place instanceof InputPlace) this.runner.place.forget();
    this.runner.place = this.place = new InputPlace(this);
    this.box = new TextBox(element);
    this.#display = new Display(this);
    this.#firstText = element.defaultValue;
    this.#first = this.runner.view.value;
    bindings.set(element, this);
    unmark(element);
    if (host.control) proxyControls.set(host.control, this);
    // These reach an element that has been moved out of the shared listeners' way.
    element.addEventListener('focus', this);
    if (options.wheel) element.addEventListener('wheel', this, { passive: false });

    this.#readEnvironment();
    for (const event of firstText(this)) {
      this.runner.send(event);
      if (event.type === 'setValue') this.#first = event.value;
    }
    this.runner.watch(this.#onFieldEvent, true);
    this.#render();
    if (this.runner.state !== 'idle' || this.runner.notices.current) this.place.review();
    if (isActive(element)) this.#wake();
    else if (!element.isConnected) void Promise.resolve().then(() => this.refresh());
  }

  readonly #onFieldEvent = (event: FieldEvent | undefined): void => {
    if (!event) return this.detach();
    if (event.type === 'reset') [this.#first, this.#firstText] = [event.value, this.element.defaultValue];
    if (this.lifetime.closed) return;
    this.#display.draw(event);
  };

  #wake(): EventsByType {
    const events = (this.#events = new EventsByType());
    this.#display.attributes.watch();
    this.lifetime.add(
      fieldEvents(this, events.on).subscribe((event) => {
        this.runner.send(event);
        if (event.type === 'blur') this.host.left?.();
      }),
    );
    return events;
  }

  hear(event: Event): void {
    if (!this.#events) this.refresh();
    (this.#events ?? this.#wake()).next(event);
    if (event.type === 'invalid') guardInvalid(this, event);
  }

  /** The element's own listener. */
  handleEvent(event: Event): void {
    const { root } = this;
    if (event.type === 'focus') this.#follow();
    if (event.type === 'wheel' || this.root !== root) this.hear(event);
  }

  get editPhase(): EditPhase {
    return this.#editPhase?.getSnapshot().value ?? 'still';
  }

  signal(type: EditPhaseEvent['type']): void {
    (this.#editPhase ??= createActor(editPhaseMachine).start()).send({ type });
  }

  get presenter() {
    return this.#display.presenter;
  }

  get sender(): Control {
    return this.host.control ?? this.#display.mirror ?? this.element;
  }

  get firstValue(): unknown {
    const { defaultValue } = this.element;
    const rendered =
      defaultValue === this.#firstText ? undefined : readPlain(defaultValue, this.runner.view.settings);
    return rendered === undefined ? this.#first : rendered;
  }

  /** Listens where the element is now: in which window, in which tree and in which form. */
  #follow(element: TextElement | null = this.element): void {
    const tree = element?.getRootNode();
    const page = (element && windowOf(element)) ?? undefined;
    // An input that is in no tree yet will most likely go into its window's document.
    const root = tree === element || tree === element?.ownerDocument ? (page ?? tree) : tree;
    this.root = changeRoot(this.root, root);
    this.#window = changeRoot(this.#window, page);
    this.#form = changeForm(this.#form, (element && (this.host.control ?? element).form) ?? undefined);
  }

  #readEnvironment(): void {
    const display = this.#display;
    display.attributes.noticeWrites();
    display.markup = markupOf(this, display);
    const environment = environmentFor(this, display);
    if (environment) this.runner.setEnvironment(environment);
  }

  #render(): void {
    this.#follow();
    this.#display.applyOptions();
    if (this.#display.mirror) proxyControls.set(this.#display.mirror, this);
  }

  refresh(): void {
    if (this.lifetime.closed) return;
    this.#readEnvironment();
    this.#render();
  }

  update(options: AttachOptions): void {
    if (this.lifetime.closed) return;
    this.options = options;
    if (options.wheel) this.element.addEventListener('wheel', this, { passive: false });
    else this.element.removeEventListener('wheel', this);
    this.refresh();
  }

  /** Leaves the element as it was found, but for a marker, and then leaves the field, whose policy decides about any draft. */
  detach(): void {
    const { element, runner, host } = this;
    if (this.lifetime.closed) return;
    this.lifetime.unsubscribe();
    runner.unwatch(this.#onFieldEvent);
    bindings.delete(element);
    if (host.control) proxyControls.delete(host.control);
    for (const type of ['focus', 'wheel']) element.removeEventListener(type, this);
    this.#follow(null);
    this.#display.clear();

    if (runner.view.focused) {
      for (const event of missedEdit(this)) runner.send(event);
      runner.send({ type: 'blur' });
    }
    mark(element, runner.view);
    if (this.box.isCurrent) leftBehind.set(element, element.value);
    const { environment } = runner.settings;
    if (environment?.filters && !runner.disposed)
      runner.setEnvironment({ ...environment, filters: undefined });
    this.place.detach(this);
  }
}
