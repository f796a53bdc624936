// What `status` and a run's progress say of sources, coarse levels and labels.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ProgressDisplay } from '../../src/cli/progress.js';
import { Study } from '../../src/entries/index.js';
import { openStudy } from '../../src/entries/node.js';
import { project } from './project.js';

const x = { type: 'float', low: 0, high: 10 };
const PLAIN = { space: { x }, objectives: { loss: 'minimize' }, budget: 10, seed: 1 };
const MESHED = {
  ...PLAIN,
  space: { x, mesh: { type: 'fidelity', values: ['coarse', 'fine'], costs: [0.1, 1] } },
};
const SIX = [1, 2, 3, 4, 5, 6];

/** A campaign whose study has been through `fill`. */
async function campaignWith({ start, ...definition }, fill) {
  const campaign = project(JSON.stringify({ ...definition, start }));
  const study = await openStudy(join(campaign.cwd, 'campaign.dowser'), definition);
  fill(study);
  await study.close();
  return { ...campaign, text: async (line = 'status') => (await campaign.run(line)).stdout };
}

describe('status', () => {
  test('shows sources apart, and takes none for the best, the baseline or the last failure', async () => {
    const { text, json } = await campaignWith({ ...PLAIN, start: [{ x: 6 }] }, (study) => {
      for (const x of SIX) study.add({ x }, x - 100, { source: 'winter' });
      for (const x of SIX) study.add({ x }, -x, { source: 'summer' });
      study.add({ x: 9 }, NaN, { source: 'summer' });
      for (const x of SIX) study.add({ x }, x);
    });
    expect(await json('status')).toMatchObject({
      best: { id: 13 },
      baseline: { id: 18 },
      gain: { amount: 5 },
      lastFailure: null,
      agreements: [
        { kind: 'source', name: 'winter', trials: 6, compared: 6, correlation: expect.closeTo(1) },
        { kind: 'source', name: 'summer', trials: 6, compared: 6, correlation: expect.closeTo(-1) },
      ],
    });
    expect(await text()).toMatch(
      /12 only guide the search.*\n.*\n +source winter +6 +1.00 \(rank correlation over 6 real trials\)\n +source summer +6 +-1.00/,
    );
    expect(await text('status --trial 0')).toMatch(/^Trial 0 \(source winter\) is complete. It only guides/);
  });

  test('counts in cost, and has no result while all trials are coarse', async () => {
    const limited = { ...MESHED, budget: 1.25, constraints: { noise: { max: 1 } } };
    const { text, json } = await campaignWith({ ...limited, start: [{ x: 1, mesh: 'coarse' }] }, (study) => {
      for (const x of [1, 2, 3])
        study.tell(study.ask({ given: { x, mesh: 'coarse' } }).id, { loss: x, noise: x });
    });
    expect(await json('status')).toMatchObject({
      spent: 0.3,
      remaining: 0.95,
      best: null,
      baseline: null,
      nearest: null,
      gain: null,
      agreements: [{ kind: 'fidelity', name: 'coarse', trials: 3, correlation: null }],
    });
    const status = await text();
    expect(status).toContain('Cost: 0.3 spent; 0.95 of 1.25 left, which is less than a real trial costs.');
    expect(status).toMatch(/mesh = coarse +3 +not known yet\n\nNo real result yet.\n$/);
  });

  test('tells of a coarse level that only fails', async () => {
    const { text } = await campaignWith(MESHED, (study) => {
      for (const { id } of study.askMany(3)) study.fail(id, 'no mesh');
      study.add({ x: 1 }, 1);
    });
    expect(await text()).toMatch(/mesh = coarse has given no result in 3 trials.*retract 0-2\./);
  });

  test('names a coarse trial whose fidelity has been dropped', async () => {
    const { run, cwd } = project(JSON.stringify(MESHED));
    await run('add x=1 mesh=coarse loss=5');
    writeFileSync(join(cwd, 'campaign.yaml'), JSON.stringify(PLAIN));
    expect((await run('status --trial 0')).stdout).toContain('Trial 0 (at a coarse level) is complete.');
    expect((await run('status')).stdout).toContain('No real result yet.');
  });

  test('gives the labels of parameters and metrics beside their names', async () => {
    const labelled = { ...PLAIN, space: { x: { ...x, label: 'Gap' } }, labels: { loss: 'Heat loss' } };
    const { text } = await campaignWith(labelled, (study) => study.add({ x: 2 }, { loss: 5, other: 1 }));
    for (const line of ['status', 'status --trial 0'])
      expect(await text(line)).toMatch(/\n +x +2 +Gap\n\n +loss +5 +Heat loss\n +other +1\n/);
  });

  test("leaves out the candidates' further columns for a design that is no candidate", async () => {
    const { run } = project(JSON.stringify({ ...PLAIN, candidates: 'stock.csv' }), {
      'stock.csv': 'x,catalogue\n1,A-1\n2,A-2\n',
    });
    await run('add x=1 loss=5');
    await run('add x=3 loss=4');
    expect((await run('status --trial 0')).stdout).toMatch(/catalogue +A-1/);
    for (const line of ['status', 'status --trial 1']) {
      const { stdout } = await run(line);
      expect(stdout).toMatch(/\n +x +3\n/);
      expect(stdout).not.toContain('catalogue');
    }
  });
});

