// Work as users bring it: short budgets on landscapes with several basins, and tables of experiments.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Study } from 'dowser';
import seedrandom from 'seedrandom';
import { mean } from '../lib/statistics.mjs';
import { cube } from './drive.mjs';
import { LANDSCAPES } from './landscapes.mjs';

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const fixed = (value) => value.toFixed(2);

/** Spends a study's budget in whole batches. Gives the values in order, and its own time for one evaluation. */
function inBatches(study, size, evaluate) {
  const values = [];
  let own = -performance.now();
  for (let batch; (batch = study.askMany(size)).length > 0;) {
    own += performance.now();
    const results = batch.map(({ params }) => evaluate(params));
    own -= performance.now();
    batch.forEach(({ id }, i) => study.tell(id, results[i]));
    values.push(...results);
  }
  return { values, ms: (own + performance.now()) / values.length };
}

const WAYS = {
  'One at a time': {},
  'Without global steps': { algorithm: { name: 'auto', without: ['global'] } },
  'Batches of 8': { batch: 8 },
  'From a poor baseline': { hasBaseline: true },
};

/** Each seed raises every coordinate to a power of its own, which moves the optimum about the box. */
export function poseLandscape(name, seed) {
  const { box, least, f } = LANDSCAPES[name];
  const random = seedrandom(`${name} ${seed}`);
  const powers = box.map(() => 1.7 ** (2 * random() - 1));
  const gap = (x) => f(box.map(([low, high], i) => low + (high - low) * x[i] ** powers[i])) - least;
  const budget = Math.max(30, Math.min(100, 12 * box.length));
  const drawn = upTo(3000)
    .map(() => box.map(() => random()))
    .map((x) => ({ x, gap: gap(x) }))
    .sort((a, b) => a.gap - b.gap);
  const byChance = drawn[Math.floor(drawn.length * (1 - 2 ** (-1 / budget)))].gap;
  const score = (best) =>
    Math.max(0, Math.min(1, Math.log10(byChance / Math.max(Number.MIN_VALUE, best)) / 2));
  return { dimension: box.length, space: cube(box.length, 0, 1), budget, gap, drawn, random, score };
}

export function solveLandscape({ name, way, seed, algorithm: chosen }) {
  const { batch = 1, hasBaseline, algorithm = chosen } = WAYS[way];
  const { space, budget, gap, drawn, score } = poseLandscape(name, seed);
  const study = Study.create({ space, budget, seed, algorithm });
  const { x: poor } = drawn[(3 * drawn.length) / 4];
  if (hasBaseline) study.enqueue(Object.fromEntries(Object.keys(space).map((key, i) => [key, poor[i]])));
  const { values, ms } = inBatches(study, batch, (params) => gap(Object.values(params)));
  return { score: score(Math.min(...values)), ms };
}

/** After how many experiments a table's best result is noted. */
const CHECKS = [10, 20, 30, 50];
const BATCH = 5;

