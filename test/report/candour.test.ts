// What a report could be taken to say, and must not.
import { Study } from 'dowser';
import { renderReport } from 'dowser/node';
import { describe, expect, it } from 'vitest';
import { dotsOn } from '../../src/report/page/plane.js';
import { describeTrial } from '../../src/report/page/rows.js';
import { cellsOf } from '../../src/report/page/terraces.js';
import { dataOf, part } from './pages.js';
import { related, run, scripted, unit } from './studies.js';

describe('a limit', () => {
  // The brace weighs nothing, and is all that keeps the sag down.
  const study = run(
    {
      space: { wall: unit, paint: unit, brace: unit },
      objectives: { mass: 'minimize' },
      constraints: { sag: { max: 1 }, heat: { max: 50 } },
      labels: { mass: 'Mass', sag: 'Tip sag' },
      budget: 24,
    },
    ({ wall, paint, brace }) => ({ mass: 4 * wall + paint, sag: 3 - 2 * brace - wall, heat: paint }),
  );

  it('is shaded where a slice breaks it, and is named if it binds', async () => {
    const { models, metrics } = await dataOf(study);
    const barred = (parameter) => models[0].slices.find((slice) => slice.parameter === parameter).barred;
    const sag = metrics.findIndex(({ label }) => label === 'Tip sag');
    expect(barred(0)).toEqual([[null, expect.closeTo(2 - 2 * study.best.params.brace, 2), sag]]);
    expect(barred(1)).toEqual([]);
    const text = await part('model', study);
    expect(text).toContain(
      'The limit on Tip sag (at most 1) binds. Moving wall from the best design would improve Mass',
    );
    expect(text).not.toContain('heat');
  });

  it('lifts the parameter that keeps it in the order of importance', async () => {
    const { models, ranking } = await dataOf(study);
    expect(ranking).toEqual([0, 2, 1]);
    expect(models[0].importance[1]).toMatchObject({
      share: expect.closeTo(0, 2),
      limit: { share: expect.closeTo(0.8, 1) },
    });
  });
});

describe('the cells of the trials', () => {
  const cellsIn = async (study) => {
    const data = await dataOf(study);
    const pair = { columns: data.parameters.slice(0, 2) };
    const { dots } = dotsOn(data, pair);
    return { dots, cells: cellsOf(data, pair, dots) };
  };

  it('tile the plane, and are tinted only where they are small and their trial is feasible', async () => {
    const study = run(
      { space: { a: unit, b: unit, c: unit }, constraints: { c: { max: 0.6 } }, budget: 60 },
      ({ a, b, c }) => (a > 0.8 ? new Error('no mesh') : { value: b, c }),
    );
    // It lies under the best trial, and would beat it but for the limit.
    study.add({ ...study.best.params, c: 1 }, { value: -1, c: 1 });
    const { dots, cells } = await cellsIn(study);
    const sides = ({ bounds }) => bounds.map(([from, to]) => to - from);
    expect(dots).toHaveLength(61);
    expect(cells.map(sides).reduce((sum, [width, height]) => sum + width * height, 0)).toBeCloseTo(1, 9);
    const tinted = cells.filter(({ isTinted }) => isTinted);
    expect(new Set(tinted.map(({ row }) => study.trial(row).feasible))).toEqual(new Set([true]));
    expect(Math.max(...tinted.flatMap(sides))).toBeLessThanOrEqual(0.2);
    const { a, b } = study.best.params;
    const holds = ({ bounds: [[left, right], [bottom, top]] }) =>
      a >= left && a < right && b >= bottom && b < top;
    expect(cells.find(holds).row).toBe(study.best.id);
  });

  it('keep to the band of their level', async () => {
    const study = run({ space: { a: unit, b: { type: 'choice', values: [0, 1, 2] } }, budget: 9 }, () => 1);
    const bands = (await cellsIn(study)).cells.map(({ row, bounds }) => [row, bounds[1]]).sort();
    expect(bands).toEqual(study.trials.map(({ id, params: { b } }) => [id, [b / 3, (b + 1) / 3]]));
  });

  it('leave out a trial that was made at another value of a constant', async () => {
    const study = run({ space: { a: unit, b: unit, c: unit }, budget: 6 }, (_, id) => (id ? 100 : NaN));
    study.update({ space: { c: { low: 0.5, high: 0.5 } } });
    for (const a of [0.2, 0.8]) study.add({ a, b: a }, a);
    expect((await cellsIn(study)).cells.map(({ row }) => row).sort()).toEqual([6, 7]);
  });
});

