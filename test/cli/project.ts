import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dowser, scratch } from './dowser.js';

/** A beam whose simulator prints its settings: the load is x, and the stress twice that. */
export const BEAM = `space:
  x: { type: float, low: 0, high: 40, unit: mm }
  alloy: { type: choice, values: [steel, brass] }
objectives: { load: maximize }
constraints: { stress: { max: 40 } }
units: { stress: MPa }
algorithm: auto
seed: 1
budget: 3
start: [{ x: 8, alloy: steel }, { x: 19.2, alloy: brass }, { x: 5, alloy: steel }]
simulator:
  command: [printf, 'load = 1\\n%s\\nload = %s\\n', '{{alloy}}', '{{x}}']
  metrics:
    load: { after: 'load =' }
    stress: { formula: 2 * load }
`;

/** A campaign in a folder of its own, with its commands: `run('status --trial 1')`. */
export function project(campaign = BEAM, files = {}) {
  const cwd = scratch({ 'campaign.yaml': campaign, ...files });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const run = (line, input?) => {
    const [command, ...rest] = line.split(' ');
    return dowser([command, 'campaign.yaml', ...rest], { cwd, input });
  };
  return {
    cwd,
    read,
    run,
    /** All that is stored, save the trials' folders. */
    records: () => ['journal.jsonl', 'simulator.json'].map((name) => read(`campaign.dowser/${name}`)),
    json: async (line) => JSON.parse((await run(`${line} --json`)).stdout),
    edit(from, to, name = 'campaign.yaml') {
      if (!read(name).includes(from)) throw new Error(`${name} does not hold ${from}`);
      writeFileSync(join(cwd, name), read(name).replace(from, to));
    },
    /** The words of the report, without its markup and its scripts. */
    async report() {
      await run('report');
      return wordsOf(read('campaign.html'));
    },
  };
}

/** The beam after its three start points: loads of 8, 19.2 and 5, of which trial 1 is the best at a stress of 38.4. */
export async function finished(campaign = BEAM, files = {}) {
  const beam = project(campaign, files);
  await beam.run('run');
  return beam;
}

export function wordsOf(page) {
  return /<main>(.*)<\/main>/s
    .exec(page)[1]
    .replace(/<[^>]*>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ');
}
