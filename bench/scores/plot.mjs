import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { mean } from '../lib/statistics.mjs';
import { score } from './drive.mjs';
import { PEERS } from './peers.mjs';

const SHOWN = {
  oracle: '#000',
  'lq-cma-es': '#d55e00',
  bobyqa: '#009e73',
  ngopt: '#cc79a7',
  'optuna-tpe': '#777',
};

/** An SVG of the mean score along the runs of the `100d` track, with the peers' scores at their two budgets. */
export function scorePlot(results) {
  const ours = results[0].curve.map((_, k) => ({
    x: 5 * (k + 1),
    y: mean(results.map(({ curve }) => score(curve[k]))),
  }));
  const theirs = Object.entries(SHOWN).flatMap(([name, colour]) =>
    [20, 100].map((x) => ({ name, colour, x, y: PEERS[`${x}d`][name][0] })),
  );
  const ends = [
    { ...ours.at(-1), name: 'dowser', colour: '#0072b2' },
    ...theirs.filter(({ x }) => x === 100),
  ];
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 720,
    height: 400,
    marginRight: 90,
    marginTop: 30,
    marginBottom: 40,
    x: { label: 'Evaluations for each variable', domain: [0, 100] },
    y: { label: 'Share of targets reached', domain: [0, 0.7], grid: true },
    marks: [
      Plot.line(theirs, { x: 'x', y: 'y', z: 'name', stroke: 'colour', strokeDasharray: '2 4' }),
      Plot.dot(theirs, { x: 'x', y: 'y', fill: 'colour', r: 4 }),
      Plot.line(ours, { x: 'x', y: 'y', stroke: '#0072b2', strokeWidth: 3 }),
      Plot.text(ends, { x: 'x', y: 'y', text: 'name', fill: 'colour', dx: 10, textAnchor: 'start' }),
    ],
  });
  svg.setAttribute('style', 'background: white; color: #222; font-size: 13px');
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return `${svg.outerHTML}\n`;
}
