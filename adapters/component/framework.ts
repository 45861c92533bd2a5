import type { Host } from '../dom/attach.js';
import type { Obstacle } from '../submit/member.js';
import type { ControlledValue } from './controlled-value.js';
import type { DefaultFormat } from './external-value.js';

/** What differs between the frameworks and form libraries that a field lives in. */
export interface Framework {
  /** A component that always has a format gives none, which keeps the number engine out of a mask's bundle. */
  readonly defaultFormat: DefaultFormat | undefined;
  /** The render that made the field may be thrown away, so nobody hears of it before an `update` or an element. */
  readonly speculative?: boolean;
  /** The values come by `write` and not in the options, and a form's reset is ignored as for a controlled field. */
  readonly holdsValue?: boolean;
  /** The input is keyed by its first text, so one that is not attached is rendered afresh with each new text. */
  readonly remounts?: boolean;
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

/** Whether the application holds what the field shows, so that a submit can go on. */
function beforeSubmit<T>(controlled: ControlledValue<T>, framework: Framework): true | Promise<boolean> {
  framework.passes?.();
  if (controlled.needsRender) framework.flush?.();
  controlled.needsRender = false;
  const { runner, options, echoes } = controlled;
  const { value } = runner.view;
  const agrees = () => controlled.holds(value);
  const isLate = framework.flush && options.current.onChange && echoes.pending && !agrees();
  return isLate ? echoes.ended().then(agrees) : true;
}

/** A component's part in what its form does: submitting and resetting. */
export const hostFor = <T>(controlled: ControlledValue<T>, framework: Framework): Host => ({
  holdsValue: true,
  reset: () => void (framework.holdsValue || controlled.reset()),
  settle: () => beforeSubmit(controlled, framework),
  takesOver: (obstacle) => !!framework.takesOver?.(obstacle),
  left: () => framework.left?.(),
});
