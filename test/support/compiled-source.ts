// Vitest's module runner reads every import through a getter, which makes numerical code several times slower, and
// loads a few hundred modules through its server for each worker. So the source is compiled once a run, file by file,
// and Node itself imports that. Tests still name the files in src/, and stack traces lead back to them.
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { reportPage } from '../../scripts/report-page.mjs';

const ROOT = resolve(import.meta.dirname, '../..');
const SOURCE = join(ROOT, 'src');

/** Matches the paths of the compiled files, which Vitest must leave to Node. */
export const COMPILED = /\/compiled-source\//;

/** Only JSON and the pages are bundled, so that each module exists once, as it does in the source. */
const keepModulesApart: Plugin = {
  name: 'keep-modules-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\..*\.js$/ }, ({ kind }) => (kind === 'entry-point' ? null : { external: true })),
};

async function compile(): Promise<string> {
  // The run's own temporary folder, which is removed at its end.
  const folder = join(tmpdir(), 'compiled-source');
  mkdirSync(folder);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' });
  await build({
    entryPoints: files.filter((name) => /(?<!\.d)\.(tsx?|js)$/.test(name)).map((name) => join(SOURCE, name)),
    outbase: SOURCE,
    outdir: folder,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'es2022',
    sourcemap: 'inline',
    sourcesContent: false,
    plugins: [reportPage, keepModulesApart],
  });
  return folder;
}

let compiled: Promise<string> | undefined;

/** A Vite plugin that leads imports of the source to its compiled copy. `vi.mock` does not reach into that copy. */
export const compiledSource = {
  name: 'compiled-source',
  enforce: 'pre' as const,
  async resolveId(name: string, importer?: string) {
    if (!importer || !/^\..*\.js$/.test(name)) return;
    const path = resolve(dirname(importer), name);
    if (path.startsWith(SOURCE + sep)) return join(await (compiled ??= compile()), relative(SOURCE, path));
  },
};
