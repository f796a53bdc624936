import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Top to bottom. A folder imports from its own row and the rows below. */
const layers = [
  ['cli'],
  ['bullmq', 'report'],
  ['node'],
  ['streams'],
  ['study'],
  ['algorithms'],
  ['surrogates'],
  ['space'],
  ['problems'],
  ['math'],
];
const firstPortable = layers.findIndex(([folder]) => folder === 'streams');

const layering = layers.flatMap((row, depth) =>
  row.map((folder) => {
    const above = layers.slice(0, depth).flat();
    const patterns = [];
    if (above.length > 0) {
      patterns.push({
        regex: `^(\\.\\./)+((${above.join('|')})/|entries/)`,
        message: `src/${folder} imports only from the layers below it (docs/architecture.md).`,
      });
    }
    if (depth >= firstPortable)
      patterns.push({ regex: '^node:', message: 'This layer also runs in browsers.' });
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default typescript.config(
  { ignores: ['dist', '**/*.dowser', '**/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-properties': ['error', { object: 'Math', property: 'random', message: 'Use Random.' }],
    },
  },
  layering,
);
