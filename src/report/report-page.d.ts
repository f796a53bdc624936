// Made at build time from ./page by scripts/report-page.mjs.
declare module 'dowser:report-page' {
  export const script: string;
  export const style: string;
}
