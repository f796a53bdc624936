import { show } from '../core/errors.js';
import type { Study } from '../study/study.js';
import type { Trial } from '../study/trial.js';
import { reportedIn } from './changes.js';
import type { Claim } from './claims.js';
import { type Column, isConstant } from './columns.js';
import type { Findings, Place } from './findings.js';
import { matchByContent } from './matching.js';

/** What the steps of an import share. */
export interface ImportContext {
  readonly study: Study;
  readonly columns: readonly Column[];
  readonly placeOf: (column: Pick<Column, 'name'>) => Place;
  readonly findings: Findings;
}

/** The trial that each row is about, undefined for a new one. Rows that are refused or repeated are left out. */
export function pairWithTrials(
  claims: readonly Claim[],
  context: ImportContext,
): Map<Claim, Trial | undefined> {
  const { study, columns, placeOf, findings } = context;
  const idPlace = placeOf(columns.find(({ kind }) => kind === 'id')!);
  const { trials } = study;
  const byId = new Map(trials.map((trial) => [trial.id, trial]));

  // Only an export says of a trial that it is finished, so a finished trial unknown here is another study's.
  const stranger = claims.find(
    ({ id, state }) => id !== undefined && !byId.has(id) && state && state !== 'pending',
  );
  if (stranger) {
    const message = `this study has no trial ${stranger.id}, so the sheet is taken for another study's export`;
    findings.warn(stranger.row, idPlace, `${message}, and its rows are matched by their content.`);
  }

  const pairs = new Map<Claim, Trial | undefined>();
  const answered = new Map<number, Claim>();
  const unnamed: Claim[] = [];
  for (const claim of claims) {
    const { id, row, outcome } = claim;
    if (id === undefined || stranger) {
      if (outcome === 'partial' && claim.source !== undefined) {
        findings.warn(
          row,
          undefined,
          'it lacks a result, which a row of a source cannot wait for, so it is not recorded.',
        );
      } else if (outcome === 'partial' && lacksSetting(claim, columns)) {
        findings.warn(
          row,
          undefined,
          'it has no id, and lacks a setting and a result, so it is not recorded until it is filled in.',
        );
      } else if (outcome !== 'none' && outcome !== 'retracted') unnamed.push(claim);
      else pairs.set(claim, undefined);
    } else if (!byId.has(id)) {
      const remedy = 'Correct the id, clear it to add the row as new, or use --ignore-ids.';
      findings.refuse(row, idPlace, `this study has no trial ${id}. ${remedy}`);
    } else if (claim.source !== undefined && claim.source !== byId.get(id)!.source) {
      const problem = `trial ${id} is not of the source ${show(claim.source)}. If the sheet is another study's, use --ignore-ids.`;
      findings.refuse(row, idPlace, problem);
    } else if (outcome === 'none' || !answered.has(id)) {
      if (outcome !== 'none') answered.set(id, claim);
      pairs.set(claim, byId.get(id));
    } else if (areParts(claim, answered.get(id)!)) {
      pairs.set(claim, byId.get(id));
    } else if (contentOf(answered.get(id)!) !== contentOf(claim)) {
      const remedy = 'Remove one, or clear this id if the experiment was repeated.';
      findings.refuse(
        row,
        idPlace,
        `row ${answered.get(id)!.row} has another result for trial ${id}. ${remedy}`,
      );
    }
  }

  const whole = withEverySetting(unnamed, context);
  // The same numbers from another source are another result.
  const matches = new Map(
    [...new Set(whole.map(({ source }) => source))].flatMap((source) => [
      ...matchByContent(
        whole.filter((claim) => claim.source === source),
        trials.filter((trial) => trial.source === source && !answered.has(trial.id)),
      ),
    ]),
  );
  const taken = new Set(matches.values());
  const waiting = trials.filter(
    (trial) => trial.state === 'pending' && !taken.has(trial) && !answered.has(trial.id),
  );
  // What is left over contradicts the part that its trial has had: it is a correction, or a replicate.
  const rivals = matchByContent(
    whole.filter((claim) => !matches.has(claim) && claim.source === undefined),
    waiting.map((trial) => ({ ...trial, metrics: undefined, series: undefined })),
  );
  for (const claim of whole) {
    const rival = rivals.get(claim)?.id;
    if (rival === undefined || claim.outcome !== 'partial')
      pairs.set(claim, matches.get(claim) ?? byId.get(rival ?? -1));
    else {
      const remedy = `If it corrects that trial, give it the id ${rival}; if it is a replicate, use dowser add --partial.`;
      findings.warn(
        claim.row,
        undefined,
        `it has the settings of trial ${rival}, and other results, so it is not recorded. ${remedy}`,
      );
    }
  }
  return pairs;
}

/** Two rows for one trial may bring different columns of its result. */
function areParts(a: Claim, b: Claim): boolean {
  const [ours, theirs] = [a, b].map((claim) => reportedIn(claim));
  const agree = Object.keys(ours).every(
    (name) => !Object.hasOwn(theirs, name) || String(ours[name]) === String(theirs[name]),
  );
  return agree && [a, b].some(({ outcome }) => outcome === 'partial');
}

function lacksSetting({ settings }: Claim, columns: readonly Column[]): boolean {
  return columns.some(
    (column) => column.kind === 'parameter' && !isConstant(column.parameter) && !settings.has(column.name),
  );
}

function withEverySetting(claims: readonly Claim[], { columns, placeOf, findings }: ImportContext): Claim[] {
  const lacking = new Set<Claim>();
  for (const column of columns) {
    if (column.kind !== 'parameter' || isConstant(column.parameter)) continue;
    const place = placeOf(column);
    const without = claims.filter(({ settings }) => !settings.has(column.name));
    for (const claim of without) lacking.add(claim);
    // A missing column is one problem, however many rows it has.
    const [problem, rows] =
      place.index === undefined ? ['no such column', without.slice(0, 1)] : ['empty', without];
    for (const { row } of rows)
      findings.refuse(row, place, `${problem}. A row without an id needs every setting.`);
  }
  return claims.filter((claim) => !lacking.has(claim));
}

function contentOf({ outcome, settings, results, series }: Claim): string {
  return JSON.stringify([
    outcome,
    [...series],
    [...settings, ...results].map(([name, { value }]) => [name, value]),
  ]);
}
