// The top of the report: what was run, what it found, and whether to go on.
import type { Trial } from '../study/trial.js';
import { resultOf, type Facts } from './facts.js';
import { gainOf } from './gain.js';
import { html, type Markup } from './html.js';
import { outlook } from './outlook.js';
import { count, formatNumber, withUnit } from './page/format.js';

const ENDINGS: Readonly<Record<string, string>> = {
  budget: 'Finished: the budget is spent',
  exhausted: 'Finished: every design was tried',
  target: 'Finished: the target was reached',
  stall: 'Finished: progress stalled',
  deadline: 'Finished: the deadline passed',
};

/** The title, and a line on how far the study has come. */
export function header({ study, trials, ended, space, title, revisions }: Facts, isLive: boolean): Markup {
  const some = (among: readonly Trial[], test: (trial: Trial) => unknown, words: string): string => {
    const { length } = among.filter(test);
    return length > 0 ? `, ${formatNumber(length)} ${words}` : '';
  };
  const { pending, spent, remaining, definition } = study;
  const fromSources = trials.filter(({ source, state }) => source !== undefined && state !== 'retracted');
  const left = Number.isFinite(remaining) ? `, ${formatNumber(remaining)} left in the budget` : '';
  const details = [
    count(ended.length, 'evaluation') +
      some(ended, ({ coarse }) => coarse, 'of them coarse') +
      some(ended, ({ origin }) => origin === 'added', 'imported') +
      some(ended, ({ state }) => state === 'failed', 'failed'),
    space.fidelity &&
      `Cost ${formatNumber(spent)}${definition.budget ? ` of ${formatNumber(definition.budget)}` : ''}`,
    pending.length > 0 &&
      `${formatNumber(pending.length)} pending${some(pending, ({ metrics }) => metrics, 'with part of a result')}`,
    fromSources.length > 0 && `${count(fromSources.length, 'result')} of related problems`,
    count(space.varying.length, 'parameter'),
    revisions.length > 0 && `${count(revisions.length, 'change')} of the question`,
    space.candidates && count(space.candidates.length, 'candidate'),
    study.status === 'finished' ? (ENDINGS[study.stopReason!] ?? 'Finished') : `Not finished${left}`,
  ];
  return html`<header>
    <p class="eyebrow">Optimization report${isLive && html`<span class="live"></span>`}</p>
    <h1>${title}</h1>
    <p>${details.filter(Boolean).join(' · ')}</p>
  </header>`;
}

/** Says, above every result, where the report is not of the campaign file as it now reads. */
export function noticeBox({ notices, isInDoubt }: Facts): Markup | false {
  const heading = isInDoubt
    ? 'These results may not hold under the campaign file'
    : 'The study differs from the campaign file';
  return (
    notices.length > 0 &&
    html`<section id="notices" class="${isInDoubt && 'warning'}" role="note">
      <h2>${heading}</h2>
      ${notices.map(({ message }) => html`<p>${message}</p>`)}
    </section>`
  );
}

function card(id: string, title: string, figure: Markup | string, text: string, tone = ''): Markup {
  return html`<div class="card" id="${id}">
    <h2>${title}</h2>
    <strong class="${tone}">${figure}</strong>
    <p>${text}</p>
  </div>`;
}

function bestCard(facts: Facts): Markup {
  const { best, complete, ended, constrained, objectives } = facts;
  const [objective] = objectives;
  const title = `${objective.goal === 'maximize' ? 'Highest' : 'Lowest'} ${objective.label}`;
  if (ended.length === 0) {
    const what = facts.informative.length > 0 ? 'whole result' : 'result';
    return card('best', title, `No ${what}s yet`, `The best design appears here with the first ${what}.`);
  }
  if (facts.isAllFailed)
    return card('best', title, 'All trials failed', 'The reasons are listed under Failures.', 'bad');
  if (complete.length === 0)
    return card(
      'best',
      title,
      'No real result yet',
      'Only a trial at the last level of the fidelity can be the best.',
    );
  if (facts.isAllOutside) {
    const [{ id, params }] = complete;
    const why = facts.space.whyOutside(facts.space.read(params));
    return card(
      'best',
      title,
      'No feasible design',
      `Every result lies outside the space. In trial ${id}, ${why}.`,
      'bad',
    );
  }
  if (!best) {
    const lacking = complete.filter((trial) => facts.markOf(trial) === 'lacking').length;
    if (lacking > 0) {
      const text = `No trial is known to be feasible: ${formatNumber(lacking)} of ${formatNumber(complete.length)} have no value of a metric that is now needed.`;
      return card('best', title, 'Not known yet', text);
    }
    const text = `None of the ${count(complete.length, 'complete trial')} meets every limit within the present ranges.`;
    return card('best', title, 'No feasible design', text, 'bad');
  }
  const sentences = [
    `Found in ${best.origin === 'added' ? 'imported ' : ''}trial ${best.id}${constrained.length > 0 && !facts.isInDoubt ? ', which meets every limit' : ''}.`,
    objective.target !== undefined &&
      `There ${facts.labelOf(objective.name)} is ${withUnit(best.metrics![objective.name], objective.unit)}.`,
    facts.isInDoubt && 'This may not hold under the campaign file: see the warning above.',
    objectives.length > 1 && `The Pareto front holds ${count(facts.front.length, 'design')}.`,
    facts.isNoisy && 'Results are noisy, so part of this may be luck.',
  ];
  const figure = html`${formatNumber(resultOf(best, objective)!)} <small>${objective.unit}</small>`;
  return card('best', title, figure, sentences.filter(Boolean).join(' '));
}

/** The best result, its gain over the baseline, and the outlook. */
export function cards(facts: Facts): Markup {
  const { verdict, reason } = outlook(facts);
  const gain = gainOf(facts);
  return html`<div class="cards">
    ${bestCard(facts)}${gain && card('gain', gain.title, gain.figure, gain.text, gain.isSure ? 'good' : '')}
    ${card('outlook', 'Would more budget help?', verdict, reason)}
  </div>`;
}
