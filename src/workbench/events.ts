import { isDeepStrictEqual } from 'node:util';
import { interval, map, merge, type Observable, startWith, type Subscription } from 'rxjs';
import type { StudyView } from '../study/study-view.js';
import type { StudyEvent, Trial } from '../study/trial.js';
import type { ServerEvent } from './api.js';

/** Proxies end a connection that has been silent for half a minute or more. */
const HEARTBEAT_MS = 15_000;
/** How soon a browser tries again once the stream has broken. */
const RETRY_MS = 1000;
/** A listener that is this far behind has stopped reading. It is cut off, so that it cannot fill the memory. */
const MOST_UNSENT_BYTES = 16 * 2 ** 20;

type TrialEvent = Extract<StudyEvent, { trial: unknown }>['type'];

function kindsOf(before: Trial | undefined, now: Trial): TrialEvent[] {
  if (!before && now.origin === 'added')
    return now.state === 'retracted' ? ['added', 'retracted'] : ['added'];
  if (!before && now.state === 'pending') return ['asked'];
  if (!before) return ['asked', ...kindsOf({ ...now, state: 'pending' }, now)];
  if (isDeepStrictEqual(before, now)) return [];
  if (now.state === 'retracted') return ['retracted'];
  if (before.state !== 'pending' || now.state === 'pending') return ['amended'];
  return [now.state === 'complete' ? 'completed' : 'failed'];
}

/** What another process has done to a study between two readings. Each trial is as it is now. */
export function eventsBetween(before: StudyView, now: StudyView): StudyEvent[] {
  const queued = new Set(before.queue.map((params) => JSON.stringify(params)));
  return [
    ...(isDeepStrictEqual(before.definition, now.definition) ? [] : [{ type: 'updated' as const }]),
    ...now.trials.flatMap((trial) => kindsOf(before.trial(trial.id), trial).map((type) => ({ type, trial }))),
    ...now.queue
      .filter((params) => !queued.has(JSON.stringify(params)))
      .map((params) => ({ type: 'enqueued' as const, params })),
  ];
}

/** Events as a stream of server-sent events, which lasts until the client leaves. */
export function eventStream(events: Observable<ServerEvent>): Response {
  const frames = merge(
    events.pipe(
      startWith({ type: 'ready' }),
      map((event) => `data: ${JSON.stringify(event)}\n\n`),
    ),
    interval(HEARTBEAT_MS).pipe(map(() => ':\n\n')),
  ).pipe(startWith(`retry: ${RETRY_MS}\n`));
  let subscription: Subscription;
  const body = new ReadableStream<Uint8Array>(
    {
      start(controller) {
        subscription = frames.subscribe((frame) => {
          if (controller.desiredSize! > 0) return controller.enqueue(Buffer.from(frame));
          subscription.unsubscribe();
          controller.close();
        });
      },
      cancel: () => subscription.unsubscribe(),
    },
    new ByteLengthQueuingStrategy({ highWaterMark: MOST_UNSENT_BYTES }),
  );
  return new Response(body, { headers: { 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' } });
}
