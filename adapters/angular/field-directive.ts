import {
  ChangeDetectorRef,
  computed,
  Directive,
  ElementRef,
  forwardRef,
  inject,
  InjectionToken,
  PLATFORM_ID,
  Renderer2,
  signal,
  type OnDestroy,
  type OnInit,
  type Signal,
} from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { defaultFormat } from '../../src/formats/default.js';
import type { Format } from '../../src/formats/format.js';
import { ComponentField, type ComponentOptions } from '../component/component-field.js';
import type { TextElement } from '../dom/page/binding.js';
import type { Field } from '../field/field.js';
import { isMarker, markerFor } from '../field/marker.js';
import type { FieldSnapshot } from '../field/runner.js';
import { ControlLink } from './control-link.js';

/**
 * A field's options and those of `attach`. The value is the form control's, and the default policy is
 * `'COMMIT'`.
 */
export interface FieldDirectiveOptions<T> extends Omit<
  ComponentOptions<NoInfer<T>>,
  'format' | 'value' | 'defaultValue' | 'echoTimeout'
> {
  /** Converts between value and text. A strict template takes the type of the other options from it. */
  readonly format?: Format<T> | undefined;
  /** An empty element in which to show messages. */
  readonly message?: HTMLElement | null | undefined;
}

/** How many inputs an application has rendered on a server without knowing their names. */
const UNNAMED = new InjectionToken('fieldwright', { factory: () => ({ count: 0 }) });

/** Makes an input a field, and the value accessor and validator of its form control: `<input [fieldwright]="options">`. */
@Directive({
  selector: 'input[fieldwright], textarea[fieldwright]',
  exportAs: 'fieldwright',
  standalone: true,
  inputs: [{ name: 'options', alias: 'fieldwright' }],
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => FieldDirective), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => FieldDirective), multi: true },
  ],
})
export class FieldDirective<T = string> implements ControlValueAccessor, Validator, OnInit, OnDestroy {
  readonly #element = inject<ElementRef<TextElement>>(ElementRef).nativeElement;
  readonly #renderer = inject(Renderer2);
  readonly #view = inject(ChangeDetectorRef);
  readonly #unnamed = inject(UNNAMED);
  readonly #inBrowser = inject(PLATFORM_ID) !== 'server';
  // A control is first validated during a render, which may have shown its status already.
  readonly #link = new ControlLink(() => queueMicrotask(() => this.#view.markForCheck()));
  readonly #latest = signal<FieldSnapshot<T> | undefined>(undefined);
  #made: ComponentField<T> | undefined;
  #id: string | undefined;

  /** The field's state, as a signal. Reach it in a template with `#amount="fieldwright"`. */
  readonly snapshot: Signal<FieldSnapshot<T>> = computed(() => this.#latest() ?? this.field.getSnapshot());

  /**
   * The `[fieldwright]` input. It is a setter, since it has to run before a form directive writes the first
   * value.
   */
  set options(given: FieldDirectiveOptions<T> | '' | null | undefined) {
    const { message = null, policy = 'COMMIT', onChange, ...rest } = given || {};
    const options: ComponentOptions<T> = {
      ...rest,
      policy,
      onChange: (value) => {
        this.#link.give(value);
        onChange?.(value);
      },
    };
    (this.#made ??= this.#make(options)).update(options);
    if (this.#inBrowser) this.#made.setMessage(message);
  }

  /** The field itself. */
  get field(): Field<T> {
    return this.#component.field;
  }

  /** Enters a value for the user, as a calendar does. It replaces any draft, and is judged and saved like one. */
  choose(value: T | null): void {
    this.#component.choose(value);
  }

  /** A template may ask for the field above the input, before there are any options. */
  get #component(): ComponentField<T> {
    return (this.#made ??= this.#make({}));
  }

  #make(options: ComponentOptions<T>): ComponentField<T> {
    const component = new ComponentField(options, {
      defaultFormat,
      holdsValue: true,
      left: () => this.#touch(),
      passes: () => this.#link.flush(),
      // `ngSubmit` is emitted for an invalid form too, so a stopped submit must not reach it.
      takesOver: () => (this.#touch(), false),
    });
    let shown = component.field.getSnapshot();
    component.runner.watch(() => {
      const snapshot = component.field.getSnapshot();
      if (snapshot === shown) return;
      this.#latest.set((shown = snapshot));
      this.#link.follow(snapshot);
      this.#view.markForCheck();
      this.#writeOnServer();
    });
    return component;
  }

  #touch(): void {
    this.#link.touch();
    this.#view.markForCheck();
  }

  #writeOnServer(): void {
    if (this.#inBrowser) return;
    const { view } = this.#component.runner;
    this.#renderer.setProperty(this.#element, 'value', view.draft.text);
    const [name, dirname] = [this.#element.getAttribute('name'), this.#element.getAttribute('dirname')];
    if (dirname && !isMarker(dirname)) return;
    // A bound name may be written after this.
    const marker = markerFor(view, name ? { name } : { id: (this.#id ??= String(++this.#unnamed.count)) });
    if (marker) this.#renderer.setAttribute(this.#element, 'dirname', marker);
    else this.#renderer.removeAttribute(this.#element, 'dirname');
  }

  ngOnInit(): void {
    if (this.#inBrowser) this.#component.setInput(this.#element);
    this.#writeOnServer();
  }

  ngOnDestroy(): void {
    this.#component.setInput(null);
  }

  writeValue(value: unknown): void {
    this.#link.receive(value, (how) => this.#component.value.write(value, how));
  }

  registerOnChange(listener: (value: T | null) => void): void {
    this.#link.connect(listener as (value: unknown) => void);
  }

  registerOnTouched(listener: () => void): void {
    this.#link.onTouched = listener;
  }

  registerOnValidatorChange(listener: () => void): void {
    this.#link.onVerdict = listener;
  }

  setDisabledState(disabled: boolean): void {
    this.#renderer.setProperty(this.#element, 'disabled', disabled);
  }

  validate(control: AbstractControl<unknown>): ValidationErrors | null {
    return this.#link.validate(control, this.field.getSnapshot());
  }
}
