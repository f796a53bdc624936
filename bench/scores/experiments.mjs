// Each experiment lists its cases, and turns their results into the rows of a table, the heading first.
import { mean, median } from '../lib/statistics.mjs';
import { groupOf, GROUPS, TRACKS } from './bbob.mjs';
import { DESIGNS } from './designs.mjs';
import { score } from './drive.mjs';
import { FIELD_EXPERIMENTS } from './field.mjs';
import { RELATED_EXPERIMENTS } from './related.mjs';
import { FRONTS } from './fronts.mjs';
import { BASES, HAZARDS } from './hazards.mjs';
import { MIXED } from './mixed.mjs';
import { PEERS } from './peers.mjs';
import { STRUCTURE_EXPERIMENTS } from './structure.mjs';
import { SURFACES_EXPERIMENT } from './surfaces.mjs';

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const fixed = (value, digits = 3) => value.toFixed(digits);
const tiny = (value) => (value === 0 ? '0' : value.toExponential(0));
const meanScore = (results) => fixed(mean(results.map(({ error }) => score(error))));
const only = (results, wanted) =>
  results.filter((r) => Object.entries(wanted).every(([key, value]) => r[key] === value));
const byGroup = (results) => [
  meanScore(results),
  ...Object.keys(GROUPS).map((group) => meanScore(results.filter(({ number }) => groupOf(number) === group))),
];
const GROUP_HEADINGS = ['Score', ...Object.keys(GROUPS)];

/** Every combination of the listed values. */
function cross(lists) {
  return Object.entries(lists).reduce(
    (cases, [key, values]) => cases.flatMap((one) => values.map((value) => ({ ...one, [key]: value }))),
    [{}],
  );
}

function bbobCases({ perVariable, dimensions, instances }, shifts, more) {
  return cross({ shift: shifts, dimension: dimensions, instance: instances, number: upTo(24) }).map(
    (one) => ({
      solver: 'bbob',
      ...one,
      budget: perVariable * one.dimension,
      seed: 1000 * one.instance + one.number + one.shift,
      ...more,
    }),
  );
}

/** The share of problems on which we end lower than a peer. Errors under 1e-8 tie, and a tie counts half. */
function winRate(results, records, peer) {
  const outcomes = results.map(({ number, dimension, instance, budget, error }) => {
    const theirs = only(records, { number, dimension, instance, budget })[0].error;
    const rival = peer === 'oracle' ? Math.min(...Object.values(theirs)) : theirs[peer];
    return (1 + Math.sign(Math.max(rival, 1e-8) - Math.max(error, 1e-8))) / 2;
  });
  return fixed(mean(outcomes), 2);
}

const track = (name) => ({
  cases: ({ seeds = 3 }) =>
    bbobCases(
      TRACKS[name],
      upTo(seeds).map((seed) => 7 * (seed - 1)),
    ),
  table(results, { peers }) {
    const shifts = [...new Set(results.map(({ shift }) => shift))];
    const each = shifts.map((shift) => meanScore(only(results, { shift }))).join(', ');
    const label = `**dowser** (${each}; ${fixed(mean(results.map(({ ms }) => ms)), 1)} ms)`;
    const wins = (cell) => (peers ? [cell()] : []);
    return [
      ['Optimizer', ...GROUP_HEADINGS, ...wins(() => 'dowser wins')],
      [label, ...byGroup(results).map((cell) => `**${cell}**`), ...wins(() => '')],
      ...Object.entries(PEERS[name]).map(([peer, scores]) => [
        peer,
        ...scores.map((value) => fixed(value)),
        ...wins(() => winRate(results, peers, peer)),
      ]),
    ];
  },
});

const PARTS = ['metric', 'warp', 'optimism', 'anneal', 'scan', 'restart', 'global'];
/** Where the parts that the main table cannot tell apart are meant to pay. */
const ELSEWHERE = {
  warp: { from: 1, perVariable: 40, dimensions: [10], instances: [21, 22, 23] },
  restart: { from: 20, perVariable: 400, dimensions: [2, 5], instances: [21, 22, 23] },
};
const WARM_STARTS = ['nothing', 'a guess within 5% of each range', '30 random results added'];
const BASE_HEADINGS = ['Sphere', 'Rosenbrock', 'Ellipsoid', 'Different powers'];

