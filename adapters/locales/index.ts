export { addLanguages, type LanguagePack } from '../../src/messages/languages.js';
