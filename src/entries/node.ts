export { campaignSimulator } from '../campaign/campaign-simulator.js';
export { openCampaignStudy } from '../campaign/campaign-study.js';
export { loadCampaign } from '../campaign/campaign.js';
export { type Campaign } from '../campaign/contents.js';
export { exportCsv } from '../sheets/export.js';
export type { ExportOptions } from '../sheets/export-table.js';
export { exportWorkbook, type WorkbookExportOptions } from '../sheets/export-workbook.js';
export { type Finding, SheetError } from '../sheets/findings.js';
export {
  importCsv,
  type ImportOptions,
  type ImportSummary,
  importWorkbook,
  type WorkbookImportOptions,
} from '../sheets/import.js';
export type { ImportedRow } from '../sheets/recorder.js';
export type { FailureRule, MetricSource, SimulatorOptions } from '../simulator/options.js';
export type { Simulate, SimulatorSetting } from '../simulator/setting.js';
export { createSimulator } from '../simulator/simulator.js';
export { type DurableStudy, type OpenOptions, openStudy } from '../store/open-study.js';
export { readStudy } from '../store/read-study.js';
export { type ThreadEvaluator, threadEvaluator, type ThreadOptions } from '../threads/thread-evaluator.js';

export { renderReport, serveReport, writeReport } from '../report/report.js';
export { type ReportServer } from '../report/server.js';
export { type ServeReportOptions } from '../report/options.js';
export { type ReportOptions } from '../report/options.js';
