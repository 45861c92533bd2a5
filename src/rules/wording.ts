import { wordsOf } from '../formats/format.js';
import { inEnglish, type Words } from '../messages/phrase.js';
import type { Change, EditFilter } from '../text/change.js';

// A reason and a notice are strings to an application. Built-in ones bring their phrase, for the field's language.

export const reasonOf = ({ reason, phrase }: EditFilter): Words | undefined =>
  wordsOf({ ok: false, code: 'custom', message: reason, phrase });

export const noticeOn = ({ notice, phrase }: Change): Words | undefined =>
  wordsOf({ ok: false, code: 'custom', message: notice, phrase });

export function withNotice(change: Change, words: Words | undefined): Change {
  if (!words) return change;
  return { ...change, notice: inEnglish(words), ...(typeof words === 'object' && { phrase: words }) };
}
