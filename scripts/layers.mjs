// The rules of docs/architecture.md, for dependency-cruiser. Imports of types count like any other.

/** Top to bottom. A folder imports only from the rows below its own. */
const ROWS = [
  ['entries', 'cli'],
  ['workbench'],
  ['report', 'bullmq', 'threads'],
  ['campaign'],
  ['simulator', 'sheets', 'store'],
  ['reading', 'files'],
  ['streams'],
  ['study'],
  ['algorithms'],
  ['surrogates', 'space', 'problems'],
  ['math'],
  ['core'],
];
const PORTABLE = ROWS.slice(ROWS.findIndex((row) => row.includes('streams'))).flat();

const inside = (folders) => `^src/(${folders.join('|')})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...ROWS.flatMap((row, depth) =>
      row.map((folder) =>
        forbid(
          'imports-point-down',
          { path: inside([folder]) },
          { path: '^src/', pathNot: inside([folder, ...ROWS.slice(depth + 1).flat()]) },
        ),
      ),
    ),
    forbid('folder-has-a-row', { path: '^src/', pathNot: inside(ROWS.flat()) }, {}),
    forbid('runs-in-browsers', { path: inside(PORTABLE) }, { dependencyTypes: ['core'] }),
    forbid('no-circles', {}, { circular: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
