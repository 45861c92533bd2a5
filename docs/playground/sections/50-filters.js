import {
  allowCharacters,
  appendOnly,
  couldBecome,
  eachLine,
  ipv4,
  lockEntered,
  maxLength,
  protectTemplate,
} from 'fieldwright';
import { card } from '../card.js';

const PROMPT = '>>> ';
const address = ipv4();

function answerCommands({ field, input }) {
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    const command = lockEntered(field, '\n');
    lockEntered(field, `${command.toUpperCase()}\n${PROMPT}`);
    input.scrollTop = input.scrollHeight;
  });
}

function findUnfinished(text) {
  const index = text.split('\n').findIndex((line) => line.trim() && !address.parse(line).ok);
  return index >= 0 && `Finish line ${index + 1}, as in ${address.example}.`;
}

export default {
  title: 'Filters and protected text',
  intro: 'Keys, paste, drop, cut, composition and autofill all go through the same rules.',
  cards: [
    card({
      title: 'Six-digit code',
      hint: 'A length limit plus digits only. Try a letter, or a seventh digit.',
      attributes: { inputmode: 'numeric' },
      options: { filters: [allowCharacters(/\d/, { reason: 'Use digits only.' }), maxLength(6)] },
    }),
    card({
      title: 'Fruit order',
      hint: 'A template. Only the insides of the brackets can change, even with all selected.',
      options: { protect: protectTemplate('apple({}) pear({})'), value: 'apple(3) pear(2)' },
    }),
    card({
      title: 'Console',
      hint: 'Enter locks the line, and the page shouts it back.',
      rows: 5,
      options: { protect: appendOnly({ prompt: PROMPT }), policy: 'PERSIST' },
      extras: answerCommands,
    }),
    card({
      title: 'Allowed hosts',
      hint: 'One IP address a line. Ctrl+Enter commits.',
      rows: 5,
      options: {
        filters: [eachLine(couldBecome(address))],
        validate: findUnfinished,
        value: '10.0.0.1\n192.168.0.1',
      },
    }),
  ],
};
