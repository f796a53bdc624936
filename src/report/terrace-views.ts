import { clamp } from '../math/bounds.js';
import type { Cell } from '../surrogates/fitness-tree.js';
import { signOf, type Facts } from './facts.js';
import type { TerraceView } from './page/data.js';

/** Every pair of this many leading parameters is cut. */
const LEADING = 4;
/** Only the largest cells of a cut are drawn. The rest are a few pixels at most. */
const MOST_CELLS = 2500;

/** Cuts through the archive at the best trial. `ranking` lists parameters by position, most important first. */
export function terraceViews(facts: Facts, ranking: readonly number[]): TerraceView[] {
  const { space, best, complete, objectives } = facts;
  if (!best || ranking.length < 2 || complete.length < 2) return [];
  const centre = space.encode(best.params);
  const holds = ([low, high]: readonly number[], at: number): boolean =>
    at >= low && (at < high || high >= 1);
  // A cell meets a cut if it holds the centre on every axis but the two that are drawn.
  const near = facts.study.archive.cells().flatMap((cell) => {
    const apart = [...centre.keys()].filter((axis) => !holds(cell.bounds[axis], centre[axis]));
    return apart.length <= 2 ? [{ cell, apart }] : [];
  });

  // A cell does not name its trial, but its height and first coordinate tell them apart.
  const sign = signOf(objectives[0]);
  const infeasible = new Set(
    complete
      .filter((trial) => facts.markOf(trial) === 'infeasible')
      .map(({ value, params }) => `${sign * value!} ${space.encode(params)[0]}`),
  );

  const cut = (first: number, second: number): TerraceView => {
    const parameters = [first, second].map((position) => space.parameters[position]);
    const axes = parameters.map((parameter) => space.varying.indexOf(parameter));
    const [across, up] = parameters.map(({ scale, listed, low, high }) => {
      const [from, to] = listed ? [-1, 1] : [scale!.encode(low), scale!.encode(high)];
      return (at: number) => Number(clamp((at - from) / (to - from), 0, 1).toFixed(4));
    });
    const describe = ({ x, bounds, value }: Cell): TerraceView['cells'][number] => {
      const [[left, right], [bottom, top]] = axes.map((axis) => bounds[axis]);
      return [
        across(left),
        across(right),
        up(bottom),
        up(top),
        Number.isFinite(value) ? sign * value : null,
        !infeasible.has(`${value} ${x[0]}`),
      ];
    };
    const area = ([left, right, bottom, top]: TerraceView['cells'][number]): number =>
      (right - left) * (top - bottom);
    const cells = near
      .filter(({ apart }) => apart.every((axis) => axes.includes(axis)))
      .map(({ cell }) => describe(cell))
      .filter((cell) => area(cell) > 0)
      .sort((a, b) => area(b) - area(a))
      .slice(0, MOST_CELLS);
    return { parameters: [first, second], cells, best: [across(centre[axes[0]]), up(centre[axes[1]])] };
  };
  const leading = ranking.slice(0, LEADING);
  return leading.flatMap((second, i) => leading.slice(0, i).map((first) => cut(first, second)));
}
