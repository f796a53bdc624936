// The size of `dowser` in a browser, minified, with its dependencies: node bench/growth/bundle.mjs
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

for (const names of ['*', '{ Study, optimize }']) {
  const stdin = { contents: `export ${names} from 'dowser';`, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  const [{ contents }] = outputFiles;
  const [plain, zipped] = [contents, gzipSync(contents)].map(({ length }) => Math.round(length / 1000));
  console.log(`${names.padEnd(22)}${plain} kB, ${zipped} kB gzipped`);
}