test('try takes a design at a coarse level', async () => {
  const simulator = { command: ['echo', '{{mesh}}: loss = {{x}}'], metrics: { loss: { after: 'loss =' } } };
  const { run } = project(JSON.stringify({ ...MESHED, simulator }));
  expect(await run('try x=2 mesh=coarse')).toMatchObject({ code: 0, stderr: '' });
});

test('run starts afresh beside a source, and fails if only the coarse level works', async () => {
  const simulator = { command: ['echo', '{{mesh}} = {{x}}'], metrics: { loss: { after: 'coarse =' } } };
  const start = [{ x: 1 }, { x: 2, mesh: 'coarse' }, { x: 3 }];
  const { run } = project(JSON.stringify({ ...MESHED, budget: 2.1, start, simulator }));
  await run('add x=1 loss=5 --source winter');
  const { code, stdout, stderr } = await run('run');
  expect([code, stdout]).toEqual([1, expect.stringMatching(/^Starting/)]);
  expect(stderr).toMatch(/dowser retract campaign.yaml 1 3\n/);
});

describe('progress', () => {
  /** Gives a function that evaluates a design in so many seconds, and gives the line that is printed. */
  function watch(study) {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const lines = [];
    const progress = new ProgressDisplay(study, 1, { write: (line) => lines.push(line.trimEnd()) });
    return (given, seconds) => {
      const { id } = study.ask({ given });
      progress.started(id);
      vi.advanceTimersByTime(1000 * seconds);
      study.tell(id, given.x);
      progress.ended(study.trial(id));
      return lines.at(-1);
    };
  }

  test('counts in cost, and takes the time left from the time for a unit of it', () => {
    const evaluate = watch(Study.create({ ...MESHED, budget: 2.5 }));
    expect(evaluate({ x: 1, mesh: 'coarse' }, 2)).toBe(
      '[cost 0.1/2.5] trial 0 (mesh = coarse) loss = 1 | 2.0 s | no real result yet | 48 s left',
    );
    expect(evaluate({ x: 5, mesh: 'fine' }, 20)).toBe(
      '[cost 1.1/2.5] trial 1 loss = 5 | 20 s | best 5 | 28 s left',
    );
    expect(evaluate({ x: 4, mesh: 'fine' }, 20)).toBe('[cost 2.1/2.5] trial 2 loss = 4 | 20 s | best 4');
  });

  test("does not count a source's trials, and says how well they agree", () => {
    const study = Study.create({ ...PLAIN, budget: undefined });
    for (const x of SIX) study.add({ x }, x - 100, { source: 'winter' });
    const evaluate = watch(study);
    const lines = SIX.map((x) => evaluate({ x }, 1));
    expect(lines[0]).toBe('[1] trial 6 loss = 1 | 1.0 s | best 1');
    expect(lines[5]).toBe('[6] trial 11 loss = 6 | 1.0 s | best 1 | agreement of winter 1.00');
  });
});
