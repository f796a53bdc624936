import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openStudy } from 'dowser/node';
import { expect, it, onTestFinished } from 'vitest';
import { dowser, scratch, startDowser } from './dowser.js';

const definition = { space: { width: { type: 'float', low: 1, high: 9 } }, algorithm: 'random' };
const CAMPAIGN = JSON.stringify({
  ...definition,
  name: 'Filter',
  units: { value: 'mW' },
  start: [{ width: 4 }],
});

/** A campaign whose study is open for writing, as it is while `dowser run` works. */
async function running() {
  const cwd = scratch({ 'campaign.yaml': CAMPAIGN });
  const study = await openStudy(join(cwd, 'campaign.dowser'), definition);
  onTestFinished(() => study.close());
  return { cwd, study };
}

it('reports on a running campaign, against its first start point, in the words of its file', async () => {
  const { cwd, study } = await running();
  study.add({ width: 2 }, 60);
  study.add({ width: 4 }, 80);
  const { code, stdout } = await dowser(['report', 'campaign.yaml', '--out', 'report.html'], { cwd });
  expect([code, stdout]).toEqual([0, `Wrote ${join(cwd, 'report.html')}\n`]);
  expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toMatch(
    /<h1>Filter<.*Against the baseline.*25% lower.*80\smW/s,
  );
});

it('reports on a campaign that has not started, and does not start it', async () => {
  const cwd = scratch({ 'campaign.yaml': CAMPAIGN });
  await dowser(['report', 'campaign.yaml', '--title', 'Draft'], { cwd });
  expect(readFileSync(join(cwd, 'campaign.html'), 'utf8')).toMatch(/<h1>Draft<.*No results yet/s);
  expect(existsSync(join(cwd, 'campaign.dowser'))).toBe(false);
});

it.each([
  [['--out', 'campaign.yaml'], /exists and is not a report/],
  [['--serve', '--port', '70000'], /from 0 to 65535/],
  [['--serve', '--out', 'a.html'], /cannot be used with/],
])('refuses %j', async (flags, message) => {
  const cwd = scratch({ 'campaign.yaml': CAMPAIGN });
  const { code, stderr } = await dowser(['report', 'campaign.yaml', ...flags], { cwd });
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(readFileSync(join(cwd, 'campaign.yaml'), 'utf8')).toBe(CAMPAIGN);
});

it("serves another process's results as they come, and the file's edits, until Ctrl-C", async () => {
  const { cwd, study } = await running();
  const { child, output, done } = startDowser(['report', 'campaign.yaml', '--serve'], { cwd });
  onTestFinished(() => void child.kill());
  await expect.poll(() => output.stdout, { timeout: 30_000 }).toContain('http://127.0.0.1:');
  const [url] = /http:\S+/.exec(output.stdout);
  const shows = async (text) => (await (await fetch(url)).text()).includes(text);
  expect(await shows('No results yet')).toBe(true);
  study.add({ width: 3 }, 4321);
  await expect.poll(() => shows('4,321'), { timeout: 30_000 }).toBe(true);
  writeFileSync(
    join(cwd, 'campaign.yaml'),
    CAMPAIGN.replace('"name"', '"constraints":{"value":{"max":9}},"name"'),
  );
  await expect.poll(() => shows('No feasible design'), { timeout: 30_000 }).toBe(true);
  writeFileSync(join(cwd, 'campaign.yaml'), '{ half an edit');
  await expect.poll(() => shows('no longer loads'), { timeout: 30_000 }).toBe(true);
  child.kill('SIGINT');
  expect((await done).code).toBe(0);
});
