// What goes over HTTP. Types alone, so that the page can import them. routes/ serves them, and schemas.ts checks them.
//
// Every request carries `Authorization: Bearer TOKEN`. A GET may carry `?token=TOKEN` instead, as a link, a frame or an
// EventSource must: the page is at `/?token=TOKEN`, and the live report at `/report?token=TOKEN`. There are no cookies.
// A POST with an `Idempotency-Key` header is carried out once, however often it is sent, also across a restart.
import type { Notice } from '../campaign/notices.js';
import type { Finding } from '../sheets/findings.js';
import type { ImportSummary } from '../sheets/import.js';
import type { Params } from '../space/definition.js';
import type { CheckedDefinition, StudyUpdate, UpdateOptions } from '../study/definition.js';
import type { UpdateSummary } from '../study/revision.js';
import type { StudyView } from '../study/study-view.js';
import type { Details, StudyEvent, Suggestion, Trial, Warning } from '../study/trial.js';
import type { Bench, Edited } from './page/bench.js';
import type { Edit } from './page/fields.js';

/** A result as JSON. `null`, for the whole or for a metric that the study needs, makes a failed trial. */
export type JsonResult = number | null | Readonly<Record<string, number | null | readonly (number | null)[]>>;

/** What the reply to any change may carry. */
export interface Remarks {
  /** What the study warned of during the call. Left out if there was nothing. */
  readonly warnings?: readonly Warning[];
  /** Set if the request had been carried out before, and so changed nothing now. */
  readonly repeated?: true;
}

/** The reply to a change of one trial. */
export interface TrialReply extends Remarks {
  /** As it now stands. */
  readonly trial: Trial;
}

/** Where a study stands, in brief. What does not exist is null. */
export interface Standing extends Pick<StudyView, 'status' | 'counts'> {
  /** Why it has finished. */
  readonly stopReason: NonNullable<StudyView['stopReason']> | null;
  /** The best feasible trial by the first objective. */
  readonly best: NonNullable<StudyView['best']> | null;
}

/** A design to evaluate. */
export interface Asked extends Suggestion {
  /** The further columns of its row in a sheet of candidates. */
  readonly labels?: Readonly<Record<string, string>>;
}

/** A trial that waits for its result. */
export interface Running extends Trial, Pick<Asked, 'labels'> {
  /** The metrics and series that it still needs. */
  readonly waitsFor: readonly string[];
  /** When the simulator took it up, or else when it was asked for, in milliseconds since 1970. */
  readonly startedAt?: number;
  /** Whether `dowser run --serve` is simulating it now. */
  readonly isSimulated: boolean;
}

/** All that a page needs to show a campaign, but for its finished trials. */
export interface Overview extends Standing {
  /** The campaign's name, or else its file's. */
  readonly title: string;
  /** The same for as long as the campaign lasts, and no other's: a key under which to keep drafts. */
  readonly identity: string;
  /** With its labels and units, and without its candidates. */
  readonly definition: Omit<CheckedDefinition, 'candidates'>;
  /** How many candidates it has, if it has any. */
  readonly candidates: number | null;
  /** What a result must hold: the metrics and series that the objectives and constraints rest on. */
  readonly needs: readonly { readonly name: string; readonly isSeries: boolean }[];
  /** How much of the budget is used. */
  readonly spent: number;
  /** How much is left. Null without a budget. */
  readonly remaining: number | null;
  /** The pending trials, oldest first. */
  readonly running: readonly Running[];
  /** The enqueued designs, the next first. */
  readonly queue: readonly Params[];
  /** Whether the campaign has a simulator. */
  readonly hasSimulator: boolean;
  /** Whether this is `dowser run --serve`, which asks and tells by itself. */
  readonly isRun: boolean;
  /** Where the study is not what the campaign file describes. */
  readonly notices: readonly Notice[];
  /** The server's clock, to measure `startedAt` against. */
  readonly now: number;
}

/** How a sheet is spelt. */
export interface Spelling {
  /** The decimal mark. */
  readonly decimal?: 'point' | 'comma';
  /** What separates the cells of CSV. */
  readonly delimiter?: 'comma' | 'semicolon' | 'tab' | 'bar';
}

type Outcome = Omit<Details, 'source'>;
type Update = StudyUpdate & Pick<UpdateOptions, 'source'>;
type Nothing = Record<string, never>;
type Id = { readonly id: number };

/**
 * Every route's input and reply. The input of a POST is its JSON body. That of a GET, and of a POST whose body is a
 * sheet, is its query, with commas between the items of a list. A reply of `Response` is no JSON.
 */
export interface Api {
  'GET /': [Nothing, Response];
  /** Also a trial's files: `trial=ID` lists them, `file=PATH` beside it gives one, and `download` attaches it. */
  'GET /report': [{ trial?: number; file?: string; download?: boolean }, Response];
  'GET /api/page/bench': [{ ids?: number[] }, Bench];
  'POST /api/page/edits': [{ edits: Edit[] }, Edited];
  'GET /api/openapi.json': [Nothing, object];
  /** Server-sent events, without names, each with a {@link ServerEvent} as its data. */
  'GET /api/events': [Nothing, Response];

