import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { reportPageForTests } from './scripts/report-page.mjs';
import { chromiumPath } from './test/support/browser.js';
import { COMPILED, compiledSource } from './test/support/compiled-source.js';

// CI must not pass without the browser tests; a newcomer without Chromium can still run the rest.
const skipsBrowser = !chromiumPath && !process.env.CI;
if (skipsBrowser)
  console.warn('Chromium was not found, so the browser tests are skipped. Install it, or set CHROMIUM_PATH.');

/** These mock no module and leave no process behind, so their files share workers and load the source once. */
const SHARED = [
  'test/{algorithms,bench,math,problems,reading,sheets,space,study,surrogates}/**/*.test.ts',
  'test/{campaign,examples,streams}/**/*.test.ts',
  'test/{docs,formats}.test.ts',
  'test/workbench/{calls,commands,guards,sharing}.test.ts',
  'test/report/!(page).test.ts',
  'test/cli/!(meaning|worker|results|signals).test.ts',
  'test/simulator/{markers,metrics,recipes,tables,template}.test.ts',
];
const BROWSER = ['test/browser/**', 'test/{report,workbench}/page.test.ts'];
/** The slowest files, which `npm run test:long` has, so that `npm test` stays under four minutes. */
const LONG = [
  /^test\/bullmq\//,
  /^test\/cli\/(batch-script|results|worker)\./,
  /^test\/examples\/(epw|screening)\./,
  /^test\/report\/page\./,
  /^test\/simulator\/machine-faults\./,
  /^test\/types\//,
  /^test\/algorithms\/auto\/(campaigns|search|spaces|structure)\./,
];

const FILES = readdirSync(join(import.meta.dirname, 'test'), { recursive: true, encoding: 'utf8' })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts'));

/** A mock reaches only modules that Vitest itself loads, so these files do without the compiled source. */
const MOCKING = FILES.filter((path) =>
  /\bvi\.(mock|doMock)\(/.test(readFileSync(join(import.meta.dirname, path), 'utf8')),
);

// The source is compiled once, so a run that watches for edits does without that too.
const usualPlugin = process.argv.includes('run') ? compiledSource : reportPageForTests;

/** Node loads the built package itself, as it does for users. */
const BUILT = /\/dist\/[^/]+\.c?js$/;

// The two scripts divide the files between them. Vitest, called by itself, finds them all.
const script = process.env.npm_lifecycle_event;
const isLong = (path: string) => LONG.some((pattern) => pattern.test(path));
const leftOut = FILES.filter((path) => script === (isLong(path) ? 'test' : 'test:long'));

const project = (plugin: object, test: { exclude?: string[]; [option: string]: unknown }) => ({
  plugins: [plugin],
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    server: { deps: { external: [COMPILED, BUILT] } },
    // Numerical tests make many short-lived arrays. With more room for those, and no idle core to help, collection costs less.
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=32', '--single-threaded-gc'],
    ...test,
    exclude: [...(test.exclude ?? []), ...leftOut],
  },
});

export default defineConfig({
  test: {
    globalSetup: 'test/support/temporary-root.ts',
    // Two more than two cores can keep busy, since many tests wait for other processes.
    maxWorkers: 4,
    projects: [
      project(usualPlugin, { name: 'shared', include: SHARED, exclude: MOCKING, isolate: false }),
      project(usualPlugin, {
        name: 'isolated',
        include: ['test/**/*.test.ts'],
        exclude: [...SHARED, ...MOCKING, ...(skipsBrowser ? BROWSER : [])],
      }),
      project(reportPageForTests, { name: 'mocking', include: MOCKING }),
    ],
  },
});
