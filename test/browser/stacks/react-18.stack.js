import { root } from '../../../scripts/entries.js';
import { sampleOf } from '../../../scripts/manual.js';
import stack from './react.stack.js';
import { onVersions, REACT_18 } from './versions.js';

/** The manual's form, changed as the manual says for React 18. */
const contents = sampleOf('docs/frameworks/react.md', 'tsx', 1).replace(
  /action=\{\(\) => (.*)\}>/,
  'onSubmit={(event) => (event.preventDefault(), $1)}>',
);
const withOnSubmit = {
  name: 'onSubmit',
  setup: (bundler) =>
    bundler.onLoad({ filter: /./, namespace: 'page' }, () => ({ contents, loader: 'tsx', resolveDir: root })),
};

export default onVersions({ ...stack, build: { plugins: [withOnSubmit] } }, REACT_18);
