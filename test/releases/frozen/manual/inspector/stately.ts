import { createBrowserInspector } from '@statelyai/inspect';
import { createField } from 'fieldwright';

const { inspect } = createBrowserInspector();
createField({ id: 'name', inspect });

export { inspect };
