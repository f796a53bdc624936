import { cpSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openStudy } from '../../src/store/open-study.js';
import { BEAM, finished, project } from './project.js';

describe('an edited definition', () => {
  test('is followed by every reader, also beside a run, and is recorded by apply alone', async () => {
    const beam = await finished();
    const before = beam.records();
    beam.edit('max: 40', 'max: 30');
    const study = await openStudy(join(beam.cwd, 'campaign.dowser'));
    onTestFinished(() => study.close());
    expect(await beam.json('status')).toMatchObject({ best: { id: 0 }, notices: [] });
    expect(await beam.report()).toContain('trial 0, which meets every limit');
    for (const line of ['status', 'export', 'run --dry-run', 'ask --dry-run', 'retract 2 --dry-run']) {
      const { code, stdout, stderr } = await beam.run(line);
      expect([code, stderr + stdout]).toEqual([0, expect.stringMatching(/at most 30.*best is now trial 0/s)]);
    }
    expect(beam.records()).toEqual(before);

    await study.close();
    expect(await beam.json('apply')).toMatchObject({ changes: [expect.stringContaining('at most 30')] });
    expect((await beam.run('apply')).stdout).toBe('campaign.yaml has no edit to apply.\n');
    expect((await beam.run('status')).stderr).toBe('');
  });

  test('that cannot be applied is named with its line, and alters nothing', async () => {
    const beam = await finished();
    const before = beam.records();
    beam.edit('2 * load', '4 * load');
    beam.edit('space:', 'space:\n  fillet: { type: float, low: 0, high: 4 }');
    const cause = /campaign.yaml:2 +space.fillet: .*previously/;
    expect(await beam.run('apply')).toMatchObject({ code: 1, stderr: expect.stringMatching(cause) });
    expect(await beam.json('status')).toMatchObject({
      best: { id: 1 },
      notices: [{ about: 'results', message: expect.stringMatching(cause) }],
    });
    expect(beam.records()).toEqual(before);
  });

  test('may add a parameter to the command, and drop a level, while start stays as it was', async () => {
    const beam = await finished();
    beam.edit('space:', 'space:\n  fillet: { type: float, low: 0, high: 4, previously: 1 }');
    beam.edit("'{{alloy}}'", "'{{alloy}} {{fillet}}'");
    beam.edit('[steel, brass]', '[tin, brass]');
    expect(await beam.json('run --budget 4')).toMatchObject({
      baseline: { id: 0, params: { fillet: 1, alloy: 'steel' }, feasible: false },
      counts: { complete: 4 },
    });
    expect((await beam.run('status --trial 0')).code).toBe(0);
  });

  test('waits for the end of a run, which says so', async () => {
    const script = 'sed -i.old "s/max: [4]0/max: 10/" "$0/campaign.yaml"; echo load = $1';
    const command = JSON.stringify(['sh', '-c', script, '{{campaign.folder}}', '{{x}}', '{{alloy}}']);
    const { run } = project(BEAM.replace(/command: .*/, () => `command: ${command}`));
    const { stdout, stderr } = await run('run --budget 2');
    expect(stderr + stdout).toMatch(/has been edited.*By the file, trial 1 is not feasible/s);
    expect(stdout).toMatch(/Note: .*budget: it is 3 in the file, but 2 .*--budget 3/);
  });
});

