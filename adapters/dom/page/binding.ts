import type { Subscription } from 'rxjs';
import type { EditPhase, EditPhaseEvent } from '../../../machines/edit-phase.js';
import type { FieldView } from '../../../machines/field-context.js';
import type { Field } from '../../field/field.js';
import type { FieldRunner, Place } from '../../field/runner.js';
import type { AttachOptions, Control, Host, TextElement } from './options.js';
import type { TextBox } from './text-box.js';

export type { AttachOptions, TextElement };

/** One element and one field, as the streams see them. */
export interface Binding {
  readonly element: TextElement;
  readonly field: Field<unknown>;
  readonly runner: FieldRunner<unknown>;
  readonly options: AttachOptions;
  readonly host: Host;
  readonly box: TextBox;
  /** What sends the field's entry in a form: the element, its hidden input or its host. */
  readonly sender: Control;
  /** What a form's reset restores. */
  readonly firstValue: unknown;
  /** The window or the shadow root whose listeners serve the element. */
  readonly root: EventTarget | undefined;
  /** Ends when the element is detached. */
  readonly lifetime: Subscription;
  /** The latest commit when the form was last read for sending, until a server's markup answers. */
  sent?: FieldView['committed'] | undefined;
  /** The value behind each text of the datalist that `attachSuggestions` has filled. */
  suggested?: ReadonlyMap<string, unknown> | undefined;
  /** Whether a combo box has a suggestion for the keys so far, so that a refusal of them is nothing to tell. */
  findsSuggestion?: (() => boolean) | undefined;
  /** Whether a composition or a drag is under way, which `signal` drives. */
  readonly editPhase: EditPhase;
  signal(type: EditPhaseEvent['type']): void;
  /** Passes one of the element's events to its streams. */
  hear(event: Event): void;
  readonly presenter: { sayStopped(): void; showNote(): void; clear(): void };
  readonly place: Place & { reaches(root: Node, button?: Element): boolean };
  /** Looks again at where the element is and at what the page has made of it, and draws the field. */
  refresh(): void;
}

/** Each attached element's binding. */
export const bindings = new WeakMap<EventTarget, Binding>();

/** The binding behind each control that a form lists in an element's place. */
export const proxyControls = new WeakMap<EventTarget, Binding>();
