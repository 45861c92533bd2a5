import type { Observable } from 'rxjs';
import type { FormState } from '../../machines/form.js';
import type { FieldError } from '../../src/messages/say.js';
import type { Inspect } from '../field/runner.js';

/** Fields by name. Their order is the order in which errors are reported. */
export type Fields = Readonly<Record<string, { getSnapshot(): { readonly value: unknown } }>>;

export type FormValues<F extends Fields> = {
  readonly [Name in keyof F]: ReturnType<F[Name]['getSnapshot']>['value'];
};

/** What rules across fields give: messages by field name, one message for the whole form, or nothing. */
export type Complaints<F> =
  | { readonly [Name in keyof F]?: string | null | undefined | false }
  | string
  | null
  | undefined
  | false
  | void;

export interface FormOptions<F extends Fields> {
  readonly fields: F;
  /** Rules across fields. It gives messages by field name, or one message for the whole form. */
  readonly validate?: ((values: FormValues<F>) => Complaints<F>) | undefined;
  readonly id?: string | undefined;
  readonly inspect?: Inspect | undefined;
  /** Receives what `validate` or a subscriber throws. The default is `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

export interface FormSnapshot<F extends Fields> {
  readonly state: FormState;
  readonly values: FormValues<F>;
  readonly valid: boolean;
  /** A field has a draft, or a value other than its first. */
  readonly dirty: boolean;
  readonly errors: { readonly [Name in keyof F]?: FieldError };
  /** The error of a rule that names no field. */
  readonly error: FieldError | null;
}

export type SubmitResult<F extends Fields> =
  | { readonly ok: true; readonly values: FormValues<F> }
  /** `field` is the first one at fault, or `null` if the fault is the whole form's. */
  | { readonly ok: false; readonly field: (keyof F & string) | null; readonly error: FieldError };

export interface Form<F extends Fields> {
  readonly fields: F;
  readonly snapshot$: Observable<FormSnapshot<F>>;
  readonly values$: Observable<FormValues<F>>;
  readonly valid$: Observable<boolean>;
  readonly dirty$: Observable<boolean>;
  getSnapshot(): FormSnapshot<F>;
  /** Commits every valid draft, waits for saves, and gives the values or the first problem. It never rejects. */
  submit(): Promise<SubmitResult<F>>;
  /** Restores the first values. Any that are given become the new first values. */
  reset(values?: Partial<FormValues<F>>): void;
  /** Lets go of the fields, which live on. */
  dispose(): void;
}
