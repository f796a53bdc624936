export {
  renderReport,
  serveReport,
  writeReport,
  type ReportOptions,
  type ReportServer,
  type ServeReportOptions,
} from '../report/report.js';
