import { defineFilter, proposedEntry, rewrite } from 'fieldwright';

export const closeBrackets = defineFilter((change) => {
  if (change.insert !== '(') return change;
  const inside = change.from + 1;
  return rewrite(change, { insert: '()', selection: { anchor: inside, head: inside } });
});

export const noLeadingSpace = defineFilter(
  (change) => (proposedEntry(change).startsWith(' ') ? null : change),
  {
    reason: 'Start with something other than a space.',
  },
);
