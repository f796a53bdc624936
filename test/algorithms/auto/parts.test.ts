import { describe, expect, test } from 'vitest';
import {
  lowerConfidenceBound,
  posteriorMean,
  rankUntried,
} from '../../../src/algorithms/auto/acquisition/acquisition.js';
import { FrontView } from '../../../src/algorithms/auto/acquisition/front-view.js';
import { hypervolumeImprovement } from '../../../src/algorithms/auto/acquisition/hypervolume.js';
import { bestStep, stepLength } from '../../../src/algorithms/auto/acquisition/step.js';
import { createContext } from '../../../src/algorithms/auto/context.js';
import { GlobalModel } from '../../../src/algorithms/auto/model/global-model.js';
import { History } from '../../../src/algorithms/auto/model/history.js';
import { Noise } from '../../../src/algorithms/auto/model/noise.js';
import { beginAnnealing } from '../../../src/algorithms/auto/phases/anneal.js';
import { undeclaredNoise } from '../../../src/algorithms/auto/phases/convergence.js';
import { beginDesign } from '../../../src/algorithms/auto/phases/design.js';
import { nextRadius, outcomeOf } from '../../../src/algorithms/auto/phases/radius.js';
import {
  beginRefinement,
  explorationWeight,
  refinementPlan,
} from '../../../src/algorithms/auto/phases/refine.js';
import { beginScan } from '../../../src/algorithms/auto/phases/scan.js';
import { isCutShort, nextStage } from '../../../src/algorithms/auto/phases/transitions.js';
import { SearchSpace } from '../../../src/algorithms/auto/search-space.js';
import { observe } from '../../../src/algorithms/observation.js';
import { Random } from '../../../src/math/random.js';
import { expectSlope } from '../../support/differences.js';
import { cube } from '../../support/machines.js';

const bowl = ([a, b]) => (a - 0.3) ** 2 + 2 * (b + 0.1) ** 2;

/** A search that has seen a 5 × 5 grid of points in [-0.8, 0.8]². */
function situation({
  f = bowl,
  outcome = undefined,
  noise = undefined,
  without = [],
  remaining = 1000,
} = {}) {
  const space = new SearchSpace(cube(2, -1, 1));
  const { otherValues = [], constraints = [] } = outcome?.([0, 0]) ?? {};
  const history = new History(space, 1 + otherValues.length, constraints.length);
  const add = (x, value = f(x)) => history.add(observe('test', x, value, outcome?.(x)));
  const levels = [-0.8, -0.4, 0, 0.4, 0.8];
  const pool = levels.flatMap((a) => levels.map((b) => add([a, b])));
  const noiseModel = new Noise(history, noise);
  const parts = {
    space,
    history,
    noise: noiseModel,
    model: new GlobalModel(space, history, noiseModel),
    pendingGlobal: 0,
    related: [],
    random: new Random(1),
    pending: [],
    remaining,
  };
  const context = createContext(parts, without);
  const refinement = (centre = history.best, radius = 0.1) =>
    beginRefinement(context, { centre, radius, pool });
  const fit = () => {
    const run = refinement();
    return run.model.fitAndLearn(context, refinementPlan(run, context));
  };
  return { context, history, add, pool, refinement, fit };
}

describe('acquisition', () => {
  test('the lower confidence bound lies under the mean, unless optimism is off', () => {
    const gap = (without) => {
      const fit = situation({ without, f: (x) => bowl(x) + Math.sin(5 * x[0]) }).fit();
      const u = fit.neighbourhood.locate([0.2, 0.2]);
      return posteriorMean(fit).at(u) - lowerConfidenceBound(fit, 2).at(u);
    };
    expect(gap([])).toBeGreaterThan(0);
    expect(gap(['optimism'])).toBe(0);
  });

  test('exploration ends with the budget', () => {
    const [early, late, last] = [100, 3, 1].map((remaining) =>
      explorationWeight(situation({ remaining }).context),
    );
    expect([late / early, last]).toEqual([0.5, 0]);
  });

  test('a step goes to the minimum, or to the edge of a trust region too small for that', () => {
    const fit = situation().fit();
    const step = (radius) => bestStep(posteriorMean(fit), radius, fit.neighbourhood.centre).x;
    expect(step(0.5)).toEqual([expect.closeTo(0.3, 2), expect.closeTo(-0.1, 2)]);
    expect(stepLength(fit, step(0.02))).toBeCloseTo(0.02, 5);
  });

  test('a step stops at a modelled constraint, and short of a region that fails', () => {
    const stepOf = (options) => {
      const fit = situation(options).fit();
      return bestStep(posteriorMean(fit), 1, fit.neighbourhood.centre).x[0];
    };
    expect(stepOf({ outcome: ([a]) => ({ constraints: [a - 0.15] }) })).toBeCloseTo(0.15, 1.5);
    // Failures at -0.4 and below, successes from 0 on, and a slope toward the failures.
    expect(stepOf({ f: ([a, b]) => (a < -0.1 ? NaN : a + b * b) })).toBeCloseTo(-0.2, 2);
  });

  test('known points are not candidates', () => {
    const ranked = rankUntried(posteriorMean(situation().fit()), [
      [0.9, 0.9],
      [0.4, 0],
      [0.3, 0],
    ]);
    expect(ranked.map(({ x }) => x)).toEqual([
      [0.3, 0],
      [0.9, 0.9],
    ]);
  });

  test.each([
    ['smooth', ([a, b]) => a + b * b, [-0.2, 0.05]],
    ['with a floor', ([a]) => Math.max(0, a), [0.1, -0.15]],
  ])('the gradient of the hypervolume improvement matches finite differences: %s', (_, second, x) => {
    const { fit, history } = situation({ outcome: (point) => ({ otherValues: [second(point)] }) });
    const fitted = fit();
    const view = new FrontView(history, history.best, 0.15);
    const { at } = hypervolumeImprovement(fitted, view, { explorationWeight: 0.4, caution: 3 });
    const u = fitted.neighbourhood.locate(x);
    const gradient = new Float64Array(2);
    at(u, gradient);
    for (const k of [0, 1]) expectSlope(gradient[k], (h) => at(u.with(k, u[k] + h)), 1e-3);
  });
});

