import { createField, defineFilter, proposedEntry, rewrite } from 'fieldwright';

const closeBrackets = defineFilter((change) => {
  if (change.insert !== '(') return change;
  const inside = change.from + 1;
  return rewrite(change, {
    insert: '()',
    selection: { anchor: inside, head: inside },
  });
});

const noLeadingSpace = defineFilter((change) => (proposedEntry(change).startsWith(' ') ? null : change), {
  reason: 'Start with something other than a space.',
});

export const formula = createField({
  filters: [closeBrackets, noLeadingSpace],
});

export { closeBrackets, noLeadingSpace };
