import { userEvent } from '@testing-library/user-event';
import { BehaviorSubject } from 'rxjs';
import { expect, it, vi } from 'vitest';
import { integerField } from '../manual/swing/integer-field.js';
import { fiveDigits } from '../manual/swing/five-digits.js';
import { okWhileValid } from '../manual/swing/ok-while-valid.js';
import { verifier } from '../manual/swing/verify-age.js';
import { templateMenu } from '../manual/swing/menu-of-templates.js';
import { consolePrompt } from '../manual/swing/console-prompt.js';
import { selectedIndex } from '../manual/swing/index-in-a-list.js';
import { editableCell } from '../manual/swing/editable-cell.js';
import { button, click, showSample, textOf } from '../support/page';
import { fillIn, paste, show, theInput, typeOver } from '../support/person';

function dialog() {
  show('<input><p></p><button>OK</button><button>Cancel</button>');
  const [ok, cancel] = document.querySelectorAll('button');
  return { input: theInput(), message: document.querySelector('p')!, ok, cancel, save: vi.fn() };
}

it('an integer field', async () => {
  const { input, message } = dialog();
  integerField(input, message);
  await fillIn(input, '1234');
  expect(input.value).toBe('1,234');
});

it('five digits', async () => {
  const { input, message } = dialog();
  fiveDigits(input, message);
  await userEvent.type(input, '123456');
  expect([input.value, message.textContent]).toEqual(['12,345', 'Use at most five digits.']);
});

it('OK while valid', async () => {
  const { input, message, ok, save } = dialog();
  okWhileValid(input, message, ok, save);
  expect(ok.disabled).toBe(true);
  await fillIn(input, '4');
  await userEvent.click(ok);
  await expect.poll(() => save.mock.calls).toEqual([[4]]);
});

it('a verifier', async () => {
  const { input, message, ok, cancel, save } = dialog();
  verifier(input, message, ok, cancel, save);
  await fillIn(input, '45');
  await userEvent.click(ok);
  await expect.poll(() => save.mock.calls).toEqual([[45]]);
  await fillIn(input, '50');
  await userEvent.click(cancel);
  expect(input.value).toBe('45');
});

it('a menu of templates', async () => {
  const menu = show('<select><option>apple</option><option>pear</option></select><input>');
  templateMenu(theInput(), menu);
  await userEvent.type(theInput(), '3', { initialSelectionStart: 6 });
  await userEvent.selectOptions(menu, 'pear');
  expect(theInput().value).toBe('pear(3)');
});

it('a console', async () => {
  const area = show('<textarea></textarea>') as HTMLTextAreaElement;
  consolePrompt(area, (command: string) => command.toUpperCase());
  await userEvent.type(area, 'hi{Enter}');
  expect(area.value).toBe('$ hi\nHI\n$ ');
});

it('a selected index', async () => {
  const { input, message } = dialog();
  const [items, shown] = [new BehaviorSubject(['a', 'b', 'c']), vi.fn()];
  selectedIndex(input, message, items, shown);
  await fillIn(input, '2');
  items.next(['a', 'b']);
  expect([input.value, shown.mock.lastCall]).toEqual(['1', [['a', 'b'], 1]]);
});

it('an editable cell', async () => {
  const cell = show('<div></div><p></p>');
  editableCell(cell, document.querySelector('p'), 'Stock', 5);
  cell.focus();
  await userEvent.keyboard('{F2}1200{Enter}');
  await expect.poll(() => cell.textContent).toBe('1,200');
});

it('integers', async () => {
  const { integer, fiveDigits } = await import('../manual/swing/integers');
  expect(typeOver(integer, '-1234\n').value).toBe(-1234);
  expect(typeOver(integer, '1.5\t')).toMatchObject({ value: -1234, text: '1.5', valid: false });
  expect(paste(fiveDigits, '54,321').value).toBe(54321);
});

it('a page whose OK button follows validity', async () => {
  await showSample('swing/ok-button');
  await import('../manual/swing/ok-button.js');
  await fillIn(theInput(), '4');
  await click('OK');
  await expect.poll(() => textOf('output')).toBe('Saved 4.');
  await fillIn(theInput(), '40');
  expect(button('OK').disabled).toBe(true);
});

it('a page whose verifier lets Cancel through', async () => {
  await showSample('swing/verifier');
  await import('../manual/swing/verifier.js');
  await userEvent.type(theInput(), '0');
  await click('OK');
  expect([theInput().value, textOf('output')]).toEqual(['300', '']);
  await click('Cancel');
  expect(theInput().value).toBe('30');
});

it('a page whose menu changes the template', async () => {
  await showSample('swing/template-menu');
  await import('../manual/swing/template-menu.js');
  await userEvent.type(theInput(), '3x', { initialSelectionStart: 6 });
  await userEvent.selectOptions(document.querySelector('select')!, 'banana');
  expect(theInput().value).toBe('banana(3)');
});

it('a page whose index follows its list', async () => {
  await showSample('swing/selected-index');
  await import('../manual/swing/selected-index.js');
  await fillIn(theInput(), '2');
  expect(textOf('output')).toBe('A B [C]');
  for (let left = 3; left; left--) await click('Remove');
  expect(theInput().value).toBe('-1');
  await click('Add');
  expect([theInput().value, textOf('output')]).toEqual(['0', '[New]']);
});

it('a table whose cell gives up an edit at Escape', async () => {
  await showSample('swing/cell-editor');
  await import('../manual/swing/cell-editor.js');
  document.querySelector('td')!.focus();
  await userEvent.keyboard('{F2}-2500{Enter}');
  await expect.poll(() => textOf('td')).toBe('-2,500');
  await userEvent.keyboard('{F2}7{Escape}');
  expect(textOf('td')).toBe('-2,500');
});