/** A plain CSV file whose last column is the outcome, as a definition: a grid if it has every combination, or else candidates. */
function readTable(file, labels) {
  const [names, ...rows] = readFileSync(file, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const columns = names.slice(0, -1).map((name, k) => {
    const isNumber = !labels.includes(name) && rows.every((row) => row[k] && Number.isFinite(Number(row[k])));
    const cells = rows.map((row) => (isNumber ? Number(row[k]) : row[k]));
    return { name, isNumber, cells, values: [...new Set(cells)].sort((a, b) => (a < b ? -1 : 1)) };
  });
  const isGrid = columns.reduce((size, { values }) => size * values.length, 1) === rows.length;
  const parameter = ({ isNumber, values }) => {
    if (!isNumber) return { type: 'choice', values };
    return isGrid ? { type: 'ordinal', values } : { type: 'float', low: values[0], high: values.at(-1) };
  };
  const designs = rows.map((_, i) => Object.fromEntries(columns.map(({ name, cells }) => [name, cells[i]])));
  const outcomes = new Map(
    designs.map((design, i) => [Object.values(design).join(), Number(rows[i].at(-1))]),
  );
  if (
    outcomes.size < rows.length ||
    rows.length <= CHECKS.at(-1) ||
    [...outcomes.values()].some(Number.isNaN)
  )
    throw new Error(`${file}: give over ${CHECKS.at(-1)} different rows, each ending in a number.`);
  const space = Object.fromEntries(columns.map((column) => [column.name, parameter(column)]));
  return { definition: { space, candidates: isGrid ? undefined : designs }, outcomes };
}

/** The expected regret of `count` different rows drawn at random: each gap between neighbours counts if all miss the rows above it. */
function regretByChance(sorted, count) {
  let [allMiss, regret] = [1, 0];
  for (let above = 1; above < sorted.length; above++) {
    allMiss *= Math.max(0, 1 - count / (sorted.length - above + 1));
    regret += allMiss * (sorted[above] - sorted[above - 1]);
  }
  return regret;
}

export function solveTable({ file, sign, labels, seed, algorithm }) {
  const { definition, outcomes } = readTable(file, labels);
  const study = Study.create({ ...definition, budget: CHECKS.at(-1), seed, algorithm });
  const { values, ms } = inBatches(
    study,
    BATCH,
    (params) => sign * outcomes.get(Object.values(params).join()),
  );
  const sorted = [...outcomes.values()].map((value) => sign * value).sort((a, b) => a - b);
  const bests = CHECKS.map((count) => Math.min(...values.slice(0, count)));
  const byChance = mean(CHECKS.map((count) => regretByChance(sorted, count)));
  return { score: 1 - (mean(bests) - sorted[0]) / byChance, bests: bests.map((best) => sign * best), ms };
}

const meanOf = (results, field) => mean(results.map((result) => result[field]));

export const FIELD_EXPERIMENTS = {
  short: {
    cases: ({ seeds = 12 }) =>
      Object.keys(LANDSCAPES).flatMap((name) =>
        Object.keys(WAYS).flatMap((way) =>
          upTo(seeds).map((seed) => ({ solver: 'landscape', name, way, seed })),
        ),
      ),
    table(results) {
      const scores = (some) =>
        Object.keys(WAYS).map((way) =>
          fixed(
            meanOf(
              some.filter((one) => one.way === way),
              'score',
            ),
          ),
        );
      return [
        ['Landscape, variables', ...Object.keys(WAYS)],
        ...Object.entries(LANDSCAPES).map(([name, { box }]) => [
          `${name}, ${box.length}`,
          ...scores(results.filter((one) => one.name === name)),
        ]),
        ['Mean', ...scores(results).map((cell) => `**${cell}**`)],
      ];
    },
  },
  tables: {
    cases: ({ seeds = 30, tables: { folder, minimize = [], labels = [] } }) =>
      (folder ? readdirSync(folder) : [])
        .filter((name) => name.endsWith('.csv'))
        .flatMap((name) => {
          const sign = minimize.includes(basename(name, '.csv')) ? 1 : -1;
          return upTo(seeds).map((seed) => ({
            solver: 'table',
            file: join(folder, name),
            sign,
            labels,
            seed,
          }));
        }),
    table: (results) => [
      ['Table', 'Score', ...CHECKS.map((count) => `Best of ${count}`)],
      ...[...new Set(results.map(({ file }) => file))].map((file) => {
        const runs = results.filter((one) => one.file === file);
        const bests = CHECKS.map((_, k) => mean(runs.map((run) => run.bests[k])).toPrecision(3));
        return [basename(file, '.csv'), fixed(meanOf(runs, 'score')), ...bests];
      }),
      ['Mean', `**${fixed(meanOf(results, 'score'))}**`, ...CHECKS.map(() => '')],
    ],
  },
};
