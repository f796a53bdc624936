export { campaignSimulator, openCampaignStudy } from '../node/campaign/campaign-study.js';
export { type Campaign, loadCampaign } from '../node/campaign/campaign.js';
export { exportCsv, type ExportOptions } from '../node/csv/export.js';
export { type Finding, SheetError } from '../node/csv/findings.js';
export { importCsv, type ImportOptions, type ImportSummary } from '../node/csv/import.js';
export type { ImportedRow } from '../node/csv/recorder.js';
export type { FailureRule, MetricSource, SimulatorOptions } from '../node/simulator/options.js';
export { createSimulator, type Simulate, type SimulatorSetting } from '../node/simulator/simulator.js';
export { type DurableStudy, type OpenOptions, openStudy } from '../node/store/open-study.js';
export { readStudy } from '../node/store/read-study.js';
export {
  type ThreadEvaluator,
  threadEvaluator,
  type ThreadOptions,
} from '../node/threads/thread-evaluator.js';

export {
  renderReport,
  serveReport,
  writeReport,
  type ReportOptions,
  type ReportServer,
  type ServeReportOptions,
} from '../report/report.js';
