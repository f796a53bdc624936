import { Observable, Subject } from 'rxjs';
import type { StudyEvent, Warning } from './trial.js';

/** Past this many, warnings still reach subscribers but are no longer kept. */
const MAX_KEPT_WARNINGS = 1000;

/** Delivers a study's events, in the same order to every subscriber. */
export class Outbox {
  private readonly subject = new Subject<StudyEvent<unknown>>();
  /** The event being delivered, and those behind it. */
  private readonly waiting: StudyEvent<unknown>[] = [];

  /** It adds the warnings that it delivers to `warnings`. */
  constructor(private readonly warnings: Warning[]) {}

  /** The warnings so far, and then every event. */
  get events(): Observable<StudyEvent<unknown>> {
    return new Observable((subscriber) => {
      for (const warning of [...this.warnings]) subscriber.next({ type: 'warning', warning });
      return this.subject.subscribe(subscriber);
    });
  }

  /** Whether anyone subscribes. */
  get isObserved(): boolean {
    return this.subject.observed;
  }

  /** A subscriber may change the study. The events of that change then wait their turn. */
  send(event: StudyEvent<unknown>): void {
    const { warnings, waiting } = this;
    if (event.type === 'warning' && warnings.length < MAX_KEPT_WARNINGS) warnings.push(event.warning);
    if (waiting.push(event) > 1) return;
    for (; waiting.length > 0; waiting.shift()) this.subject.next(waiting[0]);
  }
}
