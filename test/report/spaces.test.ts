import { renderReport } from 'dowser/node';
import { expect, it } from 'vitest';
import { dotsOn } from '../../src/report/page/plane.js';
import { dataOf } from './pages.js';
import { awning, run, scripted } from './studies.js';

const sliceOf = (data, label) =>
  data.models[0].slices.find(({ parameter }) => data.parameters[parameter].label === label);

it('draws an ordinal at its values, and nothing that is switched off as a setting', async () => {
  const study = awning();
  const data = await dataOf(study);
  expect(study.best.params.shade).toBe('none');
  expect(sliceOf(data, 'gap').bands.map(([at]) => at)).toEqual([1, 2, 3, 50]);

  const depths = study.trials.map(({ params }) => (params.shade === 'fins' ? params.depth : null));
  expect(data.parameters[1].values).toEqual(depths);
  const withFins = study.trials
    .filter(({ params }) => params.shade === 'fins')
    .sort((a, b) => a.value - b.value);
  expect(sliceOf(data, 'depth')).toMatchObject({ isAside: true, trial: withFins[0].id });
  expect(sliceOf(data, 'gap')).toMatchObject({ isAside: false, trial: study.best.id });

  const { dots } = dotsOn(data, { columns: [data.parameters[1], data.parameters[2]] });
  expect(dots.map(({ row }) => row).sort()).toEqual(withFins.map(({ id }) => id).sort());
  expect(await renderReport(study)).not.toMatch(/might do better: [^.]*depth/);
});

it('tells the candidates along a slice from the designs between them', async () => {
  const range = { type: 'float', low: 0, high: 10 };
  const candidates = [0.5, 3.3, 7].flatMap((a) => [
    { a, b: 1 },
    { a: a + 1, b: 4 },
  ]);
  const study = run({ space: { a: range, b: range }, candidates }, ({ a, b }) => a + b);
  const data = await dataOf(study);
  expect(sliceOf(data, 'a').candidates.map((at) => Number(at.toFixed(9)))).toEqual([0.5, 3.3, 7]);
  expect(sliceOf(data, 'b').candidates).toHaveLength(1);
  expect(await renderReport(study)).toContain('6 candidates');
});

it('says where the trials cannot support an importance', async () => {
  const range = { type: 'float', low: 0, high: 1 };
  const few = scripted([3, 1, 4, 1, 5], { space: { a: range, b: range, c: range, d: range } });
  expect((await dataOf(few)).models[0].doubt).toContain('cannot support any of these shares');
  const many = run({ space: { a: range, b: range }, budget: 30 }, ({ a, b }) => 3 * a + b);
  expect((await dataOf(many)).models[0].doubt).toBeUndefined();
});
