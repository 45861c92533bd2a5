import { draftOf, editableDraft } from '../../machines/field-context.js';
import { adoptValue, type Configuration } from '../../src/field/settings.js';
import { judgeDraft } from '../../src/field/verdict.js';
import type { Format } from '../../src/formats/format.js';
import type { TextElement } from '../dom/attach.js';
import { runnerOf, startField, type Field } from '../field/field.js';
import type { FieldRunner } from '../field/runner.js';
import { ControlledValue } from './controlled-value.js';
import { ElementRefs } from './element-refs.js';
import { readExternal, type ExternalValue } from './external-value.js';
import { hostFor, type Framework } from './framework.js';
import { LatestOptions } from './latest-options.js';
import { changesBetween, sameOptions, type ComponentOptions } from './options.js';

export type { ComponentOptions } from './options.js';

/**
 * A field that lives in a component, with its options, its value and its elements. It holds no resource while it has no
 * element, so it is never disposed: a save that began as the component went away still finishes.
 */
export class ComponentField<T> {
  readonly field: Field<T>;
  readonly runner: FieldRunner<T>;
  readonly options: LatestOptions<T>;
  readonly value: ControlledValue<T>;
  readonly #elements: ElementRefs<T>;
  readonly #framework: Framework;
  #configuration: Configuration<T>;

  constructor(given: ComponentOptions<T>, framework: Framework) {
    const { id, format, value = given.defaultValue } = given;
    const options = (this.options = new LatestOptions(given, framework.speculative));
    const first = readExternal(value, format, framework.defaultFormat);
    this.#framework = framework;
    this.#configuration = options.configuration;
    this.field = startField<T>({
      ...this.#configuration,
      format: format || (framework.defaultFormat!(first.value) as Format<T>),
      id,
      inspect: options.inspect,
      value: first.value,
    });
    this.runner = runnerOf(this.field);
    this.value = new ControlledValue(this.runner, options, first);
    this.#elements = new ElementRefs(this.field, options, hostFor(this.value, framework));
  }

  get input(): TextElement | null {
    return this.#elements.input;
  }

  /** Takes the options of a new render. */
  update(options: ComponentOptions<T>): void {
    this.options.current = options;
    this.value.needsRender = false;
    this.options.flush();
    const unsuited = this.#configure(this.options.configuration);
    if (unsuited) this.value.write(options.value === undefined ? unsuited.raw : options.value);
    else if (options.value !== undefined) this.value.follow(options.value);
    this.#elements.update();
  }

  /** Gives the value that the field held, if it has to be written again because it or the new format is of another kind. */
  #configure(next: Configuration<T>): ExternalValue<T> | undefined {
    const before = this.#configuration;
    if (sameOptions(before, next)) return undefined;
    const read = (raw: unknown) => readExternal(raw, next.format, this.#framework.defaultFormat);
    const held = next.format === before.format ? undefined : read(this.runner.view.value);
    const wrong = this.value.external;
    if (held?.mistake) this.value.write(null, 'reset');
    this.field.configure(changesBetween(before, next));
    this.#configuration = next;
    if (held?.mistake) return held;
    return held && wrong.mistake && !read(wrong.raw).mistake ? wrong : undefined;
  }

  /** Enters a value for the person, as a calendar does. It replaces any draft, and is judged and saved like one. */
  readonly choose = (chosen: T | null): void => {
    const { view } = this.runner;
    const value = adoptValue(view.settings.format, chosen, 'value');
    const draft = draftOf(value, view.settings, true);
    const { parsed, doubt } = judgeDraft(draft, view.settings);
    // Text that leaves out part of a value, such as the century, cannot carry it.
    if (view.settings.protect || doubt || !this.value.isSame(value, parsed))
      return this.field.setValue(value);
    this.field.replace(0, editableDraft(view).text.length, value === null ? '' : draft.text);
    this.field.commit();
  };

  readonly setInput = (input: TextElement | null): void => {
    if (input === this.#elements.input) return;
    this.options.flush();
    this.#elements.setInput(input);
    if (!input) this.#framework.gone?.();
  };

  readonly setMessage = (message: HTMLElement | null): void => this.#elements.setMessage(message);
}
