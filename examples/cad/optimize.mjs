// Finds the lightest bracket that carries its load and fits its space, and writes it as an STL file.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import stl from '@jscad/stl-serializer';
import { optimize, Study } from 'dowser';
import { assess, buildBracket, MATERIALS } from './bracket.mjs';

const { values: flags } = parseArgs({
  options: { budget: { type: 'string', default: '100' }, out: { type: 'string', default: 'bracket.stl' } },
});

const study = Study.create({
  space: {
    material: { type: 'choice', values: Object.keys(MATERIALS) },
    rootHeight: { type: 'float', low: 25, high: 80, unit: 'mm' },
    tipHeight: { type: 'float', low: 12, high: 50, unit: 'mm' },
    width: { type: 'float', low: 10, high: 40, unit: 'mm' },
    flange: { type: 'float', low: 1.5, high: 8, unit: 'mm' },
    web: { type: 'float', low: 1.5, high: 6, unit: 'mm' },
    holeShare: { type: 'float', low: 0.1, high: 0.8 },
  },
  // A shape that breaks one of these could not be drawn, so it is never suggested.
  require: ['tipHeight <= rootHeight', 'tipHeight >= 2 * flange + 6'],
  objectives: { mass: 'minimize' },
  constraints: {
    utilization: { max: 1 },
    deflection: { max: 1.2 },
    height: { max: 76 },
    breadth: { max: 46 },
    cost: { max: 25 },
  },
  budget: Number(flags.budget),
  seed: 1,
});
study.enqueue({
  material: 'steel',
  rootHeight: 50,
  tipHeight: 30,
  width: 25,
  flange: 4,
  web: 4,
  holeShare: 0.3,
});

const { best } = await optimize(study, assess);
console.log(
  `The first guess weighs ${study.trials[0].value.toFixed(0)} g; the best design, ${best.value.toFixed(0)} g.`,
);
console.log(best.params, best.metrics);

const parts = stl.serialize({ binary: true }, buildBracket(best.params));
writeFileSync(flags.out, Buffer.concat(parts.map((part) => Buffer.from(part))));
console.log(`Wrote ${flags.out}.`);
