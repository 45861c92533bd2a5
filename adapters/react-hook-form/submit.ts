import type { Control } from 'react-hook-form';
import { sameValue } from '../../src/field/guard.js';
import { FORMS } from '../../src/messages/english/forms.js';
import { phrase } from '../../src/messages/phrase.js';
import { word } from '../../src/messages/say.js';
import { memberOf, noticeObstacle } from '../submit/member.js';
import { Submit, type Route } from '../submit/submit.js';
import { beginsSubmit, checksOf, hearForm, valueIn } from './control.js';
import type { Objection } from './objection.js';

/** `handleSubmit` validates in promises, and each field's validation waits for the end of the submit. */
function routeOf(objections: readonly Objection<unknown>[]): Route {
  const members = objections.map((objection) => {
    const [{ runner, isMounted }, own] = [objection, memberOf(objection.runner)];
    // Nobody could mend the invalid value of a field that has unmounted.
    const obstacle = isMounted ? own.obstacle : noticeObstacle.bind(null, runner.notices);
    return { ...own, runner, obstacle, answer: objection.beginSubmit(), copied: runner.view.verdict.value };
  });
  const end: Route['end'] = (stoppers) => {
    for (const { answer, copied, runner } of members) {
      const { settings, value } = runner.view;
      // `handleSubmit` took its copy of the values before a save corrected this one.
      const objects = !sameValue(settings, value, copied) || stoppers?.some(([it]) => it.runner === runner);
      if (!stoppers) answer(word(phrase(FORMS, 'form.reset'), settings));
      else answer(objects ? runner.notices.current?.error.message : undefined);
    }
  };
  // An autosave is started by `watch`, so that has to hear of a value again.
  const place = () => objections.find(({ isMounted }) => isMounted)?.place();
  return { members: () => members, end, retry: (at = place()) => at?.onChange(valueIn(at.control, at.name)) };
}

/** What the form's own `submit` event was stopped for a moment ago, if the field still says so. */
const handedBy = ({ handed, runner }: Objection<unknown>) =>
  [runner.notices.current, runner.view.verdict].some((said) => said?.error?.message === handed) ? handed : '';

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
    const handed = all.map(handedBy);
    if (handed.some(Boolean)) all.forEach((each, at) => each.beginSubmit()(handed[at] || undefined));
    else (latest = new Submit()).start(routeOf(all));
  });
}
