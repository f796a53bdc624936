// Plays the person at the bench: fills in the results of a sheet that `dowser ask` wrote.
import { readFileSync, writeFileSync } from 'node:fs';
import { coating } from './coating.mjs';

const [file] = process.argv.slice(2);
const [header, ...rows] = readFileSync(file, 'utf8').trimEnd().split(/\r?\n/);
const filled = rows.map((row) => {
  const cells = row.split(',').slice(0, 6).map(Number);
  const [id, resin, hardener, solvent, filler, cure] = cells;
  const { adhesion, viscosity, failure } = coating({ resin, hardener, solvent, filler, cure });
  // Scatter with a standard deviation of 0.1, the same on every run.
  const scatter = 0.14 * Math.sin(1000 * id);
  const results = failure
    ? [`failed: ${failure}`, '']
    : [(adhesion + scatter).toFixed(2), viscosity.toFixed(0)];
  return [...cells, ...results].join(',');
});
writeFileSync(file, [header, ...filled, ''].join('\n'));
