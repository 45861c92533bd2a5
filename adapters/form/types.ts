import type { Observable } from 'rxjs';
import type { FieldError } from '../../src/messages/say.js';
import type { Inspect } from '../field/runner.js';

export type FormState = 'ready' | 'committing' | 'waiting' | 'invalid' | 'submitted';

/** Fields by name. Their order is the order in which errors are reported. */
export type Fields = Readonly<Record<string, { getSnapshot(): { readonly value: unknown } }>>;

/** The values of a form's fields, by name. */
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

/** The options of `createForm`. */
export interface FormOptions<F extends Fields> {
  /** The fields by name. Their order is the order in which errors are reported. */
  readonly fields: F;
  /**
   * Rules across fields. It sees valid drafts in place of values, and gives messages by field name or one for
   * the whole form. They appear in the form's snapshot, and not in the fields' own.
   */
  readonly validate?: ((values: FormValues<F>) => Complaints<F>) | undefined;
  /** Names the form in an inspector. */
  readonly id?: string | undefined;
  /** An XState inspection observer, such as an inspector's `inspect`. */
  readonly inspect?: Inspect | undefined;
  /** Receives what `validate` or a subscriber throws. The default is `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** All that there is to know of a form at one moment. */
export interface FormSnapshot<F extends Fields> {
  /** The state of the latest submit. It is `ready` again once anything changes. */
  readonly state: FormState;
  /** The committed values. */
  readonly values: FormValues<F>;
  /** No field and no rule has an error. */
  readonly valid: boolean;
  /** A field has a draft, or a value other than its first. */
  readonly dirty: boolean;
  /** The errors by field name. */
  readonly errors: { readonly [Name in keyof F]?: FieldError };
  /** The error of a rule that names no field. */
  readonly error: FieldError | null;
}

/** The values, or the first field at fault and its error. */
export type SubmitResult<F extends Fields> =
  | { readonly ok: true; readonly values: FormValues<F> }
  /** `field` is the first one at fault, or `null` if the fault is the whole form's. */
  | { readonly ok: false; readonly field: (keyof F & string) | null; readonly error: FieldError };

/** A group of fields that are checked and submitted together. */
export interface Form<F extends Fields> {
  /** The fields that it was given. */
  readonly fields: F;
  /** Each new snapshot. */
  readonly snapshot$: Observable<FormSnapshot<F>>;
  /** The committed values. */
  readonly values$: Observable<FormValues<F>>;
  /** Whether no field and no rule has an error. */
  readonly valid$: Observable<boolean>;
  /** Whether a field has a draft, or a value other than its first. */
  readonly dirty$: Observable<boolean>;
  /** The form's whole state. */
  getSnapshot(): FormSnapshot<F>;
  /**
   * Commits every valid draft, those under `PERSIST` too, retries failed saves, waits for saves in flight, and
   * gives the values or the first problem. It fails once for a discard or a serious adjustment. It never
   * rejects.
   */
  submit(): Promise<SubmitResult<F>>;
  /** Restores the first values. Any that are given become the new first values. */
  reset(values?: Partial<FormValues<F>>): void;
  /** Lets go of the fields, which live on. */
  dispose(): void;
}
