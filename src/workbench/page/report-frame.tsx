// The live report, beside the bench.
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Bench } from './bench.js';
import { REPORT_URL } from './connection.js';

/** A report keeps itself up to date. One that failed to load cannot, so it is tried again with each news of the campaign. */
export function ReportFrame({ bench }: { readonly bench: Bench }): VNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const hasFailed = useRef(false);
  useEffect(() => {
    if (hasFailed.current) frame.current!.src = REPORT_URL;
    hasFailed.current = false;
  }, [bench]);
  const check = (): void => {
    hasFailed.current = !frame.current?.contentDocument?.querySelector('main');
  };
  return (
    <aside aria-label="Report">
      <iframe ref={frame} title="Report" src={REPORT_URL} onLoad={check} />
    </aside>
  );
}
