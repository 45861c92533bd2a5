import { expect, it } from 'vitest';
import { findExamples } from '../../site/examples/find.js';
import { clicks } from './example-steps.js';
import { useReader } from './reader.js';

// A red border alone does not say what to mend, so each example has to show its fields' errors as text.

const reader = useReader();

/** These show what a field does when it has no message element. */
const WITHOUT_A_MESSAGE = ['messages/note', 'messages/toast'];
const ids = findExamples()
  .map(({ id }) => id)
  .filter((id) => !WITHOUT_A_MESSAGE.includes(id));

/** Material marks no error until a control is touched, and the other's message is at first that of a rejected key. */
const ONLY_AFTER_ENTER = ['frameworks/angular-material/payment', 'filters/lines'];

/** How to reach an input that is not there at first. */
const OPENERS = {
  'frameworks/ant-design/payment': clicks('Open the modal'),
  'frameworks/ag-grid/payment': ({ page }) => page.getByText('$100.00').dblclick(),
  'swing/cell-editor': ({ page }) => page.locator('td').first().press('F2'),
};

/** Whether an input that is marked invalid has its error on show, below its top and before any input under it. */
function showsError(input) {
  if (!input.isConnected || input.ariaInvalid !== 'true') return true;
  const roots = [document, input.getRootNode()];
  const all = (selector) => roots.flatMap((root) => [...root.querySelectorAll(selector)]);
  const topOf = (element) => element.getBoundingClientRect().top;
  const { top, bottom } = input.getBoundingClientRect();
  const next = Math.min(
    ...all('input:not([type=hidden])')
      .map(topOf)
      .filter((each) => each >= bottom),
  );
  const error = input.validationMessage || input.getRootNode().host?.validationMessage;
  const isShown = (element) =>
    !element.children.length &&
    element.textContent.includes(error) &&
    element.getBoundingClientRect().width > 1 &&
    (element.closest('[data-fieldwright-note]') || (topOf(element) >= top && topOf(element) < next));
  return (!!error && all('*').some(isShown)) || `${input.value}: ${error}`;
}

it.each(ids)('%s lets an entry begin, and shows each error as text under its input', async (id) => {
  await reader.opensExample(id);
  await OPENERS[id]?.(reader);
  const inputs = await reader.page.locator(':is(input, textarea)[data-state]').elementHandles();
  for (const input of inputs.slice(0, 4)) {
    const [first] = (await input.inputValue()).match(/[\p{L}\d]/u) ?? [];
    if (!first || !(await input.isVisible())) continue;
    await input.focus();
    await reader.presses('ControlOrMeta+a');
    await reader.types(first);
    expect(await input.getAttribute('aria-invalid')).not.toBe('true');
  }
  for (const input of inputs.slice(0, 4))
    for (const enter of [() => reader.types('99999999'), () => reader.pastes('31/31/?')]) {
      if (!(await input.isVisible())) continue;
      await input.focus();
      await reader.presses('ControlOrMeta+a');
      await enter();
      if (!ONLY_AFTER_ENTER.includes(id)) await expect.poll(() => input.evaluate(showsError)).toBe(true);
      await reader.presses('Enter');
      await expect.poll(() => input.evaluate(showsError)).toBe(true);
    }
});
