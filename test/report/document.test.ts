import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { renderReport, writeReport } from 'dowser/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { dataOf, part } from './pages.js';
import { bracket, run, scripted, unit } from './studies.js';

describe('the summary', () => {
  it('gives the best result and its gain over the first trial, or over a baseline', async () => {
    const study = scripted([200, 400, 150], { units: { value: 'kWh' } });
    expect(await part('best', study)).toContain('Lowest value 150 kWh Found in trial 2');
    expect(await part('gain', study)).toContain('first trial 25% lower From 200 kWh in trial 0 to 150 kWh');
    expect(await part('gain', study, { baseline: 1 })).toContain('baseline 62.5% lower');
  });

  it('gives no percentage across zero', async () => {
    expect(await part('gain', scripted([-2, 3], { objectives: { value: 'maximize' } }))).toContain(
      ' 5 higher',
    );
  });

  it('never calls an infeasible trial the best', async () => {
    const results = [
      { value: -10, load: 2 },
      { value: 5, load: 0 },
    ];
    expect(await part('best', scripted(results, { constraints: { load: { max: 1 } } }))).toContain(
      'value 5 Found in trial 1',
    );
    const hopeless = scripted(results, { constraints: { load: { max: -1 } } });
    expect(await part('best', hopeless)).toContain('No feasible design');
    expect(await part('design', hopeless)).toContain('Trial 1 comes closest');
  });

  it.each([
    ['Too early to tell', [3, 2, 1]],
    ['Likely', Array.from({ length: 20 }, (_, i) => 100 - i)],
    ['Unlikely', Array.from({ length: 20 }, (_, i) => 100 - Math.min(i, 6))],
    ['Unlikely', Array.from({ length: 40 }, (_, i) => 100 + 2 ** -i)],
  ])('answers "%s" on more budget', async (verdict, results) => {
    expect(await part('outlook', scripted(results))).toContain(`help? ${verdict} `);
  });

  it('knows that an exhausted space has no use for more budget', async () => {
    const study = run({ space: { n: { type: 'int', low: 1, high: 3 } }, budget: 9 }, ({ n }) => n);
    expect(await part('outlook', study)).toContain('help? No ');
  });

  it("adds the model's recommendation only where there is noise", async () => {
    const results = [5, 3, 4, 2, 6, 3, 4];
    expect(await part('design', scripted(results, { noise: true }))).toContain('Recommended');
    expect(await part('design', scripted(results))).not.toContain('Recommended');
  });
});

it('groups failures whose reasons differ only in numbers, but keeps exit codes apart', async () => {
  const reasons = ['residual 1e-3 in run/4', 'residual 0.25 in run/17', 'exit code 1', 'exit code 137'];
  expect(await part('failures', scripted(reasons.map((reason) => new Error(reason))))).toContain(
    'residual 1e-3 in run/4 and similar 2 0, 1 exit code 1 1 2 exit code 137 1 3',
  );
});

it('slices the model through the best trial', async () => {
  const study = run(
    { space: { a: unit, b: { type: 'int', low: 1, high: 4 } }, budget: 25 },
    ({ a, b }) => 10 * a + b,
  );
  const [{ slices }] = (await dataOf(study)).models;
  const { a, b } = study.best.params;
  for (const [at, mean] of slices[0].bands) expect(mean).toBeCloseTo(10 * at + b, 1);
  expect(slices[1].bands.map(([at, mean]) => [at, mean])).toEqual(
    [1, 2, 3, 4].map((at) => [at, expect.closeTo(10 * a + at, 1)]),
  );
});

describe('writeReport', () => {
  it('writes the same page from CommonJS, and leaves the study as it was', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'dowser-report-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const study = bracket(12);
    const before = JSON.stringify(study);
    const path = join(folder, 'new', 'report.html');
    await createRequire(import.meta.url)('dowser/node').writeReport(study, path);
    expect(readFileSync(path, 'utf8') === (await renderReport(study))).toBe(true);
    expect(JSON.stringify(study)).toBe(before);
    await expect(writeReport(study, folder)).rejects.toMatchObject({ code: 'STORAGE_FAILED' });
  });

  it('names a wrong argument', async () => {
    await expect(writeReport(Promise.resolve(), 'x.html')).rejects.toThrow(/Give a Study, or await/);
    await expect(writeReport(scripted([1]))).rejects.toThrow(/the path is undefined/);
    await expect(renderReport(scripted([1]), { baseline: 4 })).rejects.toMatchObject({
      code: 'UNKNOWN_TRIAL',
    });
    await expect(renderReport(scripted([1]), { titel: '' })).rejects.toThrow(/Did you mean "title"/);
  });
});
