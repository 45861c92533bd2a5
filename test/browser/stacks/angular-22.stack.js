import stack from './angular.stack.js';
import { onVersions, ANGULAR_22 } from './versions.js';

export default onVersions(stack, ANGULAR_22);
