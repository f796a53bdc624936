import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { measure } from './measure.mjs';
import { plot, table } from './summary.mjs';

const PAPERS = ['hdea', 'hdea-pc', 'eda-ls', 'imma'];
const DOCS = join(import.meta.dirname, '../../docs/papers');

const list = (text) => text.split(',');
function count(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number of at least 1.');
  return Number(text);
}

const program = new Command('npm run bench:papers --')
  .description(
    "Runs each paper's protocol on the built package. In full this takes many hours: try --runs 5 --functions 1.",
  )
  .argument('[papers...]', `any of ${PAPERS.join(', ')}; default all`)
  .option(
    '--runs <count>',
    "runs of each algorithm on each function, seeded 1, 2, ...; default the paper's",
    count,
  )
  .option('--functions <list>', 'function numbers, such as 1,7,33', list)
  .option('--experiments <list>', 'names of experiments', list)
  .option('--algorithms <list>', 'labels of algorithms', list)
  .option('--dimension <count>', 'variables', count, 30)
  .option('--cec <folder>', 'the official CEC 2005 data; without it those functions are skipped')
  .option('--out <folder>', 'where results, tables and plots go', join(import.meta.dirname, 'results'))
  .option('--resume', 'keep the results already in that folder, and run only what is missing')
  .option('--docs', 'also put the tables and plots in docs/papers')
  .option('--list', 'show the experiments, their functions and algorithms, and run nothing')
  .parse();
const options = program.opts();

const experiments = [];
for (const paper of program.args.length ? program.args : PAPERS) {
  if (!PAPERS.includes(paper))
    program.error(`There is no paper "${paper}". Give any of ${PAPERS.join(', ')}.`);
  experiments.push(
    ...(await import(`./${paper}.mjs`)).default.map((experiment) => ({ ...experiment, paper })),
  );
}
const known = {
  experiments: experiments.map(({ name }) => name),
  functions: experiments.flatMap(({ functions }) => functions.map(String)),
  algorithms: experiments.flatMap(({ algorithms }) => Object.keys(algorithms)),
};
for (const [option, names] of Object.entries(known)) {
  const unknown = options[option]?.find((name) => !names.includes(name));
  if (unknown !== undefined)
    program.error(`--${option} has "${unknown}". Give any of ${[...new Set(names)].join(', ')}.`);
}
const chosen = (option, name) => options[option]?.includes(String(name)) ?? true;

/** Gives the records of an experiment. Each is written as it ends, so that a stopped run can be resumed. */
function run(experiment, stem) {
  const file = `${stem}.jsonl`;
  const lines =
    options.resume && existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
  const records = lines.map((line) => JSON.parse(line, (_, value) => value ?? Infinity));
  const cecFile = (name) => readFileSync(join(options.cec, name));
  for (const number of experiment.functions.filter((number) => chosen('functions', number))) {
    if (experiment.needsCec?.(number) && !options.cec) {
      console.error(`${experiment.name} f${number}: skipped, as it needs --cec`);
      continue;
    }
    for (const label of Object.keys(experiment.algorithms).filter((label) => chosen('algorithms', label))) {
      let seconds = 0;
      for (let seed = 1; seed <= (options.runs ?? experiment.runs); seed++) {
        if (records.some((old) => old.number === number && old.label === label && old.seed === seed))
          continue;
        const record = measure(experiment, number, label, { dimension: options.dimension, seed, cecFile });
        (records.length ? appendFileSync : writeFileSync)(file, `${JSON.stringify(record)}\n`);
        records.push(record);
        seconds += record.seconds;
      }
      if (seconds > 0) console.error(`${experiment.name} f${number} ${label}: ${seconds.toFixed(1)} s`);
    }
  }
  return records;
}

/** Fills the page's `<!-- name -->` ... `<!-- end -->` block, and writes the plot if the page shows it. */
function publish({ name, paper }, markdown, svg) {
  const file = join(DOCS, `${paper}.md`);
  const page = readFileSync(file, 'utf8');
  const filled = page.replace(
    new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`),
    (_, start, end) => `${start}\n\n${markdown}\n${end}`,
  );
  writeFileSync(file, filled);
  if (page.includes(`(${name}.svg)`)) writeFileSync(join(DOCS, `${name}.svg`), svg);
}

for (const experiment of experiments.filter(({ name }) => chosen('experiments', name))) {
  const { name, runs, functions, algorithms } = experiment;
  if (options.list) {
    console.log(`${name}: ${runs} runs of ${Object.keys(algorithms).join(', ')} on ${functions.join(',')}`);
    continue;
  }
  mkdirSync(options.out, { recursive: true });
  const stem = join(options.out, `${name}-${options.dimension}`);
  const records = run(experiment, stem);
  if (records.length === 0) continue;
  const [markdown, svg] = [table(experiment, records), plot(experiment, records)];
  writeFileSync(`${stem}.md`, markdown);
  writeFileSync(`${stem}.svg`, svg);
  console.log(`## ${name}\n\n${markdown}`);
  if (options.docs) publish(experiment, markdown, svg);
}
