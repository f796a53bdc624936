// Compares the built-in algorithms on the HVAC and ngspice examples.
//   node bench/examples.mjs [--examples hvac,ngspice] [--algorithms auto,random] [--budgets 60,200] [--seeds 10]
// Each budget is a run of its own, since an algorithm may plan by it. Every run starts from the baseline.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { optimize, Study } from 'dowser';
import { campaignSimulator, loadCampaign } from 'dowser/node';
import { simulate } from '../examples/hvac/model.mjs';
import { syntheticWeather } from '../examples/hvac/weather.mjs';
import { median } from './lib/statistics.mjs';

const { values: flags } = parseArgs({
  options: {
    examples: { type: 'string', default: 'hvac,ngspice' },
    algorithms: {
      type: 'string',
      default: 'auto,trust-region,powell,cma-es,jade,hdea,hdea-pc,eda-ls,imma,random',
    },
    budgets: { type: 'string', default: '60,200' },
    seeds: { type: 'string', default: '10' },
    out: { type: 'string' },
  },
});

const EVALUATORS = {
  // The model is called directly, which spares starting a process for each of thousands of evaluations.
  hvac() {
    const weather = syntheticWeather();
    return (design) => {
      const { energyCost, capitalCost, discomfort } = simulate(design, weather);
      return { totalCost: energyCost + capitalCost + 2 * discomfort };
    };
  },
  ngspice: (campaign, workFolder) =>
    campaignSimulator({ ...campaign, simulator: { ...campaign.simulator, keep: 'none' } }, { workFolder }),
};

async function bestValues({ definition, start }, evaluate, { algorithm, budget }) {
  const values = [];
  for (let seed = 1; seed <= Number(flags.seeds); seed++) {
    // Every algorithm is told the total alone.
    const study = Study.create({ ...definition, derived: undefined, algorithm, budget, seed });
    study.enqueue(start[0]);
    values.push((await optimize(study, evaluate)).best.value);
  }
  return values;
}

const budgets = flags.budgets.split(',').map(Number);
const figure = (value) => value.toPrecision(4);
const results = [];
const workFolder = mkdtempSync(join(tmpdir(), 'dowser-bench-'));
try {
  for (const example of flags.examples.split(',')) {
    const campaign = await loadCampaign(join(import.meta.dirname, '../examples', example, 'campaign.yaml'));
    const evaluate = await EVALUATORS[example](campaign, workFolder);
    const [[objective, direction]] = Object.entries(campaign.definition.objectives);
    const baseline = (await evaluate(campaign.start[0], { id: 0 }))[objective];
    console.log(
      `\n${example}: ${direction} ${objective} (${campaign.definition.units[objective]}), baseline ${figure(baseline)}.`,
    );
    console.log(`Median of the best value over ${flags.seeds} seeds, with its range.\n`);
    console.log(`| Algorithm | ${budgets.map((budget) => `${budget} evaluations`).join(' | ')} |`);
    console.log(`| --- |${' --- |'.repeat(budgets.length)}`);
    for (const algorithm of flags.algorithms.split(',')) {
      const cells = [];
      for (const budget of budgets) {
        const values = await bestValues(campaign, evaluate, { algorithm, budget });
        results.push({ example, algorithm, budget, values });
        cells.push(
          `${figure(median(values))} (${figure(Math.min(...values))} to ${figure(Math.max(...values))})`,
        );
      }
      console.log(`| \`${algorithm}\` | ${cells.join(' | ')} |`);
    }
  }
} finally {
  rmSync(workFolder, { recursive: true, force: true });
}
if (flags.out) writeFileSync(flags.out, `${JSON.stringify(results)}\n`);