describe('an edited program', () => {
  test("needs the user's word, and a refusal holds back the rest of the edit", async () => {
    const beam = await finished();
    const before = beam.records();
    beam.edit('load = 1', 'load = 2');
    beam.edit('max: 40', 'max: 30');
    expect((await beam.run('run')).stderr).toMatch(/yaml:12 .*--accept-changes.*--as-source/);
    expect(beam.records()).toEqual(before);
    expect((await beam.run('amend 0 --notes seen')).stderr).toMatch(/at most 30.*simulator.command/s);
    expect(await beam.json('run --accept-changes')).toMatchObject({ best: { id: 0 }, notices: [] });
  });

  test('makes the trials so far a source with one flag, and only once', async () => {
    const beam = await finished();
    beam.edit("'{{x}}'", "'{{x + 1}}'");
    const after = { baseline: { id: 3, value: 9 }, best: { id: 3 }, counts: { complete: 6 } };
    expect(await beam.json('run --as-source old')).toMatchObject(after);
    expect(await beam.json('run --as-source old')).toMatchObject(after);
    beam.edit('x + 1', 'x + 2');
    expect((await beam.run('apply --as-source old')).stderr).toContain('There is a source "old" already');
  });

  test('is noticed in a template, a copied file and a copied folder, but not in a cache', async () => {
    const files = {
      'in.template': '{{x}}',
      'a.txt': 'one',
      'deck/b.txt': 'one',
      'deck/__pycache__/c': 'one',
    };
    const beam = await finished(
      `${BEAM}  templates: { in.txt: in.template }\n  copy: [a.txt, deck]\n`,
      files,
    );
    beam.edit('one', 'two', 'deck/__pycache__/c');
    expect((await beam.json('status')).notices).toEqual([]);
    for (const name of ['in.template', 'a.txt', 'deck/b.txt']) {
      beam.edit(files[name], `${files[name]} more`, name);
      expect((await beam.run('status')).stdout).toMatch(`Warning: ${name} has changed`);
      expect((await beam.run('run')).stderr).toMatch(`Warning: ${name} has changed`);
    }
    expect((await beam.json('status')).notices).toEqual([]);
  });

  test('is noticed where a file comes or goes in a copied folder, but not on a machine without it', async () => {
    const beam = await finished(`${BEAM}  copy: [deck]\n`, { 'deck/a.txt': 'one' });
    renameSync(join(beam.cwd, 'deck'), join(beam.cwd, 'away'));
    expect((await beam.run('amend 0 --notes elsewhere')).stderr).toBe('');
    renameSync(join(beam.cwd, 'away'), join(beam.cwd, 'deck'));
    expect((await beam.json('apply')).changes).toEqual([]);
    renameSync(join(beam.cwd, 'deck/a.txt'), join(beam.cwd, 'deck/b.txt'));
    expect((await beam.run('status')).stdout).toMatch('Warning: deck/b.txt is new');
    expect((await beam.json('apply')).changes).toEqual(['deck/b.txt is new.', 'deck/a.txt is gone.']);
    expect((await beam.run('run --as-source old --budget 1')).stdout).toMatch('Starting campaign.yaml.');
  });
});

test('says once that trials lack a metric, and does not blame the space', async () => {
  const beam = await finished(`${BEAM}    sag: { after: 'load =' }\n  keep: none\n`);
  beam.edit("sag: { after: 'load =' }", "sag: { after: 'sag =' }");
  beam.edit('max: 40 }', 'max: 40 }, sag: { max: 1 }');
  const { stdout, stderr } = await beam.run('status --trial 0');
  expect(stderr.match(/trials lack sag/g)).toHaveLength(1);
  expect(stdout).toMatch('not feasible: it lacks sag');
});

describe('a campaign that release 1.0 ran', () => {
  function released(name) {
    const made = project('');
    cpSync(join(import.meta.dirname, '../fixtures', name), made.cwd, { recursive: true });
    return made;
  }

  test('takes changes of every kind in one step, and notices copied files from then on', async () => {
    const { run, json, edit, read, cwd } = released('campaign-v1-folders');
    expect(await run('status')).toMatchObject({ stderr: '', stdout: expect.not.stringContaining('Warning') });
    rmSync(join(cwd, 'campaign.dowser/trials/0001-1'), { recursive: true });
    const lines = read('campaign.dowser/journal.jsonl').split('\n').length;
    edit('(?:steel|brass) ', '');
    edit('    cost: { formula: 2 * mass }', "    sag: { after: 'sag =' }");
    edit('objectives', 'derived: { cost: { formula: 3 * mass + coat } }\nobjectives');
    edit('stress: { max: 40 }', 'sag: { max: 9 }');
    edit('space:', 'space:\n  coat: { type: float, low: 0, high: 2, previously: 1 }');
    const { stdout, stderr } = await run('apply');
    expect(stdout).toMatch(/1 trial has no mass, sag, since no folder is kept here: trial 1\./);
    expect(stderr).toBe('');
    expect(read('campaign.dowser/journal.jsonl').split('\n')).toHaveLength(lines + 1);
    expect((await json('export')).best).toMatchObject({
      id: 2,
      metrics: { mass: 2, stress: 30, sag: 6, cost: 7 },
    });
    edit('first', 'second', 'model/note.txt');
    expect((await run('run --budget 5')).stderr).toContain('model/note.txt has changed');
  });

  test('without its folders becomes a source', async () => {
    const { json, edit } = released('campaign-v1');
    edit('{{x}}', '{{2 * x}}', 'in.template.txt');
    expect(await json('run --as-source first --budget 1')).toMatchObject({ best: { id: 5, value: 16 } });
  });
});

test("a campaign under a new name takes the simulator's further metrics from a sheet, and reports failures", async () => {
  const beam = project(`${BEAM}    sag: { after: 'load =' }\n`);
  const { stdout } = await beam.run(
    'import -',
    'x,alloy,load,stress,sag,ok\n8,steel,8,16,2,yes\n9,steel,9,18,3,no\n',
  );
  expect(stdout).toMatch(/^row 3: trial 1 added as failed \(.*load = 9.*\)\n.*2 added \(1 as failed\)/);
  expect((await beam.json('status')).best.metrics).toEqual({ load: 8, stress: 16, sag: 2 });
});
