// Edits to what a simulator runs, as opposed to how its output is read. Only the user knows whether old results still hold.
import { own } from '../core/own.js';
import { isInFolder, MAX_COPIES } from '../simulator/model-files.js';
import { SYNTAX } from '../simulator/placeholders.js';
import type { SpaceDefinition } from '../space/definition.js';
import { type Difference, differences } from '../study/update.js';
import type { SimulatorRecord } from './simulator-record.js';

/** How the program of a campaign file differs from the one last run. */
export interface ProgramChanges {
  /** Their paths start at the campaign file's root. */
  readonly options: readonly Difference[];
  /** Those of the options that need the user's word. */
  readonly doubtful: readonly Difference[];
  /** The templates, scripts and copied files whose content is another, and what came or went within copied folders. */
  readonly files: readonly { readonly name: string; readonly event: 'changed' | 'added' | 'removed' }[];
}

/** What differs between two records, and the spaces that go with them. Before a first run, nothing does. */
export function programChanges(
  [before, now]: readonly [SimulatorRecord | undefined, SimulatorRecord],
  spaces: readonly [SpaceDefinition, SpaceDefinition],
): ProgramChanges {
  if (before?.options.command === undefined) return { options: [], doubtful: [], files: [] };
  const options = optionChanges(before.options, now.options);
  const passesOthers = (key: string | number): boolean =>
    ['command', 'env'].includes(String(key)) && followsSpace([before.options[key], now.options[key]], spaces);
  const edited = (['templates', 'files'] as const).flatMap((kind) =>
    Object.entries(now[kind] ?? {}).flatMap(([name, digest]) => {
      const old = own(before[kind], name);
      return typeof old === typeof digest && old !== digest ? name : [];
    }),
  );
  return {
    options,
    doubtful: options.filter(({ path }) => !passesOthers(path[1])),
    files: [
      ...[...new Set(edited)].map((name) => ({ name, event: 'changed' as const })),
      // Other options may name other files, and are a change in themselves.
      ...(options.length === 0 ? cameOrWent(before, now) : []),
    ],
  };
}

function cameOrWent(
  { files: before }: SimulatorRecord,
  { files: now }: SimulatorRecord,
): ProgramChanges['files'] {
  if (!before || !now) return [];
  // Of lists that were cut short, one new file would push another out.
  if ([before, now].some((files) => Object.keys(files).length >= MAX_COPIES)) return [];
  const onlyIn = (files: object, others: object): string[] =>
    Object.keys(files).filter((name) => isInFolder(name) && !Object.hasOwn(others, name));
  return [
    ...onlyIn(now, before).map((name) => ({ name, event: 'added' as const })),
    ...onlyIn(before, now).map((name) => ({ name, event: 'removed' as const })),
  ];
}

/** Cases are recorded as a list, and compared by name, as the file has them. Their order counts too. */
export function caseChanges(
  ...options: readonly [SimulatorRecord['options'], SimulatorRecord['options']]
): Difference[] {
  const [was, is] = options.map(
    ({ cases }) => cases && Object.fromEntries(cases.map(({ name, settings }) => [name, settings])),
  );
  const path = ['simulator', 'cases'];
  const changes = differences(was, is, path);
  const [before, after] = [was, is].map((cases) => Object.keys(cases ?? {}));
  return changes.length > 0 || String(before) === String(after) ? changes : [{ path, before, after }];
}

function optionChanges(before: SimulatorRecord['options'], now: SimulatorRecord['options']): Difference[] {
  const [was, is] = [before, now].map((options) => ({ ...options, cases: undefined, metrics: undefined }));
  return [...differences(was, is, ['simulator']), ...caseChanges(before, now)];
}

/** Whether an option now passes a parameter that was added or freed, or no longer one that was dropped or fixed. */
function followsSpace(
  values: readonly [unknown, unknown],
  [before, now]: readonly [SpaceDefinition, SpaceDefinition],
): boolean {
  const [was, is] = values.map((value) => {
    const placeholders = JSON.stringify(value ?? '').match(SYNTAX.braces) ?? [];
    return new Set(placeholders.flatMap((text) => text.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? []));
  });
  const varies = (space: SpaceDefinition, name: string): boolean =>
    (own(space, name)?.type ?? 'fixed') !== 'fixed';
  const isNew = (name: string): boolean =>
    own(now, name)?.previously !== undefined || (varies(now, name) && !varies(before, name));
  return (
    [...is].some((name) => !was.has(name) && isNew(name)) ||
    [...was].some((name) => !is.has(name) && varies(before, name) && !varies(now, name))
  );
}
