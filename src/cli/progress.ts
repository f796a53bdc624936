import cliProgress from 'cli-progress';
import { roundCost } from '../space/fidelity.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';
import { isRealResult } from './summary.js';
import { relationText } from './summary-related.js';
import { showMetric, whyInfeasible } from './summary-text.js';
import { printable, showDuration, showValue } from './wording.js';

const BAR_WIDTH = 20;
const REDRAW_MS = 1000;

/** Shows a run as it goes: a bar on a terminal, and a line for each trial anywhere else. It counts as the budget does. */
export class ProgressDisplay {
  private readonly began = Date.now();
  private readonly starts = new Map<number, number>();
  private readonly finished = { count: 0, cost: 0, busyMs: 0, lastAt: this.began };
  private readonly bar?: cliProgress.SingleBar;
  private readonly timer?: NodeJS.Timeout;
  /** What a real trial costs, where there is a fidelity. */
  private readonly realCost?: number;
  /** The trials of sources, which are no progress. None is added during a run. */
  private readonly ofSources = { pending: 0, complete: 0, failed: 0, retracted: 0 };
  private hasRealResult: boolean;
  /** Each takes a fitted model, so they are renewed only when there is another real result to compare with. */
  private agreements: string[];

  constructor(
    private readonly study: StudyView,
    private readonly concurrency: number,
    private readonly stream: NodeJS.WriteStream,
  ) {
    const { space } = study.definition;
    const fidelity = Object.values(space).find((parameter) => parameter.type === 'fidelity');
    this.realCost = fidelity?.costs.at(-1);
    const { trials } = study;
    for (const { source, state } of trials) if (source !== undefined) this.ofSources[state]++;
    this.hasRealResult = trials.some(isRealResult);
    this.agreements = agreementsIn(study);
    if (!stream.isTTY || process.env.TERM === 'dumb') return;
    // The line is cut to the terminal's width, which leaves no mode to restore should the process be killed.
    this.bar = new cliProgress.SingleBar({
      stream,
      format: () => this.barLine(),
      linewrap: true,
      clearOnComplete: true,
      gracefulExit: false,
    });
    this.bar.start(1, 0);
    this.timer = setInterval(() => this.bar?.render(), REDRAW_MS).unref();
  }

  /** Notes when a trial began. A retry does not restart its clock. */
  started(id: number): void {
    if (!this.starts.has(id)) this.starts.set(id, Date.now());
  }

  /** Shows a trial that has completed or failed. */
  ended(trial: Trial): void {
    const now = Date.now();
    const took = now - (this.starts.get(trial.id) ?? now);
    this.starts.delete(trial.id);
    Object.assign(this.finished, {
      count: this.finished.count + 1,
      cost: this.finished.cost + (trial.cost ?? 1),
      busyMs: this.finished.busyMs + took,
      lastAt: now,
    });
    if (isRealResult(trial)) [this.hasRealResult, this.agreements] = [true, agreementsIn(this.study)];
    if (this.bar && trial.state !== 'failed') return this.bar.render();
    const facts = [
      this.outcome(trial),
      showDuration(took),
      ...(this.bar ? [] : [...this.standing(), ...this.agreements]),
    ];
    const relation = relationText(trial, this.study.definition.space);
    const name = `trial ${trial.id}${relation ? ` (${relation})` : ''}`;
    this.print(this.stream, `[${this.position().text}] ${name} ${facts.join(' | ')}`);
  }

  /** A line that stays, above the bar if there is one. */
  note(message: string): void {
    this.print(process.stderr, message);
  }

  /** Takes the bar off the terminal. */
  close(): void {
    clearInterval(this.timer);
    this.bar?.stop();
  }

  private print(stream: NodeJS.WriteStream, line: string): void {
    this.bar?.stop();
    stream.write(`${printable(line)}\n`);
    this.bar?.start(1, 0);
  }

  private outcome(trial: Trial): string {
    if (trial.state === 'failed') return `failed: ${trial.reason}`;
    const { definition } = this.study;
    const values = Object.keys(definition.objectives).map(
      (name) => `${name} = ${showMetric(name, trial.metrics?.[name], definition)}`,
    );
    return values.join(', ') + (trial.feasible ? '' : ` (infeasible: ${whyInfeasible(trial, definition)})`);
  }

  private barLine(): string {
    const { done, total, text } = this.position();
    const filled = Math.round((BAR_WIDTH * done) / total);
    const bar = total === Infinity ? '' : `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} `;
    const failed = this.study.counts.failed - this.ofSources.failed;
    const facts = [
      bar + text,
      ...this.standing(),
      ...(failed > 0 ? [`${failed} failed`] : []),
      ...this.agreements,
    ];
    return printable(facts.join(' | ')).slice(0, (this.stream.columns || 80) - 1);
  }

  private position(): { done: number; total: number; text: string } {
    const { definition, spent, counts } = this.study;
    const { budget: total = Infinity } = definition;
    if (total === Infinity && this.realCost === undefined) {
      const done = counts.complete + counts.failed - this.ofSources.complete - this.ofSources.failed;
      return { done, total, text: String(done) };
    }
    const done = Math.min(total, roundCost(Math.max(0, spent - this.pendingCost()), spent));
    const text = total === Infinity ? showValue(done) : `${showValue(done)}/${showValue(total)}`;
    return { done, total, text: this.realCost === undefined ? text : `cost ${text}` };
  }

  /** What the trials that are out have taken of the budget. */
  private pendingCost(): number {
    return this.study.pending.reduce((sum, { origin, cost = 1 }) => sum + (origin === 'asked' ? cost : 0), 0);
  }

  private standing(): string[] {
    const { best, definition, counts } = this.study;
    const objectives = Object.keys(definition.objectives);
    const left = this.timeLeft();
    const none = this.hasRealResult
      ? 'none feasible yet'
      : `no ${counts.complete > 0 ? 'real ' : ''}result yet`;
    const lead =
      objectives.length > 1
        ? `front of ${this.study.front.length}`
        : `best ${showMetric(objectives[0], best?.metrics[objectives[0]], definition)}`;
    return [best ? lead : none, ...(left === undefined ? [] : [`${showDuration(left)} left`])];
  }

  private timeLeft(): number | undefined {
    const { count, cost, busyMs, lastAt } = this.finished;
    const { remaining } = this.study;
    const pending = this.pendingCost();
    // Less than a real trial costs is never spent.
    const toDo = pending + (remaining < (this.realCost ?? 1) ? 0 : remaining);
    if (count === 0 || toDo === 0) return undefined;
    // The time for a unit of cost. That by the clock includes the search's own time, but means little until every slot has turned over.
    const pace =
      count >= 2 * this.concurrency ? (lastAt - this.began) / cost : busyMs / cost / this.concurrency;
    const byBudget =
      toDo * pace - Math.min(Date.now() - lastAt, pace * Math.min(pending, this.realCost ?? 1));
    const { deadline } = this.study.definition.stop;
    const left = Math.min(byBudget, deadline === undefined ? Infinity : Date.parse(deadline) - Date.now());
    return Number.isFinite(left) ? Math.max(0, left) : undefined;
  }
}

function agreementsIn(study: StudyView): string[] {
  return study
    .agreements()
    .flatMap(({ name, correlation }) =>
      correlation === undefined ? [] : `agreement of ${name} ${correlation.toFixed(2)}`,
    );
}