describe('the trust region', () => {
  function radiusAfter(change, stepLength, options = {}) {
    const { context, history, add } = situation(options);
    const centre = history.best;
    const index = add([0.35, 0], history.value(centre) + change);
    return nextRadius({ radius: 0.1, centre }, context, {
      index,
      outcome: outcomeOf(context, index, centre),
      stepLength,
    });
  }

  test("grows after a gain, shrinks after its own miss, and ignores another's", () => {
    expect(radiusAfter(-1, 0.1)).toBeGreaterThan(0.1);
    expect(radiusAfter(1, 0.1)).toBeLessThan(0.1);
    expect(radiusAfter(NaN, 0.1)).toBeLessThan(0.1);
    expect(radiusAfter(1, undefined)).toBe(0.1);
  });

  test('widens when a long step is lost in the noise', () => {
    expect(radiusAfter(1, 0.1, { noise: [1] })).toBeGreaterThan(0.1);
  });

  test('takes scatter for noise only if it stays while the radius falls', () => {
    const { context, refinement } = situation();
    const detect = (...sizes) => {
      const run = refinement();
      run.convergence.scatters = sizes.map((scatter, k) => ({ radius: 0.1 ** (k + 1), scatter }));
      return undeclaredNoise(run, context);
    };
    expect(detect(1e-2, 1e-4, 1e-6)).toBeUndefined();
    expect(detect(1e-2, 1e-2)).toBeUndefined();
    expect(detect(1e-2, 1e-2, 8e-3)).toEqual({ level: 4e-3, radius: 0.1 });
  });
});

describe('transitions', () => {
  const after = (phase, context, more = {}) => nextStage({ phase, optima: [], ...more }, context);

  test('(a) with several objectives, a feasible result leads to the front', () => {
    const { context, refinement } = situation({ outcome: ([a]) => ({ otherValues: [a] }) });
    expect(isCutShort({ phase: refinement(), optima: [] }, context)).toBe(true);
    expect(after(refinement(), context).phase.kind).toBe('front');
  });

  test("(b) a restart's own best point is refined", () => {
    const { context } = situation();
    const design = { ...beginDesign([0, 0]), best: 3, pool: [2, 3] };
    expect(after(design, context).phase).toMatchObject({ kind: 'refine', centre: 3 });
  });

  test("(c) so is an annealing's, unless the last refinement is owed to the best", () => {
    const centreAfter = (remaining) => {
      const { context } = situation({ remaining });
      return after({ ...beginAnnealing(context, [0, 0]), best: 3 }, context).phase.centre;
    };
    expect([centreAfter(1000), centreAfter(30)]).toEqual([3, situation().history.best]);
  });

  test('(d) a first refinement among ripples gives way to annealing from the middle, if the budget allows', () => {
    const rugged = (remaining) => {
      const { context, refinement } = situation({ remaining });
      const phase = refinement(undefined, 0.01);
      phase.convergence.ruggedness = 2;
      return [{ phase, optima: [] }, context];
    };
    expect([isCutShort(...rugged(1000)), isCutShort(...rugged(20))]).toEqual([true, false]);
    expect(nextStage(...rugged(1000))).toMatchObject({
      phase: { kind: 'anneal', centre: [0, 0] },
      optima: [],
    });
  });

  test('(e) a best point that a scan found is refined', () => {
    const { context, history } = situation();
    expect(after(beginScan(context), context, { optima: [0] }).phase).toMatchObject({
      kind: 'refine',
      centre: history.best,
    });
  });

  test('(f) the ways out take turns, and one that finds a better basin is taken again', () => {
    const { context, refinement, add } = situation();
    let stage = { optima: [] };
    const next = () => (stage = nextStage({ ...stage, phase: refinement() }, context)).phase.kind;
    expect([next(), next(), next(), next(), next(), next()]).toEqual([
      'anneal',
      'scan',
      'design',
      'design',
      'anneal',
      'scan',
    ]);
    add([-0.95, 0.95], -1);
    expect([next(), next()]).toEqual(['scan', 'design']);
  });

  test('(f) the last few evaluations go to a scan', () => {
    const { context, refinement } = situation({ remaining: 5 });
    expect(after(refinement(), context).phase.kind).toBe('scan');
  });
});
