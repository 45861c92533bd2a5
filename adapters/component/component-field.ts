import type { InspectionEvent } from 'xstate';
import { draftOf, editableDraft, type FieldContext, type FieldEvent } from '../../machines/field-context.js';
import type { Notice } from '../../src/field/notice.js';
import { adoptValue, type Configuration } from '../../src/field/settings.js';
import { judgeDraft } from '../../src/field/verdict.js';
import { logError } from '../../src/messages/mistakes.js';
import { same } from '../../src/values/order.js';
import { connect, type AttachOptions, type Connection, type TextElement } from '../dom/attach.js';
import { createField, runnerOf, type Field } from '../field/field.js';
import type { Obstacle } from '../field/gate.js';
import type { FieldRunner } from '../field/runner.js';
import { wrongValueError } from '../field/wrong-value.js';
import { Echoes } from './echoes.js';
import { readOffer, sameOffer, type Offer } from './offer.js';
import {
  attachOptionsOf,
  changesBetween,
  configurationOf,
  sameOptions,
  type ComponentOptions,
} from './options.js';

export type { ComponentOptions } from './options.js';

/** What differs between the frameworks and form libraries that a field lives in. */
export interface Framework {
  /** The render that made the field may be thrown away, so nobody hears of it before an `update` or an element. */
  readonly speculative?: boolean;
  /** The values come by `take` and not in the options, and a form's reset is ignored as for a controlled field. */
  readonly holdsValue?: boolean;
  /** Renders now, since a submit handler would see the last render's state. A submit then waits for a late parent. */
  flush?(): void;
  /** Told why a submit is being stopped. `true` lets the event reach a form library that will refuse it itself. */
  takesOver?(obstacle: Obstacle): boolean;
  /** Nothing of any field's stops the present submit. */
  passes?(): void;
  /** The person has left the field, and the policy has been applied. */
  left?(): void;
  /** The field has no input any more. */
  gone?(): void;
}

/** `receive` goes under a draft, `setValue` replaces it, and `reset` also clears the message and the history. */
export type Taking = 'receive' | 'setValue' | 'reset';

/**
 * A field that lives in a component, whose options are made anew at each render. It holds no resource while it has
 * no element, so it is never disposed: a save that began as the component went away still finishes.
 */
