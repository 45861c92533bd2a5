import { sampleOf } from '../../../scripts/manual.js';

// A recipe with `keepTyped` switched off hides keys and discards entries, and its adapter has to stop a submit for that.

const OFF = '?without-keep-typed';

const switchOff = (code) =>
  code
    .replaceAll('keepTyped: true', "policy: 'COMMIT_OR_REVERT'")
    .replaceAll(' keep-typed', '')
    .replace(
      /<(Number|Date|Mask)Input/g,
      code.includes('<template>') ? '$& :keep-typed="false"' : '$& keepTyped={false}',
    );

/** The same stack, with the option off in its own script and in each sample that it imports. */
export const withoutKeepTyped = (stack) => ({
  ...stack,
  hidesKeys: true,
  script: switchOff(stack.script).replace(/(?<='docs\/[^']*\.md)/g, OFF),
});

/** A sample of a page, whose name may ask for the option to be off. */
export const sampleAt = (page, ...which) =>
  page.endsWith(OFF) ? switchOff(sampleOf(page.replace(OFF, ''), ...which)) : sampleOf(page, ...which);
