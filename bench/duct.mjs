// Compares the duct example's campaign, which chooses between two meshes, with the same cost spent on the fine mesh alone.
//   node bench/duct.mjs [--seeds 3] [--budget 25] [--out duct.json]
// It needs OpenFOAM, and some five minutes for each seed. Every run starts from the baseline on the fine mesh.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { optimize, Study } from 'dowser';
import { campaignSimulator, loadCampaign } from 'dowser/node';
import { median } from './lib/statistics.mjs';

const { values: flags } = parseArgs({
  options: { seeds: { type: 'string', default: '3' }, budget: { type: 'string' }, out: { type: 'string' } },
});

const campaign = await loadCampaign(join(import.meta.dirname, '../examples/duct/campaign.yaml'));
const { definition } = campaign;
const budget = Number(flags.budget ?? definition.budget);
const SPACES = {
  'Both meshes': definition.space,
  'Fine mesh alone': { ...definition.space, mesh: { type: 'choice', values: ['fine'] } },
};
/** The costs at which the best loss so far is read off. The search plans for the last. */
const marks = [1 / 3, 2 / 3, 1].map((share) => Math.round(share * budget));

async function run(space, seed) {
  const workFolder = mkdtempSync(join(tmpdir(), 'dowser-bench-'));
  try {
    const simulator = { ...campaign.simulator, keep: 'none' };
    const simulate = await campaignSimulator({ ...campaign, simulator }, { workFolder });
    const study = Study.create({ ...definition, space, budget, seed });
    study.enqueue(campaign.start[0]);
    const began = performance.now();
    await optimize(study, simulate);
    return { seed, seconds: (performance.now() - began) / 1000, trials: study.trials, best: study.best };
  } finally {
    rmSync(workFolder, { recursive: true, force: true });
  }
}

/** The least loss on the fine mesh among the trials that a cost pays for. */
function bestWithin(trials, limit) {
  let spent = 0;
  const paid = trials.filter(({ cost = 1 }) => (spent += cost) <= limit + 1e-9);
  return Math.min(...paid.map(({ coarse, value = Infinity }) => (coarse ? Infinity : value)));
}

function spread(values, digits) {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)];
  return `${middle.toFixed(digits)} (${least.toFixed(digits)} to ${most.toFixed(digits)})`;
}

const results = Object.fromEntries(Object.keys(SPACES).map((name) => [name, []]));
// Seed by seed, so that a change in the machine's load falls on both alike.
for (let seed = 1; seed <= Number(flags.seeds); seed++) {
  for (const [name, space] of Object.entries(SPACES)) {
    const result = await run(space, seed);
    results[name].push(result);
    console.error(`${name}, seed ${seed}: ${result.best.value} at ${JSON.stringify(result.best.params)}`);
    if (flags.out) writeFileSync(flags.out, `${JSON.stringify(results)}\n`);
  }
}

const columns = [
  ...marks.map((mark) => [`Loss at a cost of ${mark}`, 4, ({ trials }) => bestWithin(trials, mark)]),
  ['Coarse runs', 0, ({ trials }) => trials.filter(({ coarse }) => coarse).length],
  ['Fine runs', 0, ({ trials }) => trials.filter(({ coarse }) => !coarse).length],
  ['Failed', 0, ({ trials }) => trials.filter(({ state }) => state === 'failed').length],
  ['Seconds', 0, ({ seconds }) => seconds],
];
const baseline = Object.values(results)[0][0].trials[0].value;
console.log(`The baseline loses ${baseline.toFixed(4)}. Medians over ${flags.seeds} seeds, with ranges.\n`);
console.log(`| | ${columns.map(([heading]) => heading).join(' | ')} |`);
console.log(`| --- |${' --- |'.repeat(columns.length)}`);
for (const [name, runs] of Object.entries(results))
  console.log(`| ${name} | ${columns.map(([, digits, of]) => spread(runs.map(of), digits)).join(' | ')} |`);
