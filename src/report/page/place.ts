// Keeps the reader's place while parts of the page are replaced.

/** A live update waits this long after the last key, so that it cannot cut into a number. */
const TYPING_MS = 2500;

let [isPressed, typedAt] = [false, -Infinity];

/** Starts to watch for what an update must not interrupt. */
export function watchReader(): void {
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, ({ buttons }) => (isPressed = buttons > 0), { capture: true });
  addEventListener('blur', () => (isPressed = false));
  addEventListener('input', ({ target }) => {
    if ((target as HTMLInputElement).type === 'number') typedAt = performance.now();
  });
}

/** Whether the reader is dragging, typing, or choosing from an open list. */
export function isReaderBusy(): boolean {
  const isChoosing = CSS.supports('selector(:open)') && document.querySelector('select:open') !== null;
  return isPressed || isChoosing || performance.now() - typedAt < TYPING_MS;
}

/** What scrolls within the page, by its section and its place in that. */
function scrollers(): Map<string, Element> {
  const parts = [...document.querySelectorAll('section, dialog')];
  return new Map(
    parts.flatMap((part) => [...part.querySelectorAll('.scroll')].map((one, i) => [`${part.id} ${i}`, one])),
  );
}

/** Makes a change. What was at the top of the window stays there, or else what has the focus, if that is in view. */
export function keepingPlace(change: () => void): void {
  const focused = document.activeElement?.id;
  const topOf = (id: string): number | undefined => document.getElementById(id)?.getBoundingClientRect().top;
  const first = [...document.querySelectorAll('section')].find(
    (section) => section.getBoundingClientRect().bottom > 0,
  );
  const isInView =
    focused && !document.querySelector('dialog') && topOf(focused)! >= 0 && topOf(focused)! < innerHeight;
  const anchors = [isInView ? focused : '', scrollY > 0 ? (first?.id ?? '') : ''].map(
    (id) => [id, topOf(id)] as const,
  );
  const offsets = [...scrollers()].map(([key, { scrollLeft: left, scrollTop: top }]) => ({ key, left, top }));
  change();
  const now = scrollers();
  for (const { key, ...offset } of offsets) if (offset.left || offset.top) now.get(key)?.scrollTo(offset);
  const shift = anchors.map(([id, top]) => topOf(id)! - top!).find(Number.isFinite);
  if (shift) scrollBy(0, shift);
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}
