import { show } from '../core/errors.js';
import { isComment, isNumber, isRule, isValue } from '../reading/cells.js';
import type { Row } from '../reading/rows.js';
import { summaryWord } from '../reading/summary-words.js';
import { type Role, TableBody } from '../reading/table-body.js';
import { fold, isChoice, isConditional, isNumeric } from './columns.js';
import { saysNothing } from './conditions.js';
import type { Findings } from './findings.js';
import type { Header, PlacedColumn } from './header.js';
import { checkSubheader, checkSuperheader } from './unit-rows.js';
import { spellsUnit } from './unit-spellings.js';
import { numbersIn } from './row-results.js';

/** The rows of a sheet that are experiments. Any other that could be taken for one is reported. A row that `isCertain` is one, as is any with an id. */
export function dataRows(
  rows: readonly Row[],
  header: Header,
  findings: Findings,
  isCertain?: (row: Row) => boolean,
): Row[] {
  const { columns } = header;
  const numeric = columns.filter(isNumeric).map(({ index }) => index);
  for (const row of rows.filter(({ number }) => number < header.row.number)) {
    if (numeric.every((index) => isNumber(row.cells[index] ?? '')))
      findings.warn(row.number, undefined, 'it stands above the header, so it is ignored.');
    else checkSuperheader(row, header, findings);
  }
  const touchesStudy = ({ cells }: Row): boolean =>
    columns.some(({ index }) => cells[index]) || cells.length > header.row.cells.length;
  const below = rows.filter((row) => row.number > header.row.number && touchesStudy(row));

  const id = columns.find(({ kind }) => kind === 'id');
  const isData = ({ cells, number }: Row): boolean =>
    (id !== undefined && /^\d+$/.test(cells[id.index] ?? '')) || (isCertain?.(below[number]) ?? false);
  const data: Row[] = [];
  const body = new TableBody({ names: header.row.cells, columns: numeric, isData }, ({ number }, role) => {
    if (isExperiment(below[number], role, header, findings)) data.push(below[number]);
  });
  // People leave empty rows between batches, so those are closed up: they mark no end.
  below.forEach((row, number) => body.push({ ...row, number, cells: plainCells(row, header) }));
  body.end();
  return data;
}

/** A row without what the study accounts for, so that a choice called `mean` or a note is not taken for a label. */
function plainCells(row: Row, { columns, row: { cells: names } }: Header): string[] {
  const cells = [...row.cells];
  if (columns.every(({ index }) => !cells[index] || fold(cells[index]) === fold(names[index]))) {
    if (!columns.some((column) => isChoice(cells[column.index] ?? '', column))) return [...names];
  }
  if (startsWithError(row)) cells[0] = columns[0].index === 0 ? '0' : 'label';
  if (isComment(row) && columns[0].index > 0 && cells.some(isNumber)) cells[0] = 'label';
  for (const column of columns) {
    const stored = isNumeric(column) || column.kind === 'id' ? row.stored?.[column.index] : undefined;
    // A date or an error in the place of a number must not make its row pass for a header or a comment.
    if (stored) cells[column.index] = 'value' in stored ? String(stored.value) : '0';
    else if (cells[column.index]) cells[column.index] = plainCell(cells[column.index], column);
  }
  return cells;
}

/** `#DIV/0!` starts as a comment does. */
function startsWithError({ cells: [first] }: Row): boolean {
  return /^#\p{L}/u.test(first) && isValue(first);
}

function plainCell(cell: string, column: PlacedColumn): string {
  if (isChoice(cell, column)) return '0';
  if (isConditional(column) && saysNothing(cell)) return '';
  if (column.unit && !isNumber(cell) && spellsUnit(cell, column.unit)) return `[${cell}]`;
  if (column.kind === 'series') return '0';
  const isText = ['notes', 'failure', 'source', 'other'].includes(column.kind);
  if (isText) return column.index === 0 && summaryWord(cell)?.isWhole ? cell : 'text';
  return numbersIn(cell, column)[0];
}

function isExperiment(row: Row, role: Role, header: Header, findings: Findings): boolean {
  const { number, cells } = row;
  const warn = (message: string): undefined => findings.warn(number, undefined, message);
  const label = show(cells.find((cell) => summaryWord(cell)) ?? cells.find(Boolean));
  if (role === 'header') {
    checkSubheader(row, header, findings);
  } else if (role === 'comment' || (role === 'odd' && isComment(row) && !startsWithError(row))) {
    if (!isRule(row) && !cells[0].startsWith('```')) warn('it is a comment, so it is ignored.');
  } else if (role === 'summary' || canOnlyBeSummary(row, header)) {
    warn(`${label} marks a summary, so the row is ignored.`);
  } else if (role === 'doubtful') {
    const remedy = 'Remove the row if so; if it is an experiment, move it to the top.';
    findings.refuse(number, undefined, `${label} may sum up the rows above it. ${remedy}`);
  } else {
    const isNamed = header.columns[0].index > 0 && summaryWord(cells[0])?.isWhole;
    if (isNamed)
      warn(`${label} is not borne out as a summary of other rows, so the row counts as an experiment.`);
    return true;
  }
  return false;
}

/** Whether a row starts with `Total` or `Mean` where a number must stand, or has that label and no settings. */
function canOnlyBeSummary({ cells }: Row, { columns }: Header): boolean {
  const first = cells.findIndex(Boolean);
  const word = summaryWord(cells[first]);
  if (!word?.isWhole || (word.statistic !== 'sum' && word.statistic !== 'mean')) return false;
  const column = columns.find(({ index }) => index === first);
  if (column) return column.kind === 'id' || isNumeric(column);
  return !columns.some(({ kind, index }) => (kind === 'id' || kind === 'parameter') && cells[index]);
}
