// What is inferred from a definition. It is compiled with noUncheckedIndexedAccess.
import {
  type Constraint,
  type Evaluator,
  optimize,
  type Params,
  runStudy,
  type SeriesResult,
  Study,
  suggestions,
} from 'dowser';
import { createSimulator, openStudy, readStudy } from 'dowser/node';
import { type InteropObservable, of, Subject } from 'rxjs';
import { space, study } from './opening.js';

type P = Params<typeof space>;
declare const flag: boolean;
declare const constraints: Record<string, Constraint>;

export async function declaredMetricsAreNumbers() {
  const durable = await openStudy('run', { space, objectives: { cost: 'minimize', mass: 'minimize' } });
  const { best, front } = await optimize(study, ({ x }) => ({ energy: x, discomfort: x }));
  const sure: number[] = [
    study.best!.metrics.energy,
    study.front[0]!.metrics.discomfort,
    study.predict({ x: 1 }).discomfort.mean,
    study.recommendation!.metrics.energy.mean,
    best!.metrics.energy,
    front[0]!.metrics.discomfort,
    durable.best!.metrics.mass,
    (await optimize(durable, () => NaN)).best!.metrics.cost,
    Study.create({ space }).predict({ x: 1 }).value.mean,
    Study.create({ space, constraints: { load: { max: 1 } } }).best!.metrics.value,
    Study.create({ space, objectives: { cost: 'minimize' }, constraints }).best!.metrics.cost,
    Study.fromJSON<P, 'cost'>({}).best!.metrics.cost,
    (await readStudy<P, 'cost'>('run')).best!.metrics.cost,
  ];
  runStudy(study, () => NaN).subscribe((event) => {
    if (event.type === 'completed') sure.push(event.trial.metrics.energy);
    if (event.type === 'finished') sure.push(event.best!.metrics.energy);
  });
}

export async function othersMayBeMissing() {
  // @ts-expect-error It is not declared.
  study.best!.metrics.seconds.toFixed();
  // @ts-expect-error A failed trial may lack it.
  study.trial(0)!.metrics!.energy.toFixed();
  // @ts-expect-error It is misspelt.
  study.predict({ x: 1 }).enrgy.mean.toFixed();
  // @ts-expect-error The default objective is replaced.
  study.best!.metrics.value.toFixed();
  // @ts-expect-error Nothing is inferred beside an explicit type argument.
  Study.create<typeof space>({ space, objectives: { cost: 'minimize' } }).best!.metrics.value.toFixed();
  // @ts-expect-error The stored definition is not known.
  (await openStudy('run')).best!.metrics.value.toFixed();
  // @ts-expect-error It is declared only at times.
  Study.create({ space, constraints: flag ? { load: { max: 1 } } : {} }).best!.metrics.load.toFixed();
}

interface Outputs {
  energy: number;
  discomfort: number;
  seconds?: number;
}
class Readings {
  energy = 1;
  discomfort: number | null = null;
}
declare const outputs: Outputs;
declare const interop: InteropObservable<Outputs>;

export async function interfacesAreResults(annotated: Study<P>) {
  for (const each of [study, annotated]) each.tell(0, outputs);
  annotated.tell(0, outputs);
  study.tell(0, flag ? outputs : new Error('no mesh'));
  study.amend(0, new Readings());
  study.add({ x: 1 }, outputs);
  const evaluate: Evaluator<P, Outputs> = () => outputs;
  await optimize(study, evaluate);
  await optimize(annotated, () => outputs);
  await optimize(study, async ({ x }) => (x > 0 ? outputs : undefined));
  await optimize(study, async () => ({ result: outputs, notes: 'fine' }));
  runStudy(study, () => of(outputs));
  suggestions(study, new Subject<{ id: number; result: Outputs }>());
  suggestions(study, new Subject<{ id: number; result: Outputs } | { id: number; error: string }>());
}

export async function streamsAreEvaluations() {
  await optimize(study, () => interop);
  await optimize(study, async () => of(outputs));
  await optimize(study, async () => interop);
  await optimize(study, async function* ({ x }) {
    yield { energy: x, discomfort: x };
  });
  await optimize(study, async function* () {
    yield outputs;
  });
}

export async function misspellingsAreRefused() {
  // @ts-expect-error An algorithm.
  Study.create({ space, algorithm: 'cmaes' });
  // @ts-expect-error An algorithm with options.
  await openStudy('run', { space, algorithm: { name: 'trust_region', radius: 1 } });
  // @ts-expect-error A metric, where the program asks for that.
  study.tell(0, { enrgy: 1, discomfort: 2 } satisfies Record<'energy' | 'discomfort', number>);
}

