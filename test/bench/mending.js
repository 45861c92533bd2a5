import { seeded } from '../seeded.js';
import { KEEPING_TYPED, TASKS } from './contestants.js';
import { inFreshPage, printTable } from './measure.js';
import { focusNewInput, scriptsOf } from './peers.js';

const ENTRIES = 100;
const PLAIN = 'export const mount = () => {};';

/** The keys around each one, on the main keyboard and on the numeric keypad. */
const NEIGHBOURS = {
  ...{ 1: '2q40', 2: '13qw5', 3: '24we6.', 4: '35er17', 5: '46rt28', 6: '57ty+9' },
  ...{ 7: '68yu4', 8: '79ui/5', 9: '80io*-', 0: '9-op.1', '.': ',/l03' },
};

const digits = (random, count) => Array.from({ length: count }, () => random(10)).join('');
const CLEAN = {
  number: (random) =>
    `${1 + random(9)}${digits(random, random(5))}${random(2) ? `.${digits(random, 1)}${1 + random(9)}` : ''}`,
  mask: (random) => `${2 + random(8)}${digits(random, 9)}`,
};

/** The keys before a slip, and the slip: a neighbouring or a doubled key, with up to two keys more. */
function slipIn(clean, random) {
  const at = random(clean.length);
  const near = NEIGHBOURS[clean[at]];
  const [before, slip] = random(3) ? [at, near[random(near.length)]] : [at + 1, clean[at]];
  return { clean, before: clean.slice(0, before), wrong: slip + clean.slice(at + 1, at + 1 + random(3)) };
}

/** Half the time, the finger that slips also strikes a letter. */
function strayIn(clean, random) {
  const { before, wrong } = slipIn(clean, random);
  return { clean, before, wrong: random(2) ? wrong : wrong[0] + 'qwertyuiop'[random(10)] + wrong.slice(1) };
}

/** What someone reads in a text: all but the group marks, the literals and the filler that stand where they belong. */
const READ = {
  number: (text) => text.replace(/^-?\d{1,3}(,\d{3})+(?!\d)/, (grouped) => grouped.replaceAll(',', '')),
  mask: (text) =>
    text.startsWith('(')
      ? [...text].filter((each, at) => each !== '_' && each !== '(###) ###-####'[at]).join('')
      : text,
};

const backspaces = (count) => Array(count).fill('Backspace');

/** Each makes its own kind of slip, and gives the keys that mend it and finish the entry. */
const TYPISTS = {
  'by reflex': {
    slip: slipIn,
    mend: ({ clean, before, wrong }) => [...backspaces(wrong.length), ...clean.slice(before.length)],
  },
  'after one look': {
    slip: strayIn,
    mend({ clean }, seen) {
      let right = 0;
      while (right < seen.length && seen[right] === clean[right]) right++;
      return [...backspaces(seen.length - right), ...clean.slice(right)];
    },
  },
};

async function resultOf(page, entry, { mend }, read) {
  // Some contestants move the caret in a later frame.
  const press = async (keys) => {
    for (const key of keys) await page.keyboard.press(key, { delay: 20 });
  };
  await focusNewInput(page);
  await press(entry.before + entry.wrong);
  await press(mend(entry, read(await page.inputValue('input'))));
  await page.focus('button');
  await page.waitForTimeout(50);
  const shown = (await page.inputValue('input')).replace(/[(),_ ]|(?<=.)-/g, '');
  if (await page.evaluate(() => document.body.textContent.replace('Other', '').trim())) return 'told';
  return shown && Number(shown) === Number(entry.clean) ? 'right' : 'wrong';
}

/** Types entries with a slip that is mended, and sees whether they end as the clean entry would. */
export async function compareMending(browser, server, { only }) {
  for (const [how, typist] of Object.entries(TYPISTS))
    for (const title of ['number', 'mask']) {
      const random = seeded(1);
      const entries = Array.from({ length: ENTRIES }, () => CLEAN[title](random)).map((clean) =>
        typist.slip(clean, random),
      );
      const contestants = {
        'plain input': PLAIN,
        keepTyped: KEEPING_TYPED[title],
        ...TASKS[title].contestants,
      };
      const rows = [];
      for (const { name, script } of await scriptsOf({ contestants }, only)) {
        const counts = { right: 0, told: 0, wrong: 0 };
        await inFreshPage(browser, server, script, async ({ page }) => {
          for (const entry of entries) counts[await resultOf(page, entry, typist, READ[title])]++;
        });
        rows.push([name, ...Object.values(counts)]);
      }
      printTable(
        `${title}: ${ENTRIES} slips mended ${how}`,
        ['', 'right', 'with a message', 'wrong or unfinished, unsaid'],
        rows,
      );
    }
}
