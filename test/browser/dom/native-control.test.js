import { describe } from 'vitest';
import { applicationCases } from '../../engines/application-cases.js';
import { childInputCases } from '../../engines/child-input-cases.js';
import { earlyTextCases } from '../../engines/early-text-cases.js';
import { clipboardCases } from '../../engines/clipboard-cases.js';
import { elementCases } from '../../engines/element-cases.js';
import { ENGINES } from '../../engines/engines.js';
import { inputCases } from '../../engines/input-cases.js';
import { keepTypedCases } from '../../engines/keep-typed-cases.js';
import { mendingCases } from '../../engines/mending-cases.js';
import { usePage } from '../../engines/page.js';
import { partCases } from '../../engines/part-cases.js';
import { stopCases } from '../../engines/stop-cases.js';

const page = usePage(ENGINES.Chromium);

describe('an input', () => inputCases(page));
describe('the element', () => elementCases(page));
describe('mending', () => mendingCases(page));
describe('keepTyped', () => keepTypedCases(page));
describe('in an application', () => applicationCases(page));
describe('stops', () => stopCases(page));
describe('the element around an input', () => childInputCases(page));
describe('with no field attached', () => earlyTextCases(page));
describe('selecting parts', () => partCases(page));
describe('the clipboard and held keys', () => clipboardCases(page));
