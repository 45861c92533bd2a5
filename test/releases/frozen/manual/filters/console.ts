import { appendOnly, createField, lockEntered } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const area = document.querySelector('textarea')!;
const shell = createField({
  protect: appendOnly({ prompt: '$ ' }),
  policy: 'PERSIST',
});
attach(area, shell);

area.onkeydown = (event) => {
  if (event.key !== 'Enter' || event.isComposing) return;
  event.preventDefault();
  const command = lockEntered(shell, '\n');
  lockEntered(shell, `${command.length}\n$ `);
  area.scrollTop = area.scrollHeight;
};

export { area, shell };
