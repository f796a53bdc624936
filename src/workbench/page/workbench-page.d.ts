// Made at build time from this folder by scripts/report-page.mjs.
declare module 'dowser:workbench-page' {
  export const script: string;
  export const style: string;
}
