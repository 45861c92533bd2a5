// A speech-dispatcher output module that makes no sound. It takes as long over a text as a fast voice would, and
// reports on a socket what it began and how far it got. Orca's own log has what was queued, but not what was cut off.
// It is copied into the desktop's home folder, so it can import only Node's own modules.
import { connect } from 'node:net';
import { createInterface } from 'node:readline';

const MS_PER_CHARACTER = 25;
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const [socket, sentinel] = process.argv.slice(2);
const listener = connect(socket);
const report = (event) => listener.write(`${JSON.stringify(event)}\n`);
const reply = (...lines) => process.stdout.write(`${lines.join('\n')}\n`);
const input = createInterface({ input: process.stdin })[Symbol.asyncIterator]();

async function nextLine() {
  const { value, done } = await input.next();
  return done ? process.exit() : value;
}

/** A command's data ends at a lone dot, and a line of it that starts with a dot has another put in front. */
async function receive(invitation) {
  reply(invitation);
  const lines = [];
  for (let line; (line = await nextLine()) !== '.';) lines.push(line.replace(/^\./, ''));
  return lines.join('\n');
}

const withoutMarkup = (ssml) =>
  ssml
    .replace(/<[^>]*>/g, '')
    .replace(/&(lt|gt|amp|quot|apos);/g, (_, name) => ENTITIES[name])
    .replace(/\s+/g, ' ')
    .trim();

/** Ends the utterance under way, if there is one. */
let finish;

async function speak(toText = (data) => data) {
  const text = toText(await receive('202 OK RECEIVING MESSAGE'));
  reply('200 OK SPEAKING', '701 BEGIN');
  report({ type: 'begin', text });
  // The barrier's sentinel takes no time, so it holds nothing up.
  const timer = setTimeout(() => finish(false), text.includes(sentinel) ? 0 : text.length * MS_PER_CHARACTER);
  finish = (cutOff) => {
    finish = undefined;
    clearTimeout(timer);
    report({ type: 'end', text, cutOff });
    reply(cutOff ? '703 STOP' : '702 END');
  };
}

const COMMANDS = {
  INIT: () => reply('299-Silent', '299 OK LOADED SUCCESSFULLY'),
  async AUDIO() {
    // The server first offers to play the sound itself, for which it would need a sound card.
    const isOffer = (await receive('207 OK RECEIVING AUDIO SETTINGS')).includes('=server');
    reply(...(isOffer ? ['300-There is no sound', '300 MODULE ERROR'] : ['203 OK AUDIO INITIALIZED']));
  },
  LOGLEVEL: () => receive('207 OK RECEIVING LOGLEVEL SETTINGS').then(() => reply('203 OK LOGLEVEL SET')),
  SET: () => receive('203 OK RECEIVING SETTINGS').then(() => reply('203 OK SETTINGS RECEIVED')),
  LIST: () => reply('200-Silent\ten\tnone', '200 OK VOICE LIST SENT'),
  SPEAK: () => speak(withoutMarkup),
  CHAR: speak,
  KEY: speak,
  SOUND_ICON: speak,
  STOP: () => finish?.(true),
  PAUSE: () => finish?.(true),
  QUIT() {
    reply('210 OK QUIT');
    process.exit();
  },
};

for (;;) {
  const [command] = (await nextLine()).split(' ');
  if (command in COMMANDS) await COMMANDS[command]();
  else reply('300 ERR UNKNOWN COMMAND');
}
