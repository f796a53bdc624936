import { readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadCampaign } from '../../src/campaign/campaign.js';
import { Edit } from '../../src/campaign/edit.js';
import { openStudy } from '../../src/store/open-study.js';
import { BEAM, finished } from './project.js';

const metricsOf = async ({ json }) => (await json('export')).trials.map(({ metrics }) => metrics);
const [LAST, FIRST] = ["after: 'load ='", "after: 'load =', occurrence: first"];
const NO_FOLDERS = `${BEAM}  keep: none\n`;

describe('a corrected formula', () => {
  test('is worked out again with all that follows from it, and the journal keeps the old values', async () => {
    const beam = await finished(`${BEAM}    margin: { formula: 40 - stress }\n`);
    await beam.run('amend 0 --standard-error load=0.1 --standard-error stress=0.2 --notes first');
    beam.edit('2 * load', '4 * load');
    const expected = [8, 19.2, 5].map((load) => ({ load, stress: 4 * load, margin: 40 - 4 * load }));
    expect(await metricsOf(beam)).toEqual(expected);
    expect((await beam.run('run')).stdout).toMatch(/stress, margin again for 3 trials.*best is now trial 0/s);
    expect(await metricsOf(beam)).toEqual(expected);
    const { best, notices } = await beam.json('status');
    expect([best.notes, best.standardErrors, notices]).toEqual(['first', { load: 0.1 }, []]);
    expect(beam.read('campaign.dowser/journal.jsonl')).toContain('"stress":38.4');
  });

  test('fails a trial for which it gives no number, and brings back that one alone', async () => {
    const beam = await finished(NO_FOLDERS);
    await beam.run('amend 2 load=failed');
    beam.edit('2 * load', 'sqrt(10 - load)');
    expect((await beam.json('apply')).counts).toMatchObject({ failed: 2 });
    beam.edit('sqrt(10 - load)', 'load');
    expect(await beam.json('apply')).toMatchObject({
      best: { metrics: { stress: 19.2 } },
      counts: { failed: 1 },
    });
  });

  test('takes its value from an import that lacks the inputs, and gives it back if it is undone', async () => {
    const beam = await finished(`${BEAM}    sag: { after: 'load =' }\n    cost: { formula: sag }\n`);
    await beam.run('import -', 'x,alloy,load,stress,cost\n9,steel,9,18,7\n');
    beam.edit('formula: sag', 'formula: 2 * sag');
    expect((await beam.run('apply')).stdout).toMatch(/1 trial has no cost, .*: trial 3/);
    beam.edit('2 * sag', 'sag');
    expect((await metricsOf(beam)).map(({ cost }) => cost)).toEqual([8, 19.2, 5, 7]);
  });

  test('is noticed without any edit, after a measurement was amended', async () => {
    const beam = await finished();
    expect((await beam.run('amend 1 load=15')).stderr).toContain('holds 38.4, where this one gives 30');
    expect((await beam.json('status')).best.metrics.stress).toBe(38.4);
    expect((await beam.json('apply')).best.metrics.stress).toBe(30);
  });
});

