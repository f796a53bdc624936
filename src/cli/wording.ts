import type { ParamValue } from '../space/definition.js';

/** A value for people to read: six significant digits, with its unit. */
export function showValue(value: ParamValue | undefined, unit?: string): string {
  const text =
    typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(6)) : (value ?? '-');
  return printable(unit ? `${text} ${unit}` : String(text));
}

/** A value with every digit, for where it is checked against a file or typed in again. */
export function showInFull(value: ParamValue, unit?: string): string {
  return printable(unit ? `${value} ${unit}` : String(value));
}

/** A span of time in its two largest units. */
export function showDuration(ms: number): string {
  const seconds = Math.round(ms / 1000);
  if (seconds < 60) return seconds < 10 ? `${(ms / 1000).toFixed(1)} s` : `${seconds} s`;
  const [minutes, hours] = [Math.floor(seconds / 60), Math.floor(seconds / 3600)];
  if (hours === 0) return `${minutes} min ${seconds % 60} s`;
  return hours < 24 ? `${hours} h ${minutes % 60} min` : `${Math.floor(hours / 24)} d ${hours % 24} h`;
}

/** Text from a file or a program on one line, without codes that would steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

/** A word as it can be pasted into a shell. */
export function shellWord(word: string): string {
  if (process.platform === 'win32') return /^[\w./\\:=-]+$/.test(word) ? word : `"${word}"`;
  return /^[\w./:=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Lines in paragraphs, of which the empty ones are left out. Text within a line cannot start another. */
export function showParagraphs(paragraphs: readonly (readonly string[])[]): string {
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join('\n'))
    .join('\n\n');
}

/** Rows as indented lines whose columns line up. A row may leave off its last cells. */
export function showTable(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd(),
  );
}
