import { phone } from 'fieldwright/phone';
import { headlessDriver } from 'fieldwright/testing';
import { it } from 'vitest';
import { expectMended, MENDING } from '../../mending.js';

it.each(MENDING)('$id: $kind', (each) => expectMended(each, headlessDriver({ formats: { phone } })));