export function spacesAsUsersHaveThem(rows: { conc: number; grade: string }[]) {
  const plates = Study.create({
    space: {
      conc: { type: 'ordinal', values: [0.057, 0.1], log: true },
      grade: { type: 'ordinal', values: ['poor', 'good'] },
      solvent: {
        type: 'choice',
        values: ['DMAc'],
        descriptors: { DMAc: [3.7] },
        when: 'conc > 0.06',
        otherwise: 'dry',
      },
      hours: { type: 'float', low: 1, high: 2, when: "grade == 'good'", otherwise: 0 },
    },
    candidates: rows,
  });
  const [first] = plates.askMany(8, { shared: ['conc'], given: { grade: 'good' } });
  first!.params satisfies {
    conc: 0.057 | 0.1;
    grade: 'poor' | 'good';
    solvent: 'DMAc' | 'dry';
    hours: number;
  };
  plates.ask({ given: { solvent: 'dry', hours: 1.5 } });
  // @ts-expect-error It may be switched off.
  first!.params.solvent satisfies 'DMAc';
  // @ts-expect-error There is no such value.
  plates.ask({ given: { grade: 'fair' } });
  // @ts-expect-error There is no such parameter.
  plates.ask({ given: { huors: 1 } });
}

interface Compound {
  x: number;
}
export const fromInterfaces = (candidates: Compound[]) => Study.create({ space, candidates });

interface Simulated {
  energy: number;
  heating: number[];
}
export async function seriesTargetsAndDerivedMetrics(simulated: Simulated, measured: (number | null)[]) {
  const fit = Study.create({
    space,
    derived: {
      cost: { formula: '0.3 * energy' },
      peak: { series: 'stress', reduce: 'max' },
      misfit: { series: 'heating', measured, error: 'cvrmse' },
    },
    objectives: { misfit: 'minimize', pH: { target: 7.4 } },
    constraints: { peak: { max: 1 } },
  });
  fit.tell(0, { energy: 812, heating: [800, null], stress: new Float64Array(2) });
  fit.tell(0, simulated, { partial: true });
  const { best } = await optimize(fit, async () => simulated);
  await optimize(fit, () => ({ result: { heating: [1] }, partial: true }));
  const declared: Evaluator<P, SeriesResult> = () => ({ heating: [1] });
  await optimize(fit, declared);
  const loose: Record<string, number | number[]> = {};
  fit.tell(0, loose);
  fit.amend(0, loose as SeriesResult);
  await optimize(fit, ({ x }) => (x > 0 ? { pH: x, heating: [x, 2] } : NaN));
  await optimize(fit, async ({ x }) => ({ pH: x, heating: [x].map(Math.sin) }));
  suggestions(fit, of({ id: 0, result: { heating: [1] }, partial: true }));
  best!.metrics.misfit satisfies number;
  best!.metrics.pH satisfies number;
  best!.series?.heating satisfies readonly number[] | undefined;
  fit.definition.objectives.pH!.target satisfies number | undefined;
  fit.add(best!.params, { ...best!.metrics, ...best!.series });
  Study.create(fit.definition);
  // @ts-expect-error A series holds numbers.
  fit.tell(0, { heating: ['1'] });
  // @ts-expect-error There is no such error.
  Study.create({ space, derived: { misfit: { series: 'heating', measured, error: 'rsme' } } });
  // @ts-expect-error A target is a number.
  Study.create({ space, objectives: { pH: { target: '7' } } });
}

{
  const setting = { space: { x: { type: 'float', low: 0, high: 1 } }, workFolder: 'trials' } as const;
  const call = [{ x: 0 }, { id: 0 }] as const;
  const command = ['solver'];
  const plain = createSimulator({ command, metrics: { y: { after: 'y' } } }, setting);
  const cases = createSimulator({ command, cases: { hot: {} }, metrics: { y: { after: 'y' } } }, setting);
  const series = createSimulator({ command, metrics: { y: { after: 'y', reduce: 'none' } } }, setting);
  (await plain(...call)).y! satisfies number;
  (await cases(...call)).y! satisfies number[];
  // @ts-expect-error A metric of this simulator may be a series.
  (await series(...call)).y! satisfies number;
  await optimize(Study.create({ space: setting.space }), series);
}

{
  const space = {
    width: { type: 'float', low: 10, high: 20 },
    alloy: { type: 'choice', values: ['steel', 'brass'], previously: 'steel' },
  } as const;
  const bracket = Study.create({ space, constraints: { stress: { max: 40 } } });
  bracket.update({
    constraints: { stress: { max: 35 } },
    require: ['width > 12'],
    derived: { cost: { formula: '0.4 * energy' } },
    objectives: { cost: 'minimize', mass: 'minimize' },
    space: {
      alloy: { values: ['steel', 'titanium'] },
      fillet: { type: 'float', low: 0, high: 4, previously: 1 },
    },
  });
  bracket.update({ space: { width: { type: 'fixed', value: 12 }, fillet: null } }, { source: 'old' });
  bracket.update({ constraints: { stress: { max: null } }, derived: { misfit: { measured: [1, null] } } });
  bracket.update({
    algorithm: { populationSize: 9 },
    noise: { mass: null },
    objectives: { pH: { target: 7 } },
  });
  bracket.update(bracket.definition);
  [{ budget: 1 }].forEach(bracket.update, bracket);
  bracket.preview({ require: null }).effects satisfies readonly string[];
  bracket.revisions[0]?.trials satisfies number | undefined;
  // @ts-expect-error The seed cannot change.
  bracket.update({ seed: 1 });
  // @ts-expect-error There is no such direction.
  bracket.update({ objectives: { cost: 'minimise' } });
  // @ts-expect-error A number was a number before, too.
  Study.create({ space: { fillet: { type: 'float', low: 0, high: 4, previously: 'none' } } });
}
