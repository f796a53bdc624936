import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HistogramModel } from '../../src/entries/index.js';
import { cube } from '../support/machines.js';
import { refusal, throughText } from '../support/studies.js';

function model(kind, values) {
  const histogram = new HistogramModel({ bounds: [[0, 20]], bins: 4, kind, seed: 1 });
  histogram.fit(values.map((value) => [value]));
  return histogram;
}

describe('HistogramModel', () => {
  test.each([
    ['variable-width', [3, 7, 11, 20], [0.1, 3, 3, 0.1].map((count) => count / 6.2)],
    ['equal-width', [5, 10, 15, 20], [0.25, 0.5, 0.25, 0]],
    ['equal-height', [5, 7, 9, 20], [0.25, 0.25, 0.25, 0.25]],
  ])(
    '%s bins have the edges and chances of their definitions, and are sampled by them',
    (kind, highs, chances) => {
      const histogram = model(kind, [4, 6, 8, 10]);
      const [bins] = histogram.bins();
      expect(bins.map(({ high }) => high)).toEqual(highs);
      const samples = Array.from({ length: 20_000 }, () => histogram.sample()[0]);
      bins.forEach(({ low, high, probability }, m) => {
        expect(probability).toBeCloseTo(chances[m], 12);
        const lowerHalf = samples.filter((value) => value >= low && value < (low + high) / 2);
        expect(Math.abs(lowerHalf.length / samples.length - chances[m] / 2)).toBeLessThan(0.01);
      });
    },
  );

  test('an outer bin with no room gets no chance, and with no points it is uniform', () => {
    expect(model('variable-width', [0, 4, 8]).bins()[0][0].probability).toBe(0);
    expect(model('variable-width', []).bins()).toEqual([[{ low: 0, high: 20, probability: 1 }]]);
  });

  test('whatever the points, samples stay in bounds and continue after a reload', () => {
    const point = fc.array(fc.double({ min: -6, max: 6, noNaN: true }), { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(
        fc.constantFrom('variable-width', 'equal-width', 'equal-height'),
        fc.array(point),
        (kind, points) => {
          const histogram = new HistogramModel({ bounds: cube(2), kind, seed: 0 });
          for (const x of points) histogram.add(x);
          for (let i = 0; i < 20; i++)
            expect(histogram.sample().every((value) => Math.abs(value) <= 5)).toBe(true);
          expect(HistogramModel.fromJSON(throughText(histogram)).sample()).toEqual(histogram.sample());
        },
      ),
      { seed: 1, numRuns: 100 },
    );
  });

  test('refuses bad input, and changes nothing', () => {
    const histogram = model('equal-width', [1, 2]);
    expect(refusal(() => histogram.fit([[3], [NaN]])).code).toBe('INVALID_ARGUMENT');
    expect(histogram.size).toBe(2);
    expect(refusal(() => model('wide', [])).message).toContain('"variable-width"');
  });
});
