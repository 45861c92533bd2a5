import { filter, Observable } from 'rxjs';
import { saveFailed } from '../../../machines/field-updates.js';
import { heed, obstacleOf, prepare, type Obstacle } from '../../field/gate.js';
import type { Binding } from '../binding.js';
import { giving, nextTask, switching, type Given } from '../streams/operators.js';
import { isDisabled, ofForm } from '../tree.js';
import { membersOf, missedBy, type Addressed, type FormStream } from './members.js';

type Submitter = HTMLButtonElement | null | undefined;

/** Whether an obstacle stops a submit that is made with this button. */
function stops(member: Binding, { kind }: Obstacle, form: HTMLFormElement, submitter: Submitter): boolean {
  if (kind === 'notice') return true;
  if (kind === 'saving' || member.element.readOnly || submitter?.hasAttribute('formnovalidate')) return false;
  if (!ofForm(form, 'noValidate')) return true;
  // With validation off, a draft may go only where it is sent in place of the old value.
  return kind === 'draft' && (!!member.host.holdsValue || !member.sender.name);
}

/** Takes the person to a field's error. The browser's bubble shows it, unless the page has chosen how errors look. */
function showError({ element, options, host }: Binding, form: HTMLFormElement): void {
  const showsItself = ofForm(form, 'noValidate') && (options.message || options.notes === false);
  if (showsItself || (host.control ?? element).reportValidity()) element.focus();
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Stops a submit, and shows why. Every notice has then had its one turn. */
function refuse(form: HTMLFormElement, event: Event, found: readonly (readonly [Binding, Obstacle])[]): void {
  const takenOver = found.map(([{ host }, obstacle]) => host.takesOver?.(obstacle)).every(Boolean);
  for (const [{ runner }] of found) heed(runner);
  if (takenOver) return event.preventDefault();
  stop(event);
  const [invalid] = found.find(([, { kind }]) => kind !== 'notice') ?? [];
  if (invalid) showError(invalid, form);
  else found[0]![0].element.scrollIntoView?.({ block: 'nearest' });
}

/** Resolves when a field's save has ended, one way or the other. */
const saveOf = ({ runner }: Binding) =>
  new Promise<boolean>((resolve) => {
    const check = () => {
      if (obstacleOf(runner)?.kind === 'saving') return;
      runner.unwatch(check);
      resolve(true);
    };
    runner.watch(check);
  });

/** Submits again when every answer is yes. That submit meets the gate afresh, with whatever was typed meanwhile. */
function submitLater(
  form: HTMLFormElement,
  submitter: Submitter,
  answers: readonly unknown[],
): Observable<Addressed> {
  const agreed = new Observable<boolean>((subscriber) => {
    void Promise.all(answers).then((given) => subscriber.next(given.every(Boolean)));
  });
  return agreed.pipe(
    switching((yes) => (yes ? nextTask() : undefined)),
    giving(() => {
      // Another submit would try a failed save again, for ever.
      const failed = membersOf(form).find(({ runner }) => saveFailed(runner.context));
      if (failed) showError(failed, form);
      else if (form.isConnected)
        ofForm(form, 'requestSubmit').call(form, submitter?.form === form ? submitter : undefined);
      return [];
    }),
  );
}

function* gate(form: HTMLFormElement, event: SubmitEvent): Given<Addressed> {
  const submitter = event.submitter as Submitter;
  const members = membersOf(form).filter(({ element }) => !isDisabled(element));
  for (const member of members) {
    yield* missedBy(member);
    prepare(member.runner);
  }
  const found = members.flatMap((member) => {
    const obstacle = obstacleOf(member.runner);
    return obstacle && stops(member, obstacle, form, submitter) ? [[member, obstacle] as const] : [];
  });
  if (found.length) return refuse(form, event, found);

  const saving = members.filter(({ runner }) => obstacleOf(runner)?.kind === 'saving');
  const answers = saving.length ? saving.map(saveOf) : members.map(({ host }) => host.settle?.() ?? true);
  if (answers.every((answer) => answer === true)) return;
  stop(event);
  const declined = members[answers.indexOf(false)];
  if (declined) showError(declined, form);
  else yield submitLater(form, submitter, answers);
}

/** A submit that is waiting gives way to a newer one, and is called off by a reset. */
export const submits: FormStream = (form, on) =>
  on<SubmitEvent>('submit', 'reset').pipe(
    switching((event) =>
      event.type === 'submit'
        ? new Observable<SubmitEvent>((subscriber) => subscriber.next(event)).pipe(
            giving(() => gate(form, event)),
          )
        : undefined,
    ),
  );

const isSubmitButton = (target: EventTarget): boolean =>
  /^(submit|image)$/.test((target as HTMLButtonElement).type);

/** Constraint validation comes between a button's click and the submit event, and must not judge a stale text. */
export const clicks: FormStream = (form, on) =>
  on('click').pipe(
    filter((event) => event.composedPath().some(isSubmitButton)),
    giving(function* () {
      for (const member of membersOf(form)) {
        member.refresh();
        yield* missedBy(member);
      }
    }),
  );
