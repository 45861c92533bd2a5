import stack from './react-hook-form.stack.js';
import { onVersions, REACT_18 } from './versions.js';

export default onVersions(stack, { ...REACT_18, 'react-hook-form': 'react-hook-form-oldest' });