describe('a corrected metric', () => {
  test('is read from the folders that are kept, and from the others once they are back', async () => {
    const beam = await finished();
    const trials = join(beam.cwd, 'campaign.dowser/trials');
    renameSync(join(trials, '0001-1'), join(beam.cwd, 'away'));
    beam.edit(LAST, FIRST);
    expect((await beam.run('run')).stdout).toMatch(
      /folders of 2 trials.*1 trial has no load, since no folder/s,
    );
    const read = { load: 1, stress: 2 };
    expect(await metricsOf(beam)).toEqual([read, {}, read]);
    expect((await beam.run('amend 1 --notes lost')).code).toBe(0);
    renameSync(join(beam.cwd, 'away'), join(trials, '0001-1'));
    await beam.run('apply');
    expect(await metricsOf(beam)).toEqual([read, read, read]);
    expect(readdirSync(trials)).toHaveLength(3);
  });

  test('gets back the values that it replaced, an amended one too, once the folders are gone', async () => {
    const beam = await finished();
    await beam.run('amend 0 load=7 stress=14');
    const before = await metricsOf(beam);
    beam.edit(LAST, FIRST);
    expect((await beam.json('apply')).best.metrics.load).toBe(1);
    rmSync(join(beam.cwd, 'campaign.dowser/trials'), { recursive: true });
    beam.edit(FIRST, LAST);
    await beam.run('apply');
    expect(await metricsOf(beam)).toEqual(before);
    beam.edit(LAST, FIRST);
    expect((await metricsOf(beam)).map(({ load }) => load)).toEqual([1, 1, 1]);
  });

  test('needs no folder to be undone or renamed', async () => {
    const beam = await finished(NO_FOLDERS);
    beam.edit(LAST, FIRST);
    expect((await beam.json('apply')).best).toBeNull();
    beam.edit(FIRST, LAST);
    expect((await beam.json('apply')).best.metrics).toEqual({ load: 19.2, stress: 38.4 });
    for (const text of ['load: max', 'load: {', '* load']) beam.edit(text, text.replace('load', 'force'));
    expect((await beam.json('apply')).best.metrics).toMatchObject({ force: 19.2, stress: 38.4 });
  });

  test('that no folder has is refused, unless it follows an accepted change of the output', async () => {
    const beam = await finished();
    const before = beam.records();
    beam.edit(LAST, "after: 'force ='");
    expect((await beam.run('run')).stderr).toMatch(/^campaign.yaml:14 .*no trial's folder has it/);
    expect(beam.records()).toEqual(before);
    beam.edit('load = %s', 'force = %s');
    expect((await beam.json('run --accept-changes')).best).toMatchObject({ id: 1, value: 19.2 });
  });

  test('is not read from a failed attempt whose retry left no folder', async () => {
    const script = 'echo load = 1; ! mkdir "$0/tried$1" 2>&- && echo load = $1';
    const command = JSON.stringify(['sh', '-c', script, '{{campaign.folder}}', '{{x}}', '{{alloy}}']);
    const flaky = BEAM.replace(/command: .*/, () => `command: ${command}\n  retries: 1\n  keep: failed`);
    const beam = await finished(flaky);
    beam.edit(LAST, FIRST);
    expect(await metricsOf(beam)).toEqual([{}, {}, {}]);
  });

  test('reaches the values that an earlier version left in place', async () => {
    const beam = await finished();
    beam.edit(LAST, FIRST);
    const record = JSON.parse(beam.records()[1]);
    record.options.metrics.load.occurrence = 'first';
    record.outdated = [{ metric: 'load', values: { 0: 8, 1: 7 } }];
    writeFileSync(join(beam.cwd, 'campaign.dowser/simulator.json'), JSON.stringify(record));
    await beam.run('apply');
    expect((await metricsOf(beam)).map(({ stress }) => stress)).toEqual([2, 38.4, 10]);
  });

  test.each([
    ['before', false],
    ['after', true],
  ])('stays in step with the record through a crash %s the journal has it', async (_, isWritten) => {
    const beam = await finished(NO_FOLDERS);
    const before = await metricsOf(beam);
    beam.edit(LAST, FIRST);
    const campaign = await loadCampaign(join(beam.cwd, 'campaign.yaml'));
    const edit = new Edit(campaign);
    const decide = async (history) => {
      edit.readRecord();
      const update = await edit.plan(history);
      edit.prepareRecord();
      return isWritten ? update : {};
    };
    await (await openStudy(campaign.stateFolder, campaign.definition, { decide })).close();
    beam.edit(FIRST, LAST);
    expect((await beam.json('apply')).changes).toHaveLength(isWritten ? 1 : 0);
    expect(await metricsOf(beam)).toEqual(before);
    expect(beam.records()[1]).not.toContain('next');
  });
});

test('with cases, output is read again in each, and a trial whose program crashed stays failed', async () => {
  const loads = await finished(`space: { x: { type: float, low: 0, high: 9 } }
derived: { worst: { series: share, reduce: max } }
objectives: { worst: minimize }
budget: 3
start: [{ x: 1 }, { x: 3 }, { x: 4 }]
simulator:
  cases: { light: { load: 2 }, heavy: { load: 4 } }
  command: [sh, -c, 'echo stress = $0; [ $0 != 16 ]', '{{x * case.load}}']
  metrics:
    stress: { regex: '= ([1-7])$' }
    share: { formula: stress / case.load }
`);
  const shares = async () =>
    (await loads.json('export')).trials.map(({ state, series }) => state === 'complete' && series.share);
  loads.edit('[1-7]', '\\d+');
  loads.edit('/ case.load', '/ 2');
  expect((await loads.run('apply')).stdout).toMatch(/No longer failed.*: trial 1\./);
  expect(await shares()).toEqual([[1, 2], [3, 6], false]);
  expect((await loads.json('status --trial 1')).trialFolder).toMatch(/0001$/);
  loads.edit(', heavy: { load: 4 }', '');
  await loads.run('apply --accept-changes');
  expect(await shares()).toEqual([[1], [3], [4]]);
});
