// An esbuild plugin that turns a page's browser code and style sheet into a module that exports both as text.
// The package then needs no plotting or interface library, and no files beside its code.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';
import { leanPlot } from './lean-plot.mjs';

/** What makes each page's exports, by the name of its module. */
const PAGES = { 'dowser:report-page': report, 'dowser:workbench-page': workbench };

/** A package's licence file, or else the comment that opens its bundled code, from the copyright on. */
function licenceOf(folder, inputs) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(`${folder}/${file}`, 'utf8');
  const code = readFileSync(
    inputs.find((path) => path.startsWith(`${folder}/`)),
    'utf8',
  );
  return /^\/\/ Copyright.*\n(\/\/.*\n)+/m.exec(code)[0].replace(/^\/\/ ?/gm, '');
}

/** The licences of the bundled packages ask that their notices travel with every copy. */
function notices(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const holdersByTerms = new Map();
  for (const folder of [...folders].sort()) {
    const licence = licenceOf(folder, inputs);
    const copyright = /^Copyright.*$/m;
    const terms = licence.replace(copyright, '').replace(/\s+/g, ' ').trim();
    const holder = `${folder.split('node_modules/').at(-1)}: ${copyright.exec(licence)?.[0] ?? ''}`;
    holdersByTerms.set(terms, [...(holdersByTerms.get(terms) ?? []), holder]);
  }
  const text = [...holdersByTerms].map(([terms, holders]) => `${holders.join('\n')}\n${terms}`).join('\n\n');
  return `/*\n${text.replaceAll('*/', '* /')}\n*/\n`;
}

async function bundle(entryPoints) {
  const { outputFiles, metafile } = await build({
    entryPoints,
    outdir: 'page',
    bundle: true,
    minify: true,
    target: 'es2022',
    plugins: [leanPlot],
    metafile: true,
    write: false,
  });
  const [script, style] = ['.js', '.css'].map(
    (end) => outputFiles.find(({ path }) => path.endsWith(end))?.text,
  );
  const inputs = Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .flatMap(([path, { bytesInOutput }]) => (bytesInOutput > 0 ? [path] : []));
  return { script, style, inputs };
}

/** Every report holds the script, which is most of a small one. So it is packed. */
async function report() {
  const page = await bundle(['src/report/page/main.ts', 'src/report/page/style.css']);
  const unpacker = await bundle(['src/report/page/unpack.ts']);
  const script = notices([...page.inputs, ...unpacker.inputs]) + unpacker.script;
  return {
    packed: deflateRawSync(page.script, { level: 9 }).toString('base64'),
    script,
    hashes: [script, page.script].map((code) => createHash('sha256').update(code).digest('base64')),
    style: page.style,
  };
}

async function workbench() {
  const page = await bundle(['src/workbench/page/main.tsx', 'src/workbench/page/style.css']);
  return { script: notices(page.inputs) + page.script, style: page.style };
}

const asModule = (exports) =>
  Object.entries(exports)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join('\n');

const bundled = {};
const moduleOf = (name) => (bundled[name] ??= PAGES[name]().then(asModule));

export const reportPage = {
  name: 'report-page',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^dowser:.*-page$/ }, ({ path }) => ({ path, namespace: 'dowser' }));
    onLoad({ filter: /./, namespace: 'dowser' }, async ({ path }) => ({ contents: await moduleOf(path) }));
  },
};

/** The same modules for Vitest, whose tests of the commands run the source. */
export const reportPageForTests = {
  name: 'report-page',
  resolveId: (id) => (Object.hasOwn(PAGES, id) ? `\0${id}` : undefined),
  load: (id) => (id.startsWith('\0dowser:') ? moduleOf(id.slice(1)) : undefined),
};
