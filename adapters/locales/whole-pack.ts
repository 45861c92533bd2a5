import type { ENGLISH } from '../../src/messages/english/index.js';
import type { LanguagePack } from '../../src/messages/languages.js';
import type { Sentence } from '../../src/messages/phrase.js';

/** A pack that leaves nothing to English. A new sentence does not compile until every such pack has it. */
export interface WholePack extends LanguagePack {
  readonly messages: { readonly [Key in keyof typeof ENGLISH]: Sentence };
}
