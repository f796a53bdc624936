import { DowserError, show } from '../core/errors.js';
import { anything, checkOptions, integerIn } from '../core/options.js';
import type { Space } from '../space/space.js';
import { isRecord } from './check-definition.js';
import { Given } from './given.js';
import type { Batch } from './shared.js';
import type { StudyState } from './state.js';

function checkHonoured({ search, definition }: StudyState, option: 'given' | 'shared'): void {
  if (search.Class?.supports?.given) return;
  throw new DowserError(
    'UNSUPPORTED_DEFINITION',
    `The algorithm ${show(definition.algorithm.name)} cannot honour ${option} settings. Use "auto".`,
  );
}

function readGiven(state: StudyState, params: unknown): Given | undefined {
  const given = Given.read(state.ledger.space, params);
  if (given) checkHonoured(state, 'given');
  return given;
}

/** The positions of the parameters that `shared` names. */
function readShared(space: Space, shared: unknown = []): number[] {
  if (!Array.isArray(shared) || shared.some((name) => typeof name !== 'string')) {
    throw new DowserError(
      'INVALID_ARGUMENT',
      `shared is ${show(shared)}. Give a list of the names of parameters.`,
    );
  }
  for (const name of shared) space.checkName(name, 'shared');
  return space.parameters.flatMap(({ name }, i) => (shared.includes(name) ? [i] : []));
}

/** The settings that the arguments of `ask` give. As a callback, of `map` or of a timer, it is handed other things. */
export function readAsk(state: StudyState, inputs: readonly unknown[]): Given | undefined {
  const [options] = inputs;
  if (!isRecord(options) || (inputs.length > 1 && !('given' in options))) return undefined;
  checkOptions('ask', options, { given: anything });
  return readGiven(state, options.given);
}

/** The batch that the arguments of `askMany` call for, cut to the budget. */
export function readAskMany(
  state: StudyState,
  count: number,
  options: { given?: unknown; shared?: unknown },
): Batch {
  if (!integerIn(0).accepts(count)) {
    const problem = `askMany: the count is ${show(count)}. Give a whole number of at least 0.`;
    throw new DowserError('INVALID_ARGUMENT', problem);
  }
  checkOptions('askMany', options, { given: anything, shared: anything });
  const given = readGiven(state, options.given);
  const shared = readShared(state.ledger.space, options.shared);
  if (shared.length > 0) checkHonoured(state, 'shared');
  const cheapest = state.ledger.space.fidelity?.costs[0] ?? 1;
  return { count: Math.min(count, Math.ceil(state.remaining / cheapest)), shared, given, queue: state.queue };
}
