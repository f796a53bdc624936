import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { DowserError, messageOf } from '../core/errors.js';
import { DefinitionError } from '../space/definition.js';
import { nearFile, systemCode } from '../simulator/failure.js';
import { decodeText, isLegacyText, readBytes } from '../reading/text.js';
import { pathsIn } from '../store/paths.js';
import { readStudy } from '../store/read-study.js';
import type { Trial } from '../study/trial.js';
import { checkCampaign, checkDesigns } from './check-campaign.js';
import { checkCaseCount } from './check-names.js';
import type { Campaign } from './contents.js';
import { CampaignDocument } from './document.js';

/** The largest campaign file. */
export const MAX_CAMPAIGN_BYTES = 2 ** 20;

/**
 * Reads a campaign in YAML or JSON, with any sheets of candidates, descriptors or measurements that it names. A mistake is reported
 * with its line. Nothing is written or run.
 */
export function loadCampaign(path: string): Promise<Campaign> {
  return load(path, { withSheets: true });
}

/** A campaign for a worker. Its sheets only steer the search and rank results, so that machine need not have them. */
export function loadForWorker(path: string): Promise<Campaign> {
  return load(path, { withSheets: false });
}

async function load(path: string, { withSheets }: { withSheets: boolean }): Promise<Campaign> {
  const bytes = readCampaignBytes(path);
  const document = new CampaignDocument(decodeText(bytes), path);
  const locate = (error: unknown): unknown => {
    if (!(error instanceof DefinitionError)) return error;
    const isGeneral = error.code === 'INVALID_DEFINITION' || error.code === 'INVALID_OPTION';
    return document.error(error.path, error.message, isGeneral ? 'INVALID_CAMPAIGN' : error.code);
  };
  const stateFolder = `${resolve(path).replace(/\.(ya?ml|json)$/i, '')}.dowser`;
  try {
    const isNew = !existsSync(pathsIn(stateFolder).journal);
    // A campaign under way has its values on record as they were first read.
    if (isNew) document.refuseMisreadings(isLegacyText(bytes));
    const outline = checkCampaign(document.data);
    const folder = dirname(stateFolder);
    const { simulator } = outline;
    const place = { folder, stateFolder: isNew ? undefined : stateFolder, simulator };
    const readAll = async (sheets: Campaign['sheets']): Promise<Pick<Campaign, 'definition'>> =>
      // Loaded late, since most campaigns name no sheet.
      sheets.length > 0
        ? (await import('./read-sheets.js')).readSheets(outline.definition, sheets, place)
        : { definition: outline.definition };
    const read = withSheets
      ? await readAll(outline.sheets)
      : await readAll(outline.sheets.filter(({ derived }) => derived)).catch(() => ({
          definition: outline.definition,
          lacksMeasurements: true,
        }));
    let trials: Promise<Trial[]> | undefined;
    const storedTrials = (): Promise<Trial[]> =>
      (trials ??= readStudy(stateFolder).then((study) => study.trials));
    // A worker evaluates no start point of its own accord, and has no study to check one against.
    const start = withSheets ? outline.start : [];
    const designs = await checkDesigns(read.definition, start, isNew ? undefined : storedTrials);
    if (simulator) checkCaseCount(simulator, designs.definition);
    return { path, folder, stateFolder, ...outline, ...read, ...designs, locate };
  } catch (error) {
    throw locate(error);
  }
}

/** The campaign's simulator, or an error that says how to go on without one. */
export function simulatorOf({ path, simulator }: Campaign): NonNullable<Campaign['simulator']> {
  if (simulator) return simulator;
  throw new DowserError(
    'INVALID_CAMPAIGN',
    `${path} has no simulator. Add one, or evaluate by hand with dowser ask and dowser import.`,
  );
}

function readCampaignBytes(path: string): Buffer {
  try {
    return readBytes(path, MAX_CAMPAIGN_BYTES);
  } catch (error) {
    const code = systemCode(error);
    if (code === undefined) throw error;
    const problem =
      code === 'ENOENT'
        ? `does not exist.${nearFile(path) || ' dowser init writes a campaign to start from.'}`
        : code === 'EISDIR'
          ? 'is a folder. Name the campaign file, such as campaign.yaml.'
          : `cannot be read: ${messageOf(error)}.`;
    throw new DowserError('INVALID_CAMPAIGN', `${path} ${problem}`, { cause: error });
  }
}
