import { appendOnly, createField, lockEntered } from 'fieldwright';
import { attach } from 'fieldwright/dom';

export function consolePrompt(area, answer) {
  const shell = createField({ protect: appendOnly({ prompt: '$ ' }), policy: 'PERSIST' });
  attach(area, shell);
  area.onkeydown = (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    lockEntered(shell, `${answer(lockEntered(shell, '\n'))}\n$ `);
    area.scrollTop = area.scrollHeight;
  };
}
