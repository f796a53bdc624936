export { exportCsv, type ExportOptions } from '../node/csv/export.js';
export { type Finding, SheetError } from '../node/csv/findings.js';
export { importCsv, type ImportOptions, type ImportSummary } from '../node/csv/import.js';
export type { ImportedRow } from '../node/csv/recorder.js';
