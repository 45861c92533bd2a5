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
import { fillIn, show, theInput } from '../support/person';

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
