import type { Campaign } from '../campaign/contents.js';
import type { Notice } from '../campaign/notices.js';
import type { LiveReport } from '../report/live.js';
import type { DurableStudy } from '../store/open-study.js';
import { plainCopy } from '../study/check-definition.js';
import type { StudyView } from '../study/study-view.js';
import type { Warning } from '../study/trial.js';
import type { Reading, StudyAccess } from './access.js';
import type { Api, Input, Remarks, Reply } from './api.js';
import { type Done, markOf, RequestLog } from './requests.js';

/** A JSON Schema. */
export type Schema = Readonly<Record<string, unknown>>;

/** What the routes of one server work with. */
export interface Services {
  /** The study. */
  readonly access: StudyAccess;
  /** Its report. */
  readonly report: LiveReport;
  /** What `dowser status --json` prints. */
  readonly summarize: (campaign: Campaign, study: StudyView, notices: readonly Notice[]) => object;
  /** The OpenAPI document. */
  readonly describe: () => object;
}

/** One request, checked. */
export interface Call<Given = unknown> extends Services {
  /** The route. */
  readonly name: keyof Api;
  /** Its body, or its query and the parts of its path. */
  readonly input: Given;
  /** Its body, where that is a file. */
  readonly bytes?: Uint8Array;
  /** The request itself. */
  readonly request: Request;
}

/** A row of the route table, from which the server, its checks and its description are all made. */
export interface Route<Name extends keyof Api> {
  /** What it does, in a sentence. */
  readonly summary: string;
  /** The schema of its input, an object. By default it takes nothing. */
  readonly input?: Schema;
  /** Set if its body is a file of at most so many bytes. Its input is then its query. */
  readonly upload?: number;
  /** The schema of its reply, or the media types of one that is no JSON. */
  readonly reply: Schema | readonly string[];
  /** Set if it changes the study, and so heeds an `Idempotency-Key`. */
  readonly changes?: true;
  /** Gives the reply, or throws. */
  handle(call: Call<Input<Name>>): Reply<Name> | Promise<Reply<Name>>;
}

/** Some rows of the route table. */
export type Routes<Names extends keyof Api = keyof Api> = { readonly [Name in Names]: Route<Name> };

/** The handler of a route that only reads the study. */
export function reading<Given, Value>(
  answer: (reading: Reading, input: Given, call: Call<Given>) => Value,
): (call: Call<Given>) => Promise<Value> {
  return async (call) => answer(await call.access.read(), call.input, call);
}

/** How a request changes the study. */
export interface Edit<Value> {
  /** Comes first, and is no part of the request's own step. */
  prepare?(reading: Reading<DurableStudy>): void;
  /** Makes the change in one step, and gives the trials that it concerns. */
  apply(reading: Reading<DurableStudy>): readonly number[];
  /** The reply, from the study as it now stands. */
  reply(reading: Reading, ids: readonly number[]): Value;
  /** Set if a request that changed nothing may as well be carried out later. Any other could then undo newer changes. */
  readonly mayComeLate?: true;
  /** For a change that would not be harmless twice: whether a request without a key repeats an `earlier` like it. */
  repeats?(reading: Reading<DurableStudy>, earlier: Done): boolean;
}

/** Carries out a request, unless that has been done. The reply is made once the change is on disk. */
export function edit<Value>(call: Call, steps: Edit<Value>): Promise<Remarks & Value> {
  const key = call.request.headers.get('Idempotency-Key') ?? undefined;
  const mark =
    key !== undefined || steps.repeats
      ? markOf(key, [call.name, plainCopy(call.input)], call.bytes)
      : undefined;
  return call.access.write((reading) => {
    const { study } = reading;
    const earlier = mark && RequestLog.of(study).find(mark);
    if (earlier && (key !== undefined || steps.repeats?.(reading, earlier)))
      return { ...steps.reply(reading, earlier.ids), repeated: true };

    const warnings: Warning[] = [];
    const listening = study.events.subscribe(
      (event) => event.type === 'warning' && warnings.push(event.warning),
    );
    // A subscriber is first told the warnings of the past.
    warnings.length = 0;
    try {
      steps.prepare?.(reading);
      const apply = (): readonly number[] => steps.apply(reading);
      const isKept = key !== undefined && !steps.mayComeLate;
      const ids = mark ? RequestLog.of(study).marking(mark, apply, isKept) : apply();
      return { ...(warnings.length > 0 && { warnings }), ...steps.reply(reading, ids) };
    } finally {
      listening.unsubscribe();
    }
  });
}
