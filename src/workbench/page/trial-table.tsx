// A table of trials that never hides a column off to the side.
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface TrialTableProps {
  /** The id of its heading. */
  readonly titleId: string;
  readonly isEmpty?: boolean;
  readonly children: ComponentChildren;
}

/** Where the columns do not fit, each trial wraps over several lines, with the headings in its cells. */
export function TrialTable({ titleId, isEmpty, children }: TrialTableProps): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const [isWrapped, setWrapped] = useState(false);
  useLayoutEffect(() => {
    const room = holder.current!;
    const table = room.firstElementChild!;
    // Only a table that is not wrapped shows how wide it has to be.
    let needed = 0;
    const observer = new ResizeObserver(() => {
      if (!table.classList.contains('wrapped')) needed = table.scrollWidth;
      const overflows = needed > room.clientWidth + 1;
      requestAnimationFrame(() => setWrapped(overflows));
    });
    for (const element of [room, table]) observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="scroll" ref={holder} hidden={isEmpty}>
      <table class={isWrapped ? 'stack wrapped' : 'stack'} aria-labelledby={titleId}>
        {children}
      </table>
    </div>
  );
}
