// The README and the manual must stay true: their code runs, their campaigns load, and their links lead somewhere.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { loadCampaign } from '../src/entries/node.js';
import { ScriptRunner } from './support/script-runner.js';

const root = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const pagesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /(?<!\.api)\.md$/.test(name))
    .map((name) => join(folder, name));
const pages = ['README.md', ...pagesIn('docs'), ...pagesIn('examples')];
const blocks = (language) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code], i) => [
      page,
      i + 1,
      code,
    ]),
  );

const project = mkdtempSync(join(tmpdir(), 'dowser-docs-'));
mkdirSync(join(project, 'node_modules'));
symlinkSync(root, join(project, 'node_modules/dowser'), 'junction');
symlinkSync(join(root, 'node_modules/rxjs'), join(project, 'node_modules/rxjs'), 'junction');
afterAll(() => rmSync(project, { recursive: true, force: true }));

function save(name, text) {
  const file = join(mkdtempSync(join(project, 'block-')), name);
  writeFileSync(file, text);
  return file;
}

describe('code', () => {
  const scripts = new ScriptRunner();
  afterAll(() => scripts.close());

  test.each(blocks('js'))('%s, script %i runs', async (page, _, code) => {
    expect(await scripts.run(save('script.mjs', code))).toBe('');
  });

  test.each(blocks('yaml'))('%s, campaign %i loads', async (page, _, code) => {
    const { definition } = await loadCampaign(save('campaign.yaml', code));
    expect(Object.keys(definition.space)).not.toEqual([]);
  });

  test.each(pages)('%s names only scripts that exist', (page) => {
    const { scripts } = JSON.parse(read('package.json'));
    const named = (pattern) => [...read(page).matchAll(pattern)].map(([, name]) => name);
    expect(named(/npm run ([\w:]+)/g).filter((name) => !scripts[name])).toEqual([]);
    expect(
      named(/node ((?:bench|examples|scripts)\/\S+\.mjs)/g).filter((path) => !existsSync(join(root, path))),
    ).toEqual([]);
  });
});

test.each(pages)('%s has no broken link', (page) => {
  const anchors = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, target)) || (anchor && !anchors(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(['dowser', 'dowser/node', 'dowser/bullmq', 'dowser/problems'])(
  'docs/api.md lists all that %s exports',
  async (entry) => {
    const page = read('docs/api.md');
    expect(Object.keys(await import(entry)).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  },
);
