import { DowserError, type ErrorCode } from '../core/errors.js';
import { SheetError } from '../sheets/findings.js';
import type { Refusal } from './api.js';

/** The HTTP status of each refusal that is the server's own. */
const OWN = {
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  UNKNOWN_ROUTE: 404,
  WRONG_METHOD: 405,
  BODY_TOO_LARGE: 413,
  KEY_REUSED: 422,
} as const;

/** That of the study's refusals, where it is not 400. With 503, the same request may succeed later. */
const OF_STUDY: Partial<Record<ErrorCode, number>> = {
  UNKNOWN_TRIAL: 404,
  CONFLICTING_RESULT: 409,
  NOT_ENOUGH_DATA: 409,
  DAMAGED_DATA: 500,
  NEWER_FORMAT: 500,
  STUDY_CLOSED: 503,
  STUDY_LOCKED: 503,
  STORAGE_FAILED: 503,
};

/** A request that the server turns away by itself. */
export class RequestError extends Error {
  constructor(
    /** What is wrong with it. */
    readonly code: keyof typeof OWN,
    message: string,
    /** For the reply. */
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }
}

/** The reply to a request that threw. Whatever was not thrown on purpose goes to `onFault`, and not to the client. */
export function refusalOf(thrown: unknown, onFault: (error: unknown) => void): Response {
  const reply = (error: Refusal['error'], status: number, headers = {}): Response =>
    Response.json({ error }, { status, headers });
  if (thrown instanceof RequestError)
    return reply({ code: thrown.code, message: thrown.message }, OWN[thrown.code], thrown.headers);
  if (thrown instanceof DowserError) {
    const problems = thrown instanceof SheetError ? thrown.problems : undefined;
    return reply({ code: thrown.code, message: thrown.message, problems }, OF_STUDY[thrown.code] ?? 400);
  }
  onFault(thrown);
  return reply(
    { code: 'UNEXPECTED', message: 'The server met a fault of its own. Its output says more.' },
    500,
  );
}
