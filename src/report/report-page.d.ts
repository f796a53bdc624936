// Made at build time from ./page by scripts/report-page.mjs.
declare module 'dowser:report-page' {
  /** The code of the page, deflated, in base 64. */
  export const packed: string;
  /** What unpacks and runs it, after the licences of all that is bundled. */
  export const script: string;
  /** The SHA-256 of `script` and of the unpacked code, in base 64. */
  export const hashes: readonly string[];
  export const style: string;
}
