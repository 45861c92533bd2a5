// The repository builds against React 19, Vue 3.5, Angular 19 and the newest react-hook-form. These are the other ends
// of the peer ranges, each installed under a name of its own.

export const REACT_18 = { react: 'react-oldest', 'react-dom': 'react-dom-oldest' };
export const VUE_3_3 = { vue: 'vue-oldest' };
export const VUE_3_6 = { vue: 'vue-vapor' };
export const ANGULAR_22 = Object.fromEntries(
  ['common', 'compiler', 'core', 'forms', 'platform-browser'].map((name) => [
    `@angular/${name}`,
    `angular-${name}-newest`,
  ]),
);

/** A stack on other versions of its packages. Its run without `keepTyped` is left to the usual ones. */
export const onVersions = (stack, alias) => ({ ...stack, build: { ...stack.build, alias }, runsOnce: true });
