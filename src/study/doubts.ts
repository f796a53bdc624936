// What looks like a mistake, and might be meant. It is worth a warning, and never a result.
import type { AlgorithmClass } from '../algorithms/algorithm.js';
import { show } from '../core/errors.js';
import { own } from '../core/own.js';
import { didYouMean, isMisspelling } from '../core/spelling.js';
import { isRecord } from './check-definition.js';
import type { CheckedDefinition } from './definition.js';
import { isSame } from './differences.js';
import type { Goals } from './goals.js';
import type { Ledger } from './ledger.js';
import { algorithmOptions } from './recipe.js';
import type { TrialRecord } from './trial-record.js';
import type { Warning } from './trial.js';

/** A derived value that is passed back in, perhaps through a sheet, may have been rounded by this share. */
const ROUNDING = 1e-3;

/** What is unlikely to work about a definition. */
export function* doubtStudy(
  definition: CheckedDefinition,
  ledger: Ledger,
  Class?: AlgorithmClass,
): Generator<Warning> {
  const { budget, seed, algorithm } = definition;
  for (const [name, { min, max }] of Object.entries(definition.constraints)) {
    if (min !== max) continue;
    const message = `constraints.${name} has min and max both at ${min}, so only a trial that reports exactly that can be the best. Unless ${name} takes only a few values, move min and max apart by the tolerance that you can accept.`;
    yield { code: 'NARROW_CONSTRAINT', message };
  }
  for (const message of doubtDerived(ledger)) yield { code: 'LIKELY_MISTAKE', message };
  if (budget === undefined || ledger.space.axes.length === 0) return;
  const cost = ledger.space.fidelity?.costs.at(-1);
  const least =
    cost ?? Class?.leastBudget?.(algorithmOptions(Class, definition, ledger, { seed, budget })) ?? 0;
  if (budget >= least) return;
  const message =
    cost === undefined
      ? `A budget of ${budget} is too small for ${show(algorithm.name)}, which needs about ${Math.ceil(least)} trials here. Use the algorithm "auto", or raise the budget.`
      : `A budget of ${budget} does not pay for one real trial, which costs ${cost}. Raise it.`;
  yield { code: 'SMALL_BUDGET', message };
}

/** A target to stop at that was set for another objective. */
export function* doubtUpdate(before: CheckedDefinition, after: CheckedDefinition): Generator<string> {
  const [old, now] = [before, after].map(({ objectives }) => Object.entries(objectives)[0]);
  const { target } = after.stop;
  if (target !== undefined && target === before.stop.target && !isSame(old, now))
    yield `stop.target is still ${target}, and now applies to the new aim for ${now[0]}. Change or remove it, unless that is meant.`;
}

/** Names that look misspelt, and limits on a bias that leave one side open. */
function* doubtDerived({ goals, space }: Ledger): Generator<string> {
  const { derivation, derived, declared, outputs, objectives } = goals;
  if (derived.length === 0) return;
  const parameters = space.parameters.map(({ name }) => name);
  for (const [input, { name, isSeries }] of derivation.inputs.entries()) {
    if (isSeries) continue;
    // A derived metric may well be named after what it rests on.
    const apart = derived.filter((other) => !derivation.term(other).inputs.includes(input));
    const meant = [...apart, ...(declared.includes(name) ? [] : parameters)].find((known) =>
      isMisspelling(name, known),
    );
    if (meant !== undefined)
      yield `${show(name)} is neither a parameter nor derived, so results must report it.${didYouMean(name, [meant])}`;
  }
  const limited = outputs.slice(objectives.length).map(({ name }) => name);
  for (const name of limited) {
    const term = derivation.term(name);
    if (term.kind === 'error' && term.error === 'nmbe' && limited.indexOf(name) === limited.lastIndexOf(name))
      yield `constraints.${name} limits a bias on one side only, and a bias has a sign. Give both min and max.`;
  }
}

/** Reports derived metrics that a result gave another value for, or that a complete trial lacks an input of. */
function doubtResult(
  { derived, derivation }: Goals,
  { id, state, metrics, reported, series, lacks }: TrialRecord,
  result: unknown,
  doubt: (name: string, message: string) => void,
): void {
  for (const name of derived) {
    const [value, told] = [own(metrics, name), isRecord(result) ? own(result, name) : undefined];
    const agrees = Object.is(told, value) || Math.abs(Number(told) - value!) <= ROUNDING * Math.abs(value!);
    if (told !== undefined && told !== null && !agrees) {
      const instead = value === undefined ? 'cannot be worked out' : `is ${value}`;
      doubt(
        name,
        `result.${name} is ${show(told)}, and is not kept: derived.${name} ${instead} in trial ${id}. Rename one of them to keep both.`,
      );
    } else if (value === undefined && state === 'complete' && !lacks) {
      const names = Object.keys({ ...reported, ...series });
      const inputs = derivation.term(name).inputs.map((i) => derivation.inputs[i].name);
      const lacking = inputs.find((input) => !names.includes(input)) ?? inputs[0];
      doubt(
        name,
        `Trial ${id} has no ${name}, since its result has no ${show(lacking)}.${didYouMean(lacking, names)}`,
      );
    }
  }
}

/** What doubts about results need of their study. */
interface Doubted {
  readonly ledger: Ledger;
  warn(code: Warning['code'], message: string): void;
}

/** Warns of what is odd about results, once for each oddity. */
export class ResultDoubts {
  private readonly ignored = new Set<string>();
  private readonly lacked = new Set<string>();

  constructor(private readonly study: () => Doubted) {}

  /** Warns, once for each name, of a metric that is not kept. */
  readonly ignore = (name: string, message: string): void => {
    if (!this.ignored.has(name)) this.study().warn('METRIC_IGNORED', message);
    this.ignored.add(name);
  };

  /** Checks what a trial has just been told. What its first result lacks is said once for each source and set of metrics. */
  check(record: TrialRecord, result: unknown, isFirst: boolean): void {
    const { id, lacks, source } = record;
    doubtResult(this.study().ledger.goals, record, result, this.ignore);
    const key = isFirst && lacks && [source, ...lacks].join('\n');
    if (!key || this.lacked.has(key)) return;
    this.lacked.add(key);
    const effect =
      source === undefined
        ? 'It cannot be the best until it is amended'
        : 'It informs the search of what it has';
    this.study().warn('METRIC_LACKING', `Trial ${id} is kept without ${lacks.join(', ')}. ${effect}.`);
  }
}