export class ComponentField<T> {
  readonly field: Field<T>;
  readonly runner: FieldRunner<T>;
  /** The latest options. Callbacks are read from here, and `update` passes on the rest. */
  options: ComponentOptions<T>;
  readonly #framework: Framework;
  #configuration: Configuration<T>;
  /** The application's latest value. */
  #offer: Offer<T>;
  /** The field's value before the present event. */
  #known: Pick<FieldContext<T>, 'value' | 'fault'>;
  /** The event with which a value of the application's was last shown. */
  #taken: FieldEvent<T> | undefined;
  /** `onChange` has been called since the last render. */
  #unrendered = false;
  /** What a speculative field has to tell once it is in use. */
  #untold: (() => void)[] | undefined;
  readonly #echoes = new Echoes<T | null>(
    () => this.options.echoTimeout ?? 1000,
    () =>
      this.options.value === undefined
        ? this.#echoes.forget()
        : this.take(this.options.value, 'receive', true),
  );
  #input: TextElement | null = null;
  #message: HTMLElement | null = null;
  #connection: Connection | undefined;

  constructor(options: ComponentOptions<T>, framework: Framework = {}) {
    const { id, inspect, format, value = options.defaultValue } = options;
    this.options = options;
    this.#framework = framework;
    this.#untold = framework.speculative ? [] : undefined;
    this.#configuration = this.#configurationOf(options);
    this.#offer = readOffer(value, format);
    const observe = (event: InspectionEvent) =>
      this.#tell(() => (typeof inspect === 'function' ? inspect(event) : inspect?.next?.(event)));
    this.field = createField<T>({
      ...this.#configuration,
      id,
      inspect: inspect && observe,
      value: this.#offer.value,
    });
    this.runner = runnerOf(this.field);
    if (this.#offer.mistake) {
      this.#onError(this.#offer.mistake);
      this.#show('reset');
    }
    this.#known = this.runner.context;
    this.runner.watch((event) => this.#onEvent(event));
  }

  #tell(news: () => void): void {
    if (this.#untold) this.#untold.push(news);
    else news();
  }

  #begin(): void {
    const untold = this.#untold;
    this.#untold = undefined;
    untold?.forEach((news) => news());
  }

  readonly #onError = (error: unknown): void => this.#tell(() => (this.options.onError ?? logError)(error));
  readonly #onNotice = (notice: Notice): void => this.#tell(() => this.options.onNotice?.(notice));
  readonly #onCommit: Configuration<T>['onCommit'] = (value, call) => this.options.onCommit?.(value, call);

  /** A new callback is no reason to judge the draft again, so the field is given ones that stay. */
  #configurationOf(options: ComponentOptions<T>): Configuration<T> {
    return {
      ...configurationOf(options),
      onError: this.#onError,
      onNotice: typeof options.onNotice === 'function' ? this.#onNotice : undefined,
      onCommit: options.onCommit && this.#onCommit,
    };
  }

  #same(a: T | null, b: T | null | undefined): boolean {
    return same(this.runner.context.settings.format, a, b);
  }

  #onEvent(event: FieldEvent<T> | undefined): void {
    const { value, fault } = this.runner.context;
    // An emptied field replaces a wrong value too, though both are `null` here.
    const isNew = !this.#same(value, this.#known.value) || (this.#known.fault && !fault);
    this.#known = { value, fault };
    if (!isNew || event === this.#taken || event?.type === 'receive') return;
    if (this.options.value !== undefined) this.#echoes.expect(value);
    else this.#offer = { raw: value, value };
    this.#unrendered = true;
    this.options.onChange?.(value);
  }

  #show(type: Taking, corrects = false): void {
    const { value, mistake } = this.#offer;
    const { settings } = this.runner.context;
    const fault = mistake ? wrongValueError(settings) : undefined;
    this.runner.send(
      (this.#taken = {
        type,
        value,
        ...(fault && { fault }),
        ...(corrects && { adjusts: 'corrected' as const }),
      }),
    );
  }

  /** Notes the application's value, and reports one of the wrong kind once. */
  #note(raw: unknown): void {
    const { format } = this.runner.context.settings;
    const before = this.#offer;
    this.#offer = readOffer(raw, format);
    if (this.#offer.mistake && !sameOffer(format, this.#offer, before)) this.#onError(this.#offer.mistake);
  }

  /** Shows a value of the application's, of any kind, with no call of `onChange`. One that `corrects` an entry is told of. */
  take(raw: unknown, how: Taking = 'receive', corrects = false): void {
    this.#note(raw);
    const { value, mistake } = this.#offer;
    const { context } = this.runner;
    const isShown = !mistake === !context.fault && this.#same(value, context.value);
    if (how !== 'receive' || !isShown) this.#show(how, corrects);
    this.#echoes.forget();
  }

  /** Enters a value for the person, as a calendar does. It replaces any draft, and is judged and saved like one. */
  readonly choose = (chosen: T | null): void => {
    const { context } = this.runner;
    const value = adoptValue(context.settings.format, chosen, 'value');
    const draft = draftOf(value, context.settings, true);
    const { parsed, doubt } = judgeDraft(draft, context.settings);
    // Text that leaves out part of a value, such as the century, cannot carry it.
    if (context.settings.protect || doubt || !this.#same(value, parsed)) return this.field.setValue(value);
    this.field.replace(0, editableDraft(context).text.length, value === null ? '' : draft.text);
    this.field.commit();
  };

  /** Takes the options of a new render. */
  update(options: ComponentOptions<T>): void {
    this.options = options;
    this.#unrendered = false;
    this.#begin();
    const unsuited = this.#configure(this.#configurationOf(options));
    if (unsuited) this.take(options.value === undefined ? unsuited.raw : options.value);
    else if (options.value !== undefined) this.#follow(options.value);
    this.#connection?.update(this.#attachOptions());
  }

  /** Gives the value that the field held, if it has to be taken again because it or the new format is of another kind. */
  #configure(next: Configuration<T>): Offer<T> | undefined {
    const before = this.#configuration;
    if (sameOptions(before, next)) return undefined;
    const held =
      next.format === before.format ? undefined : readOffer(this.runner.context.value, next.format);
    const wrong = this.#offer;
    if (held?.mistake) this.take(null, 'reset');
    this.field.configure(changesBetween(before, next));
    this.#configuration = next;
    if (held?.mistake) return held;
    return held && wrong.mistake && !readOffer(wrong.raw, next.format).mistake ? wrong : undefined;
  }

  #follow(raw: unknown): void {
    if (Object.is(raw, this.#offer.raw)) return;
    const { format } = this.runner.context.settings;
    const offer = readOffer(raw, format);
    const isEcho = (awaited: T | null) => !offer.mistake && this.#same(awaited, offer.value);
    if (sameOffer(format, offer, this.#offer) || this.#echoes.hear(isEcho)) this.#offer = offer;
    // A parent that answers a change with nothing is emptying its form, and one that gives another value is correcting it.
    else this.take(raw, 'receive', this.#echoes.pending && offer.value !== null);
  }

  /** A form's reset. React 19 resets a form after each action, which must not undo what the action saved. */
  #reset(): void {
    if (this.options.value !== undefined || this.#framework.holdsValue) return;
    const before = this.runner.context.value;
    this.take(this.options.defaultValue, 'reset');
    if (!this.#same(before, this.#offer.value)) this.options.onChange?.(this.#offer.value);
  }

  /** Whether the application holds what the field shows, so that a submit can go on. */
  #settle(): boolean | Promise<boolean> {
    this.#framework.passes?.();
    if (this.#unrendered) this.#framework.flush?.();
    this.#unrendered = false;
    const { value, fault } = this.runner.context;
    const agrees = () => !this.#offer.mistake && this.#same(value, this.#offer.value);
    const isLate = this.#framework.flush && this.options.onChange && this.#echoes.pending && !agrees();
    return isLate ? this.#echoes.ended().then(agrees) : !fault;
  }

  #attachOptions(): AttachOptions {
    return { ...attachOptionsOf(this.options), message: this.#message };
  }

  /** `null` lets go of the element, and the policy decides what becomes of a draft. */
  readonly setInput = (input: TextElement | null): void => {
    if (input === this.#input) return;
    this.#begin();
    this.#input = input;
    this.#connection?.detach();
    this.#connection = undefined;
    if (!input) return this.#framework.gone?.();
    this.#connection = connect(input, this.field, this.#attachOptions(), {
      holdsValue: true,
      reset: () => this.#reset(),
      settle: () => this.#settle(),
      takesOver: (obstacle) => !!this.#framework.takesOver?.(obstacle),
      left: () => this.#framework.left?.(),
    });
  };

  readonly setMessage = (message: HTMLElement | null): void => {
    this.#message = message;
    this.#connection?.update(this.#attachOptions());
  };
}
