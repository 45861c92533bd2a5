import type { Control } from 'react-hook-form';
import { FORMS } from '../../src/messages/english/forms.js';
import { phrase } from '../../src/messages/phrase.js';
import { word } from '../../src/messages/say.js';
import { memberOf, noticeObstacle, plainValue } from '../submit/member.js';
import { Submit } from '../submit/submit.js';
import { beginsSubmit, checksOf, hearForm, valueIn } from './control.js';
import type { Objection } from './objection.js';

// The route of `handleSubmit`, which validates in promises. Each field's validation waits for the end of the submit.

function start(submit: Submit, objections: readonly Objection<unknown>[]): void {
  const members = objections.map(({ runner, isMounted }, at) => {
    const own = memberOf(runner);
    // Nobody could mend the invalid value of a field that has unmounted.
    const obstacle: typeof own.obstacle = isMounted
      ? own.obstacle
      : (by) => noticeObstacle(runner.notices, by);
    return { ...own, runner, obstacle, answer: objections[at]!.beginSubmit(), copied: plainValue(own) };
  });
  submit.start({
    members: () => members,
    end(stoppers) {
      for (const member of members) {
        const { answer, copied, runner } = member;
        // `handleSubmit` took its copy of the values before a save corrected this one.
        const objects = stoppers?.some(([each]) => each === member) || plainValue(member) !== copied;
        if (!stoppers) answer(word(phrase(FORMS, 'form.reset'), runner.view.settings));
        else answer(objects ? runner.notices.current?.error.message : undefined);
      }
    },
    // An autosave is started by `watch`, so that has to hear of a value again.
    retry() {
      const place = objections.find(({ isMounted }) => isMounted)?.place();
      place?.onChange(valueIn(place.control, place.name));
    },
  });
}

const guarded = /* @__PURE__ */ new WeakSet<Control>();

/** Has each `handleSubmit` of a form run one submit over all of its fields. */
export function guardSubmits(control: Control): void {
  if (guarded.has(control)) return;
  guarded.add(control);
  let latest: Submit | undefined;
  hearForm(control, (news) => {
    if (!beginsSubmit(news)) return;
    const all = ([...checksOf(control)] as Objection<unknown>[]).filter((each) => !each.place().disabled);
    // One that is waiting has a `handleSubmit` of its own to answer.
    if (latest?.state !== 'waiting') latest?.cancel();
    // The form's `submit` event has been stopped a moment ago, and that stop is this one.
    const handed = all.map((each) => each.handedMessage);
    if (handed.some(Boolean)) all.forEach((each, at) => each.beginSubmit()(handed[at]));
    else start((latest = new Submit()), all);
  });
}
