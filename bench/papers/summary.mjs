import { convergencePlot } from '../lib/convergence-plot.mjs';
import { median, rankSum } from '../lib/statistics.mjs';

function figure(value) {
  if (typeof value !== 'number') return value ?? '';
  const size = Math.abs(value);
  if (size > 0 && (size < 1e-3 || size >= 1e7)) return value.toExponential(1).replace('e+', 'e');
  if (size >= 1000) return Math.round(value).toLocaleString('en-US');
  return String(+value.toPrecision(size >= 1 ? 4 : size >= 0.1 ? 3 : 2));
}

/** The runs of each algorithm on each function that has any. */
function grouped(experiment, records) {
  const labels = Object.keys(experiment.algorithms).filter((label) =>
    records.some((run) => run.label === label),
  );
  const rows = experiment.functions.flatMap((number) => {
    const runs = records.filter((run) => run.number === number);
    const title = /^CEC/.test(runs[0]?.name) ? runs[0].name : `f${number} ${runs[0]?.name}`;
    return runs.length
      ? [{ number, title, samples: labels.map((label) => runs.filter((run) => run.label === label)) }]
      : [];
  });
  return { labels, rows };
}

/** Runs that reach the target rank first, by their evaluations; then the others, by their error. */
function compare(first, second) {
  const order = (a, b) =>
    b.reached - a.reached || (a.reached ? a.evaluations - b.evaluations : a.error - b.error);
  const pooled = [...first, ...second];
  const rank = (run) => pooled.filter((other) => order(other, run) < 0).length;
  const { p, lower } = rankSum(first.map(rank), second.map(rank));
  return p >= 0.05 ? '≈' : lower ? '▽' : '▲';
}

function cell(experiment, runs) {
  const best = figure(median(runs.map((run) => run[experiment.shows ?? 'error'])));
  if (experiment.target === undefined) return best;
  const cost = median(runs.map((run) => (run.reached ? run.evaluations : Infinity)));
  const successes = `(${runs.filter((run) => run.reached).length}/${runs.length})`;
  return `${cost < Infinity ? figure(Math.round(cost)) : `error ${best}`} ${successes}`;
}

/** A Markdown table of medians beside the published figures, with the rank-sum test's verdicts. */
export function table(experiment, records) {
  const { labels, rows } = grouped(experiment, records);
  const published = Object.entries(experiment.published ?? {});
  const lines = rows.map(({ number, title, samples }) => [
    title,
    ...published.map(([, figures]) => figure(figures[number])),
    ...samples.map((runs, i) => {
      if (runs.length === 0) return '';
      return cell(experiment, runs) + (i > 0 && samples[0].length > 0 ? ` ${compare(samples[0], runs)}` : '');
    }),
  ]);
  const heading = ['Function', ...published.map(([name]) => name), ...labels];
  const counts = rows.flatMap(({ samples }) => samples.map((runs) => runs.length)).filter(Boolean);
  const runs = [...new Set([Math.min(...counts), Math.max(...counts)])].join(' to ');
  const what =
    experiment.target === undefined
      ? `Median best ${experiment.shows ?? 'error'} of ${runs} runs.`
      : `Median evaluations to an error under ${experiment.target.toExponential()} in ${runs} runs, and how many got there; the median error where half or more did not.`;
  const marks =
    labels.length > 1 ? ` Against ${labels[0]}: ▲ better, ▽ worse, ≈ no difference at p < 0.05.` : '';
  const markdown = [heading, heading.map((_, i) => (i ? '--:' : '---')), ...lines].map(
    (line) => `| ${line.join(' | ')} |`,
  );
  return `${markdown.join('\n')}\n\n${what}${marks}\n`;
}

/** An SVG of the median error against evaluations. */
export function plot(experiment, records) {
  const { labels, rows } = grouped(experiment, records);
  const curve = (runs) => {
    const length = Math.max(...runs.map((run) => Math.ceil(run.evaluations / run.stride)));
    const points = Array.from({ length }, (_, i) => [
      (i + 1) * runs[0].stride,
      median(runs.map((run) => run.curve[i] ?? run.error)),
    ]);
    const end = points.findIndex(([, error]) => error < experiment.target);
    const kept = end < 0 ? points : points.slice(0, end + 1);
    const every = Math.ceil(kept.length / 50);
    return kept.filter((_, i) => i % every === 0 || i === kept.length - 1);
  };
  const wanted = rows.filter(({ number }) => experiment.plots?.includes(number) ?? true);
  const panels = (wanted.length ? wanted : rows).map(({ title, samples }) => ({
    title,
    curves: Object.fromEntries(samples.flatMap((runs, i) => (runs.length ? [[labels[i], curve(runs)]] : []))),
  }));
  const floor = experiment.target ?? 1e-16;
  return convergencePlot(
    `Median error against evaluations; errors under ${floor.toExponential()} are drawn at that level`,
    panels,
    floor,
  );
}
