import { cpSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { reportPage } from './scripts/report-page.mjs';

const library = {
  index: 'src/entries/index.ts',
  node: 'src/entries/node.ts',
  bullmq: 'src/entries/bullmq.ts',
  problems: 'src/entries/problems.ts',
};

export default defineConfig(({ dts = true }) => ({
  entry: {
    ...library,
    cli: 'src/cli/main.ts',
    thread: 'src/threads/thread.ts',
    'workbook-thread': 'src/workbench/workbook-thread.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Without shared chunks, each CommonJS entry would get a `Study` class of its own.
  splitting: true,
  dts: dts && { entry: library, compilerOptions: { stripInternal: true } },
  // A quick build without types must leave the last full build's types in place.
  clean: Boolean(dts),
  esbuildPlugins: [reportPage],
  esbuildOptions(options, { format }) {
    if (format === 'cjs') options.define = { ...options.define, 'import.meta.dirname': '__dirname' };
  },
  async onSuccess() {
    for (const layer of ['study', 'simulator', 'campaign'])
      cpSync(`src/${layer}/schemas`, 'dist/schemas', { recursive: true });
  },
}));