  /** As `dowser status --json`. */
  'GET /api/status': [{ trial?: number }, object];
  'GET /api/overview': [Nothing, Overview];
  /** As `dowser export --json`. */
  'GET /api/trials': [{ pending?: boolean }, Standing & { trials: Trial[]; notices: Notice[] }];
  'GET /api/trials/{id}': [Id, { trial: Trial }];
  'GET /api/definition': [Nothing, { definition: CheckedDefinition }];
  'GET /api/best': [Nothing, Pick<Standing, 'best'>];
  'GET /api/front': [Nothing, Pick<StudyView, 'front'>];
  'GET /api/queue': [Nothing, Pick<StudyView, 'queue'>];
  'GET /api/checkpoint': [Nothing, ReturnType<StudyView['toJSON']>];

  'POST /api/predict': [{ params: Params }, { prediction: ReturnType<StudyView['predict']> }];
  'GET /api/recommendation': [Nothing, { recommendation: NonNullable<StudyView['recommendation']> | null }];
  'GET /api/importance': [{ metric?: string }, { importance: ReturnType<StudyView['importance']> }];
  'GET /api/fit': [Nothing, { fit: NonNullable<StudyView['fit']> | null }];
  'GET /api/agreements': [Nothing, { agreements: ReturnType<StudyView['agreements']> }];
  'GET /api/hypervolume': [{ reference?: number[] }, { hypervolume: number }];
  'POST /api/coordinates': [{ params: Params }, { x: number[] }];
  'POST /api/params-at': [{ x: number[] }, { params: Params; trials: Trial[] }];
  'GET /api/archive': [Nothing, { archive: object }];
  'GET /api/surrogates': [Nothing, { surrogates: object }];

  /** `shortfall` says why there are fewer trials than were asked for, and `status` whether more may come. */
  'POST /api/ask': [
    { count?: number; given?: Params; shared?: string[] },
    Remarks & { trials: Asked[]; shortfall?: string; status?: Standing['status'] },
  ];
  'POST /api/tell': [Id & Outcome & { result: JsonResult }, TrialReply];
  'POST /api/fail': [Id & Omit<Outcome, 'partial'> & { reason?: string }, TrialReply];
  /** `reason` makes it a failure. With neither that nor `result`, only the details change, such as a setting. */
  'POST /api/amend': [Id & Outcome & { result?: JsonResult; reason?: string }, TrialReply];
  'POST /api/add': [Details & { params: Params; result?: JsonResult; reason?: string }, TrialReply];
  'POST /api/enqueue': [{ params: Params }, Remarks & { queue: Params[] }];
  'POST /api/retract': [Id, TrialReply];
  /** The reply has each trial that it concerns once, in the order of their ids. */
  'POST /api/batch': [{ calls: Step[] }, Remarks & { trials: Trial[] }];
  /** Takes back the last change to a trial. After its first result or failure, it is pending again. */
  'POST /api/undo': [Id, TrialReply];
  'POST /api/update': [
    Update,
    Remarks & Standing & UpdateSummary & Pick<Overview, 'definition' | 'remaining'>,
  ];
  'POST /api/preview': [Update, UpdateSummary];
  'GET /api/revisions': [Nothing, Pick<StudyView, 'revisions'>];

  /** The pending trials, or those in `ids`, as a sheet to fill in. */
  'GET /api/sheet': [Spelling & { ids?: number[]; format?: 'csv' | 'xlsx' }, Response];
  /** Every trial, as a sheet. */
  'GET /api/export': [Spelling & { format?: 'csv' | 'xlsx' }, Response];
  /** The body is the file's bytes, or a form with that file. The reply is that of `dowser import --json`, with the rows' trials as they are, or would be. */
  'POST /api/import': [
    Spelling & {
      name?: string;
      dryRun?: boolean;
      amend?: boolean;
      ignoreIds?: boolean;
      encoding?: string;
      source?: string;
      worksheet?: string;
    },
    Standing &
      Pick<ImportSummary, 'rows' | 'warnings'> &
      Pick<Remarks, 'repeated'> & { dryRun: boolean; imported: ImportSummary['counts']; trials: Trial[] },
  ];
}

type Steps = 'tell' | 'fail' | 'amend' | 'add' | 'retract';

/** One call of a batch, under its name. */
export type Step = { [Name in Steps]: Record<Name, Input<`POST /api/${Name}`>> }[Steps];

/** What a route takes. */
export type Input<Name extends keyof Api> = Api[Name][0];

/** What a route gives. */
export type Reply<Name extends keyof Api> = Api[Name][1];

/** The body of any reply whose status is 400 or more. */
export interface Refusal {
  /** What went wrong. */
  readonly error: {
    /** A `DowserError`'s, or one of the server's own, such as `UNAUTHORIZED`. */
    readonly code: string;
    /** The cause and the remedy. */
    readonly message: string;
    /** Every bad cell of a sheet. */
    readonly problems?: readonly Finding[];
  };
}

/**
 * A change to the study, whoever made it. `ready` opens each stream: what happened before it is not sent again, so
 * read the study then. `updated` also tells of an edit to the campaign file.
 */
export type ServerEvent = StudyEvent | { readonly type: 'ready' };