export const EXPERIMENTS = {
  ...FIELD_EXPERIMENTS,
  ...RELATED_EXPERIMENTS,
  ...Object.fromEntries(Object.keys(TRACKS).map((name) => [name, track(name)])),
  workers: {
    cases: () => [1, 8].flatMap((workers) => bbobCases(TRACKS['100d'], [0], workers > 1 && { workers })),
    table: (results) => [
      ['Workers', ...GROUP_HEADINGS],
      ...[undefined, 8].map((workers) => [workers ?? 1, ...byGroup(only(results, { workers }))]),
    ],
  },
  parts: {
    cases: () =>
      ['nothing', ...PARTS].flatMap((part) =>
        bbobCases({ perVariable: 100, dimensions: [2, 5], instances: [21, 22, 23] }, [0], {
          part,
          algorithm: { name: 'auto', without: PARTS.filter((other) => other === part) },
        }),
      ),
    table: (results) => [
      ['Without', ...GROUP_HEADINGS],
      ...['nothing', ...PARTS].map((part) => [part, ...byGroup(only(results, { part }))]),
    ],
  },
  'parts-elsewhere': {
    cases: () =>
      Object.entries(ELSEWHERE).flatMap(([part, { from, ...problems }]) =>
        [[], [part]].flatMap((without) =>
          bbobCases(problems, [0], {
            part,
            isOff: without.length > 0,
            algorithm: { name: 'auto', without },
          }).filter(({ number }) => number >= from),
        ),
      ),
    table: (results) => [
      ['Part', 'Functions', 'Variables', 'Evaluations a variable', 'With', 'Without'],
      ...Object.entries(ELSEWHERE).map(([part, { from, dimensions, perVariable }]) => [
        part,
        `${from} to 24`,
        dimensions.join(', '),
        perVariable,
        ...[false, true].map((isOff) => meanScore(only(results, { part, isOff }))),
      ]),
    ],
  },
  hazards: {
    cases: ({ seeds = 3 }) =>
      cross({
        solver: ['hazard'],
        name: Object.keys(HAZARDS),
        number: BASES,
        seed: upTo(seeds),
        rival: [false, true],
      })
        .filter(({ name, seed }) => seed === 1 || !/0 variables/.test(name))
        .map((one) => (one.rival ? { ...one, algorithm: 'trust-region' } : one)),
    table: (results) => [
      ['Hazard', 'Score', '`trust-region`', ...BASE_HEADINGS],
      ...Object.keys(HAZARDS).map((name) => [
        name,
        ...[false, true].map((rival) => meanScore(only(results, { name, rival }))),
        ...BASES.map((number) =>
          tiny(median(only(results, { name, number, rival: false }).map(({ error }) => error))),
        ),
      ]),
    ],
  },
  warm: {
    cases: ({ seeds = 9 }) =>
      cross({ solver: ['warm'], name: WARM_STARTS, number: BASES, seed: upTo(seeds) }),
    table: (results) => [
      ['Starting from', ...BASE_HEADINGS],
      ...WARM_STARTS.map((name) => [
        name,
        ...BASES.map((number) =>
          median(only(results, { name, number }).map(({ evaluations }) => evaluations)),
        ),
      ]),
    ],
  },
  constrained: {
    cases: ({ seeds = 5 }) => cross({ solver: ['design'], name: Object.keys(DESIGNS), seed: upTo(seeds) }),
    table: (results) => [
      ['Design', 'Median', 'Worst'],
      ...Object.keys(DESIGNS).map((name) => {
        const excesses = only(results, { name }).map(({ excess }) => 100 * excess);
        return [name, ...[median(excesses), Math.max(...excesses)].map((value) => `${fixed(value, 4)}%`)];
      }),
    ],
  },
  mixed: {
    cases: ({ seeds = 9 }) =>
      cross({ solver: ['mixed'], name: Object.keys(MIXED), seed: upTo(seeds), rounded: [false, true] }),
    table: (results) => [
      ['Problem', 'Modelled', 'Rounded'],
      ...Object.keys(MIXED).map((name) => [
        name,
        ...[false, true].map((rounded) =>
          tiny(median(only(results, { name, rounded }).map(({ error }) => error))),
        ),
      ]),
    ],
  },
  surfaces: SURFACES_EXPERIMENT,
  ...STRUCTURE_EXPERIMENTS,

  fronts: {
    cases: ({ seeds = 5 }) => cross({ solver: ['front'], name: Object.keys(FRONTS), seed: upTo(seeds) }),
    table: (results) => [
      ['Front', 'Median', 'Worst'],
      ...Object.keys(FRONTS).map((name) => {
        const shares = only(results, { name }).map(({ share }) => share);
        return [name, fixed(median(shares)), fixed(Math.min(...shares))];
      }),
    ],
  },
};
