import { DowserError } from '../core/errors.js';
import type { Params } from '../space/definition.js';
import { fidelityName } from '../space/fidelity.js';
import { Study } from '../study/study.js';
import type { Trial } from '../study/trial.js';
import type { Campaign } from './contents.js';
import { checkTimes } from './line-up.js';
import { metricsOf, type TryOut } from './try-out.js';

/** What a study makes of the metrics of a try. */
export interface Judgement {
  /** The trial that it would hold, with the derived metrics. */
  readonly trial?: Trial;
  /** Why it would not be complete, although every metric was read. */
  readonly error?: Pick<DowserError, 'code' | 'message'>;
}

/** Tells a study that is thrown away, so that a series which does not fit its measurements shows before a run. */
export function judgeTry(campaign: Campaign, params: Params, outcome: TryOut): Judgement {
  const { space, objectives, derived, constraints } = campaign.definition;
  const metrics = metricsOf(outcome);
  const [{ case: name, reports }] = outcome.runs;
  const times = reports.flatMap((report) =>
    report.times && name === undefined ? [[report.name, report.times]] : [],
  );
  try {
    checkTimes(campaign, { metrics, times: Object.fromEntries(times) }, false);
    const trial = Study.create({
      space,
      objectives,
      derived,
      constraints,
      algorithm: fidelityName(space) === undefined ? 'random' : 'auto',
    }).add(params, metrics);
    return {
      trial,
      error: trial.reason === undefined ? undefined : { code: 'EVALUATION_FAILED', message: trial.reason },
    };
  } catch (error) {
    if (!(error instanceof DowserError)) throw error;
    return { error: { code: error.code, message: error.message } };
  }
}
