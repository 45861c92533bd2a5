import { memberOf, type Member, type Obstacle } from '../../submit/member.js';
import type { Binding } from '../page/binding.js';
import { isActive, isDisabled, isHidden, ofForm, perPage } from '../page/tree.js';
import { isShownFor } from '../presenter/copies.js';
import { missedEdit } from '../streams/catch-up.js';
import { membersUnder } from './members.js';

/** What a submit in a page is about, and how much it validates. A notice stops it however little that is. */
export interface Scope {
  readonly root: Node & ParentNode;
  /** The marked button that it is made with. */
  readonly button?: Element;
  /** `off` is `novalidate`, and `skipped` a `formnovalidate` button. */
  readonly validation: 'on' | 'off' | 'skipped';
}

export interface PageMember extends Member {
  /** Whether the application will fail a stopped submit itself, and so has to hear its event. */
  takesOver?: ((obstacle: Obstacle) => boolean) | undefined;
  /** Takes the user to its error. `byBrowser` is a submit that constraint validation has stopped. */
  showError?(byBrowser: boolean): void;
  /** Ends the notice of an input that has gone. */
  dismiss?(): void;
}

/** Where members come from: the inputs of each copy of the library, and each input that has gone. */
export const sourcesIn = perPage('members', () => new Set<{ membersIn(scope: Scope): PageMember[] }>());

/** When the browser's bubble shows a field's error. It would cover a message that the page shows. */
export function bubbleFor({ element, options, host, runner }: Binding): 'now' | 'unlessShown' | 'never' {
  const { form } = host.control ?? element;
  const validates = form && !ofForm(form, 'noValidate');
  if (isHidden(element) || (!validates && (options.message || options.notes === false))) return 'never';
  if (options.message) return runner.view.discardNotice ? 'now' : 'never';
  return host.holdsValue || options.notes === false ? 'unlessShown' : 'now';
}

function counts(binding: Binding, { kind }: Obstacle, scope: Scope): boolean {
  const { element, host, sender, place, runner } = binding;
  if (isHidden(element) && !place.reaches(scope.root, scope.button)) return false;
  // A component's value of the wrong kind shows as an empty input, and its handler would send it all the same.
  if (kind === 'notice' || kind === 'save' || (host.holdsValue && runner.view.fault)) return true;
  if (element.readOnly || scope.validation === 'skipped') return false;
  if (scope.validation === 'on') return true;
  // With validation off, a draft may go only where it is sent in place of the old value.
  return kind === 'draft' && (!!host.holdsValue || !sender.name);
}

function inputMember(binding: Binding, scope: Scope): PageMember {
  const { element, runner, host } = binding;
  const own = memberOf(runner);
  return {
    ...own,
    commit(trigger, isFirstRound) {
      // A timer must not end a composition.
      if (trigger.by === 'user' || binding.editPhase === 'still')
        for (const event of missedEdit(binding)) runner.send(event);
      own.commit!(trigger, isFirstRound);
    },
    obstacle(trigger) {
      const obstacle = own.obstacle(trigger);
      return obstacle && counts(binding, obstacle, scope) ? obstacle : null;
    },
    confirm: () => host.settle?.() ?? true,
    takesOver: host.takesOver,
    showError(byBrowser) {
      const [bubble, report] = [bubbleFor(binding), () => (host.control ?? element).reportValidity()];
      element.focus();
      if (bubble === 'now' && !byBrowser) report();
      // A framework shows an error only when it next renders.
      if (bubble === 'unlessShown')
        setTimeout(() => isActive(element) && !isShownFor(element, runner.snapshot.message) && report());
    },
  };
}

export const INPUTS = {
  membersIn(scope: Scope): PageMember[] {
    const enabled = membersUnder(scope.root).filter(({ element }) => !isDisabled(element));
    return enabled.map((binding) => inputMember(binding, scope));
  },
};

export function submitMembers(scope: Scope): PageMember[] {
  const sources = sourcesIn(scope.root.ownerDocument ?? (scope.root as Document)).add(INPUTS);
  return [...sources].flatMap((each) => each.membersIn(scope));
}
