import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { bundle } from '../../browser/serve.js';
import { isQuick } from '../../fuzzing.js';

// The quick mode runs no bundler.
it.skipIf(isQuick)(
  'every format refuses a text past its limit by every route, in a heap of 256 MB',
  async () => {
    const input = await bundle(`import './test/adapters/form/long-texts.js';`, {
      platform: 'node',
      ignoreAnnotations: true,
    });
    const { status, stdout } = spawnSync(process.execPath, ['--max-old-space-size=256', '-'], {
      input,
      encoding: 'utf8',
    });
    const lines = stdout.trim().split('\n');
    expect(status, lines.at(-1)).toBe(0);
    expect(lines.length).toBeGreaterThan(1000);
    expect(lines.filter((line) => !/: (tooLong|syntax)$/.test(line))).toEqual([]);
    expect(
      lines.filter((line) => /, (schema( of a form| with no script)?|paste|fill), .: (?!tooLong)/.test(line)),
    ).toEqual([]);
  },
);
