import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { root, sourceAliases } from './scripts/entries.js';

const HEADLESS = 'test/{src,machines,adapters}/**/*.test.js';
/** These run a compiler or a bundler, and are left to `npm test`. */
const COMPILING = 'test/adapters/**/{types,faults,bundles,diagram}.test.js';
/** These load a simulated DOM or play the testing kit's long paths, and the quick mode leaves them out. */
const SLOW = [
  'test/adapters/{element,inspector,testing}/**',
  'test/adapters/**/{user-event,react-events,speaking}.test.js',
];

/** The files that leave something behind for the next: a language, or modules that have seen a `window`. */
const untidyFiles = () =>
  readdirSync(`${root}test`, { recursive: true })
    .map((name) => `test/${name.replaceAll('\\', '/')}`)
    .filter((name) => /^test\/(src|machines|adapters)\/.*\.test\.js$/.test(name))
    .filter((name) => /addLanguages\(|@vitest-environment/.test(readFileSync(root + name, 'utf8')));

const resolve = { alias: sourceAliases };

const settingsFor = (mode) => ({
  setupFiles: 'test/freeze-contexts.js',
  unstubEnvs: true,
  testTimeout: mode === 'long' ? 3_600_000 : 120_000,
  hookTimeout: 300_000,
  expect: { poll: { timeout: 15_000 } },
});

const projectsOf = (mode, projects) =>
  projects.map((own) => ({ mode, resolve, test: { ...settingsFor(mode), ...own } }));

/** Loading the source takes longer than most files' tests, so all that can share one copy do. */
function headlessProjects(left) {
  const untidy = untidyFiles();
  return [
    { name: 'shared', include: [HEADLESS], exclude: [...left, ...untidy], isolate: false },
    { name: 'isolated', include: untidy, exclude: left },
  ];
}

const headless = (mode) => ({
  projects: projectsOf(mode, headlessProjects([COMPILING, ...(mode === 'quick' ? SLOW : [])])),
});

const everything = (mode) => ({
  globalSetup: 'test/browser/install.js',
  projects: projectsOf(mode, [
    ...headlessProjects([COMPILING]),
    // Each file starts a browser of its own, so they can share the driver's code, which takes a second to load.
    { name: 'tools', include: [COMPILING, 'test/browser/**/*.test.js'], isolate: false },
    // Projects run in the order of their names, and this one comes last so that its site has been built.
    {
      name: 'website',
      include: ['test/site/*.test.js'],
      globalSetup: 'test/site/serve-site.js',
      isolate: false,
    },
  ]),
});

/** The engine tests need Firefox and WebKit, and `npm test` only one browser. */
const inEngines = (mode) => ({
  ...settingsFor(mode),
  include: ['test/engines/*.test.js'],
  globalSetup: 'test/browser/install.js',
});

/** These drive a whole desktop. A user can have only one Orca, so the files take turns. */
const onDesktop = (mode) => ({
  ...settingsFor(mode),
  include: ['test/assistive/*.test.js'],
  globalSetup: 'test/assistive/install.js',
  maxWorkers: 1,
  // Such a test would have failed with a native input too. Vitest ignores a condition that is a function.
  retry: { count: 2, condition: /^The desktop stalled/ },
  tags: [{ name: 'ci', description: 'The part of the suite that every build runs.' }],
});

const TESTS = { quick: headless, long: headless, engines: inEngines, assistive: onDesktop };

export default defineConfig(({ mode }) => ({
  resolve,
  test: {
    // A line for each file as it ends, and failures in full.
    reporters: 'default',
    slowTestThreshold: Infinity,
    silent: 'passed-only',
    // Browser tests mostly wait, so even two cores run two files at a time.
    maxWorkers: Math.min(Math.max(availableParallelism(), 2), 6),
    ...(TESTS[mode] ?? everything)(mode),
  },
}));
