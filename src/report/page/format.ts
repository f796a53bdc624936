// Numbers and names as the reader sees them. Shared by the text of the report and its charts.

const formats = new Map<number, Intl.NumberFormat>();

/** Rounded to `digits` significant digits, but never within its whole part. */
export function formatNumber(value: number, digits = 5): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size >= 1e12 || size < 1e-4) {
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  }
  const shown = Math.max(digits, Math.floor(Math.log10(size)) + 1);
  if (!formats.has(shown))
    formats.set(shown, new Intl.NumberFormat('en-US', { maximumSignificantDigits: shown }));
  return formats.get(shown)!.format(value);
}

/** A number cut to `digits` significant digits, unless it is whole. */
export function round(value: number, digits: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(digits));
}

/** `digits`, and more for a narrow range far from zero, whose values would otherwise all look alike. */
export function digitsFor({ low, high }: { low: number; high: number }, digits: number): number {
  const offset = Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low));
  return Math.min(15, digits + Math.max(0, Math.floor(offset || 0)));
}

/** A share as a percentage that is never rounded to 0 or 100. */
export function formatPercent(share: number): string {
  const percent = 100 * share;
  if (percent > 0 && percent < 0.01) return '<0.01%';
  // Rounding up to 100% would claim that nothing is left.
  if (percent > 99.9 && percent < 100) return '>99.9%';
  return `${formatNumber(percent, percent < 10 ? 2 : 3)}%`;
}

/** A span of time in one unit. */
export function formatDuration(ms: number): string {
  const [size, unit] = (
    [
      [86_400_000, 'days'],
      [3_600_000, 'h'],
      [60_000, 'min'],
      [1000, 's'],
    ] as const
  ).find(([length]) => ms >= (length > 1000 ? 2 : 1) * length) ?? [1, 'ms'];
  return `${formatNumber(ms / size, 2)} ${unit}`;
}

/** A number with its unit, kept together on one line. */
export function withUnit(value: number, unit: string | undefined, digits?: number): string {
  return formatNumber(value, digits) + (unit ? `\u00a0${unit}` : '');
}

/** The title of an axis or a column. */
export function titleOf({ label, unit }: { label: string; unit?: string }): string {
  return unit ? `${label} (${unit})` : label;
}

/** Text cut to a length, with an ellipsis. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** An amount with its noun, as in `3 trials`. */
export function count(amount: number, noun: string): string {
  return `${formatNumber(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Items as a sentence lists them: "a, b and c". */
export function listOf(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
