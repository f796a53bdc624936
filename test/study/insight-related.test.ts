import { describe, expect, it } from 'vitest';
import { packModels, UnpackedModels } from '../../src/study/insight/packed-models.js';
import { Study } from '../../src/study/study.js';
import { around, line, noise } from '../support/fits.js';

const unit = { type: 'float', low: 0, high: 1 };
const mesh = { type: 'fidelity', values: ['coarse', 'fine'], costs: [0.1, 1] };
const create = (definition) => Study.create({ seed: 1, ...definition });
const spread = (count) =>
  Array.from({ length: count }, (_, i) => ({ a: (i + 0.5) / count, b: (i * 0.618) % 1 }));
const bowl = ({ a, b }) => (a - 0.3) ** 2 + 0.1 * b;

describe('results of a source or a coarse level', () => {
  it('change no prediction, importance or recommendation, on whatever scale they lie', () => {
    const [plain, mixed] = [{}, { mesh }].map((more) => create({ space: { a: unit, b: unit, ...more } }));
    for (const params of spread(9)) {
      mixed.add(params, -1000 * params.b, { source: 'old' });
      mixed.add({ ...params, mesh: 'coarse' }, bowl(params) - 50);
    }
    for (const study of [plain, mixed]) for (const params of spread(12)) study.add(params, bowl(params));
    const at = { a: 0.6, b: 0.4 };
    expect(mixed.predict(at)).toEqual(plain.predict(at));
    expect(mixed.importance()).toEqual(plain.importance());
    expect(mixed.recommendation.params).toEqual({ ...plain.recommendation.params, mesh: 'fine' });
    expect(mixed.predict({ ...at, mesh: 'coarse' }).value.mean).toBeCloseTo(bowl(at) - 50, 1);
  });

  it('are not enough for a model, and the error says why', () => {
    const study = create({ space: { a: unit, b: unit, mesh } });
    for (const params of spread(6)) {
      study.add(params, 1, { source: 'old' });
      study.add({ ...params, mesh: 'coarse' }, 2);
    }
    expect(study.recommendation).toBeUndefined();
    expect(() => study.importance()).toThrow(/where mesh is "fine"\. A source's do not count/);
  });

  it('give a fit no slopes', () => {
    const { definition, simulate, answer } = line(noise(20));
    const [plain, mixed] = [create(definition), create(definition)];
    for (const params of around(answer, 11)) {
      for (const study of [plain, mixed]) study.add(params, { y: simulate(params) });
      mixed.add(params, { y: simulate(params).map((y) => 3 * y) }, { source: 'old' });
    }
    expect(plain.fit.noIntervals).toBeNull();
    expect(mixed.fit.parameters).toEqual(plain.fit.parameters);
  });
});

describe('after a change', () => {
  const OFFSETS = { p: 0, q: 10, r: 40 };
  const levels = Object.keys(OFFSETS);
  const response = ({ a, oil }) => a + (OFFSETS[oil] ?? 10 * oil);

  it.each([
    ['a choice loses a level', { type: 'choice', values: levels }, { values: ['p', 'q'] }],
    ['an ordinal loses its first level', { type: 'ordinal', values: levels }, { values: ['q', 'r'] }],
    ['a choice is fixed', { type: 'choice', values: levels }, { type: 'fixed', value: 'q' }],
    ['a number is fixed', { type: 'int', low: 1, high: 3 }, { type: 'fixed', value: 2 }],
    ['a fixed number moves', { type: 'fixed', value: 1 }, { value: 2 }],
    ['a range becomes logarithmic', { type: 'int', low: 0, high: 2 }, { low: 1, log: true }],
  ])('every trial counts at its true settings when %s', (_, oil, change) => {
    const study = create({ space: { a: unit, oil }, algorithm: 'random' });
    const evaluate = (count) =>
      study.askMany(count).forEach(({ id, params }) => study.tell(id, response(params)));
    evaluate(18);
    study.update({ space: { oil: change } });
    evaluate(5);
    const { insight, definition } = study;
    const models = new UnpackedModels(
      JSON.parse(JSON.stringify(packModels(insight, definition, ['value'], Infinity))),
    );
    for (const [i, { params }] of study.trials.entries()) {
      const at = { ...params, a: 0.5 };
      expect(study.predict(at).value.mean).toBeCloseTo(response(at), 0);
      if (i >= 18)
        expect(models.model('value').predict(models.space.read(at))).toEqual(study.predict(at).value);
    }
    expect(response(study.recommendation.params)).toBeLessThanOrEqual(study.best.value + 0.1);
  });

  it('a dropped level that only a source holds is not taken for another', () => {
    const study = create({ space: { a: unit, oil: { type: 'choice', values: levels } } });
    study.add({ a: 0, oil: 'r' }, 1, { source: 'old' });
    for (const oil of ['p', 'q']) study.add({ a: 0, oil }, OFFSETS[oil]);
    study.update({ space: { oil: { values: ['p', 'q'] } } });
    expect(() => study.predict({ a: 0, oil: 'r' })).toThrow(/no longer in the space/);
  });

  it('a new metric is modelled from the trials that have it, and the others from all', () => {
    const study = create({ space: { a: unit, b: unit } });
    for (const params of spread(12)) study.add(params, bowl(params));
    study.update({ constraints: { load: { max: 0.5 } } });
    expect(study.importance()[0].parameter).toBe('a');
    expect(study.recommendation).toBeUndefined();
    expect(() => study.predict({ a: 0, b: 0 })).toThrow(/model of "load" needs/);
    for (const params of spread(7)) study.add(params, { value: bowl(params), load: 1 - params.a });
    expect(study.recommendation.params.a).toBeCloseTo(0.52, 1);
  });

  it('the trials of a coarse level stay out once the fidelity is dropped', () => {
    const study = create({ space: { a: unit, b: unit, mesh } });
    for (const params of spread(8)) study.add(params, bowl(params));
    const before = study.predict({ a: 0.5, b: 0.5 });
    for (const params of spread(5)) study.add({ ...params, mesh: 'coarse' }, -9);
    study.update({ space: { mesh: null } });
    expect(study.predict({ a: 0.5, b: 0.5 })).toEqual(before);
  });
});

describe('packed models', () => {
  function filled(definition, evaluate, count = 20) {
    const study = create({ space: { a: unit, b: unit }, algorithm: 'random', ...definition });
    for (const { id, params } of study.askMany(count)) study.tell(id, ...evaluate(params, id));
    return study;
  }

  const studies = {
    'replicates, errors and a wild value'() {
      const study = filled({ objectives: { value: 'maximize' } }, (params, id) => [
        id === 4 ? -1e30 : bowl(params),
        id % 3 ? {} : { standardErrors: 0.01 },
      ]);
      for (const value of [0.2, 0.23, 0.19]) study.add({ a: 0.5, b: 0.5 }, value);
      return study;
    },
    'a converged crowd'() {
      const study = filled({}, (params) => [bowl(params)]);
      for (const { a, b } of spread(12))
        study.add({ a: 0.3 + a / 1e3, b: b / 1e3 }, bowl({ a: 0.3 + a / 1e3, b: b / 1e3 }));
      return study;
    },
    'more trials than are trained on': () =>
      filled({ space: { a: unit } }, ({ a }) => [Math.abs(a - 0.4)], 640),
    'descriptors, a switch and a former range'() {
      const oil = { type: 'choice', values: ['p', 'q', 'r'], descriptors: { p: [1], q: [2], r: [7] } };
      const space = { a: unit, b: { ...unit, when: "oil != 'p'" }, oil, c: { ...unit, low: 0.1, log: true } };
      const study = filled({ space }, (params) => [bowl(params) + params.c]);
      study.update({ space: { c: { low: 0.5, high: 0.5 } } });
      return study;
    },
    'formulas of partial results and of settings': () =>
      filled(
        {
          derived: {
            peak: { series: 's', reduce: 'max' },
            cost: { formula: '2 * energy + peak + a' },
            size: { formula: 'a * b' },
          },
          objectives: { cost: 'minimize' },
          constraints: { size: { max: 0.5 } },
        },
        (params, id) => [{ energy: bowl(params), ...(id % 2 && { s: [0, params.b] }) }, { partial: true }],
      ),
  };

  it.each(Object.keys(studies))('predict as the study does, to the last bit, with %s', (name) => {
    const study = studies[name]();
    const { insight, definition } = study;
    const json = JSON.stringify(packModels(insight, definition, insight.metrics, Infinity));
    const models = new UnpackedModels(JSON.parse(json));
    const { params: tried } = study.trials.at(-1);
    for (const params of [tried, { ...tried, a: 0.77 }].map(({ ...all }) => (delete all.c, all))) {
      const codes = models.space.read(params);
      const predicted = insight.metrics.map((metric) => [metric, models.model(metric).predict(codes)]);
      expect(Object.fromEntries(predicted)).toEqual(study.predict(params));
    }
  });
});