describe('the gain', () => {
  const isGreen = async (study) => (await renderReport(study)).includes('<strong class="good">');
  const limited = { constraints: { load: { max: 1 } } };
  const pair = (first) => [
    { value: 10, load: first },
    { value: 9.7, load: 0 },
  ];

  it.each([
    ['is green where it is sure', scripted(pair(0), limited), true, /first trial 3% lower/],
    [
      'names the limit that the first trial breaks',
      scripted(pair(2), limited),
      false,
      /\(not feasible\) 3% lower .* has load above 1/,
    ],
    [
      'names what it costs in another objective',
      scripted(
        [
          { mass: 10, sag: 1 },
          { mass: 2, sag: 40 },
        ],
        { objectives: { mass: 'minimize', sag: 'minimize' } },
      ),
      false,
      /80% lower .* worse in sag \(from 1 to 40\)/,
    ],
    [
      'is none within the noise',
      scripted(pair(2), { ...limited, noise: { value: 0.5 } }),
      false,
      /\(not feasible\) Within the noise/,
    ],
    [
      'may be luck while the noise is unknown',
      scripted([10, 5], { noise: true }),
      false,
      /50% lower .* may be luck/,
    ],
    [
      'may be luck as the best of many',
      run(
        { space: { x: unit }, noise: { value: 1 }, budget: 30 },
        (_, id) => [11, 8.2][id] ?? 10 + Math.sin(id * id),
      ),
      false,
      /may be luck/,
    ],
    [
      'is green far beyond the noise',
      run({ space: { x: unit }, noise: { value: 0.01 }, budget: 9 }, ({ x }) => 2 + Math.abs(x - 0.9)),
      true,
      /% lower/,
    ],
  ])('%s', async (_, study, green, expected) => {
    expect(await part('gain', study)).toMatch(expected);
    expect(await isGreen(study)).toBe(green);
  });
});

it('reports a study whose old trials lack the first objective, and does not call them infeasible', async () => {
  const study = scripted([5, 3, 8, 4, 6, 7, 9, 2]);
  study.update({ objectives: { mass: 'minimize', value: 'minimize' } });
  expect(await part('outlook', study)).toContain('no evaluation has ended since');
  study.add({ x: 0.5 }, { mass: 2, value: 4 });
  expect(await part('best', study)).toContain('Found in imported trial 8');
  study.update({ objectives: { value: 'minimize' }, constraints: { mass: { max: 3 } } });
  expect(await part('gain', study)).toContain('(not known to be feasible)');
});

it('does not pass off noise as a result, and says where the model is poor', async () => {
  const scatter = (id) => (Math.sin(id * id + 1) * 1000) % 1;
  const study = run({ space: { x: unit, y: unit }, noise: true, budget: 20 }, (_, id) => scatter(id));
  const [low, high] = study.recommendation.metrics.value.interval;
  expect(high - low).toBeGreaterThan(0.3);
  expect(await part('design', study)).toContain('predicts these results poorly');
  expect(await part('gain', study)).toContain('may be luck');
});

it('drops no setting from a tooltip in silence', async () => {
  const tipOf = async (length) => {
    const space = Object.fromEntries(
      Array.from({ length }, (_, i) => [`p${i}`, { ...unit, label: `${i} ${'long '.repeat(20)}` }]),
    );
    return describeTrial(await dataOf(scripted([1], { space })), 0);
  };
  expect((await tipOf(12)).match(/…: 0\.\d+$/gm)).toHaveLength(12);
  expect(await tipOf(25)).toContain('and 5 more');
});

describe('sources and coarse levels', () => {
  const study = related();

  it('stand apart with their agreement, and are never the baseline', async () => {
    expect(await part('related', study)).toMatch(
      /Source: last year Points the wrong way -1\.00 6 6 mesh: coarse Agrees well 1\.00 6 6/,
    );
    expect(await part('gain', study)).toContain(
      'first real trial (not feasible) 7.3% lower From 10.9 in trial 12',
    );
    await expect(renderReport(study, { baseline: 0 })).rejects.toThrow(/of a source .* Name a real trial/);
  });

  it('count in cost', async () => {
    expect(await renderReport(study)).toContain(
      '12 evaluations, 6 of them coarse · Cost 7.5 of 10 · 6 results of related',
    );
    expect((await dataOf(study)).costs).toEqual([0, 0.25, 1].flatMap((cost) => Array(6).fill(cost)));
  });

  it('are not passed off as a result, or as a failure, while there is no real one', async () => {
    const early = Study.create({ ...study.definition, constraints: { value: { max: -5 } } });
    early.add({ x: 0.5, mesh: 'coarse' }, 1);
    early.add({ x: 0.5 }, new Error('old fault'), { source: 'last year' });
    expect(await part('best', early)).toContain('No real result yet');
    expect(await renderReport(early)).not.toMatch(/id="failures"|Nearest to feasible/);
  });
});

it('tells of a change of the question, and of the trials that it leaves without a metric or a level', async () => {
  const alloy = { type: 'choice', values: ['steel', 'zinc', 'tin'] };
  const study = run({ space: { x: unit, alloy }, budget: 12 }, ({ x }) => x);
  study.update({ constraints: { sag: { max: 2 } }, space: { alloy: { values: ['steel', 'tin'] } } });
  expect(await part('progress', study)).toMatch(/Where the question changed .* After trial 11, .*sag.*zinc/);
  expect(await part('best', study)).toContain('Not known yet');
  expect(await part('outlook', study)).toContain('Too early to tell The question changed');
  expect(await part('model', study)).toContain('Too few trials have a value of sag');
  const { revisions, parameters } = await dataOf(study);
  const { levels, values } = parameters[1];
  expect([revisions, values.map((level) => levels[level])]).toEqual([
    [12],
    study.trials.map(({ params }) => params.alloy),
  ]);
});
