import { normalise } from 'fieldwright';
import { expect, it } from 'vitest';

it.each([
  ['１２３ー４５６７', '123-4567'],
  ['ー５', '-5'],
  ['ｰ', '-'],
  ['ＡＢーｃ', 'AB-c'],
  ['コーヒー', 'コーヒー'],
  ['ｺｰﾋｰ', 'ｺｰﾋｰ'],
  ['すごーーい', 'すごーーい'],
  ['タワー１ー２', 'タワー1-2'],
  ['٤٠٪', '40%'],
])('normalises %s to %s', (text, normal) => expect(normalise(text)).toBe(normal));
