import { defineConfig } from 'tsup';

const library = {
  index: 'src/entries/index.ts',
  node: 'src/entries/node.ts',
  bullmq: 'src/bullmq/index.ts',
  problems: 'src/problems/index.ts',
};

export default defineConfig(({ dts = true }) => ({
  entry: { ...library, cli: 'src/cli/main.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Without shared chunks, each CommonJS entry would get a `Study` class of its own.
  splitting: true,
  dts: dts && { entry: library },
  // A quick build without types must leave the last full build's types in place.
  clean: Boolean(dts),
}));
