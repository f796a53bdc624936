// The cells that are struck through. SheetJS reads the fonts, but does not say which cell has which.
import type { WorkBook } from '@e965/xlsx';

/** What SheetJS keeps, with `bookFiles`, beyond its declared types. */
interface Parsed {
  readonly Styles?: {
    readonly Fonts?: readonly { readonly strike?: number | boolean }[];
    readonly CellXf?: readonly { readonly fontId?: number | string }[];
  };
  readonly Workbook?: { readonly Sheets?: readonly { readonly name?: string; readonly id?: string }[] };
  readonly files?: Readonly<Record<string, { readonly content?: Uint8Array } | undefined>>;
}

/** The addresses of a worksheet's cells whose font is struck through. */
export function struckCells(book: WorkBook, worksheet: string): Set<string> {
  const { Styles, Workbook, files } = book as Parsed;
  const isStruck = (Styles?.CellXf ?? []).map(({ fontId }) =>
    Boolean(Styles?.Fonts?.[Number(fontId)]?.strike),
  );
  const struck = new Set<string>();
  if (!isStruck.includes(true)) return struck;
  const tags = (part: string, name: string): string[] =>
    Buffer.from(files?.[part]?.content ?? [])
      .toString()
      .match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, 'g')) ?? [];
  const id = Workbook?.Sheets?.find(({ name }) => name === worksheet)?.id;
  const link = tags('xl/_rels/workbook.xml.rels', 'Relationship').find((tag) => attribute(tag, ID) === id);
  const target = attribute(link ?? '', TARGET);
  for (const tag of tags(target.startsWith('/') ? target.slice(1) : `xl/${target}`, 'c'))
    if (isStruck[Number(attribute(tag, STYLE))]) struck.add(attribute(tag, ADDRESS));
  return struck;
}

const [ID, TARGET, STYLE, ADDRESS] = ['Id', 'Target', 's', 'r'].map(
  (name) => new RegExp(`\\s${name}=["']([^"']*)`),
);

function attribute(tag: string, pattern: RegExp): string {
  return pattern.exec(tag)?.[1] ?? '';
}
