// Dragging and clicking on a chart. Each has a form or a button that does the same by keyboard.
import type { ParameterColumn } from './data.js';
import { digitsFor, round } from './format.js';
import { type Drawn, valueAt } from './scales.js';
import type { Span } from './selection.js';

/** A place on a chart, in its pixels. */
export type Place = readonly [x: number, y: number];

/** A pointer that moves by fewer pixels has clicked. */
const LEAST_DRAG = 5;
/** The digits of a dragged range's ends: as many as a pixel is worth. */
const DRAGGED_DIGITS = 3;

/** What a chart does with the pointer. */
export interface Gestures {
  /** A press without a move. `datum` is what the tooltip shows, if anything. */
  click?(at: Place, datum: unknown): void;
  /** The corners of the box that a drag shows while it lasts, or undefined where none can start. */
  outline?(from: Place, to: Place): [Place, Place] | undefined;
  /** The end of a drag. */
  drop?(from: Place, to: Place): void;
}

/** An element of a chart. */
export function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/** The box that marks a range on a chart. */
export function brushBox([[x1, y1], [x2, y2]]: readonly [Place, Place]): SVGElement {
  const [width, height] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
  return shape('rect', { class: 'brush', x: Math.min(x1, x2), y: Math.min(y1, y2), width, height, rx: 2 });
}

/** Has a chart follow the pointer. */
export function follow(chart: Drawn, { click, outline, drop }: Gestures): Drawn {
  const placeOf = ({ clientX, clientY }: PointerEvent): Place => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(chart.getScreenCTM()!.inverse());
    return [x, y];
  };
  const press = (down: PointerEvent): void => {
    if (down.button !== 0) return;
    // Plot would pin its tooltip.
    down.stopImmediatePropagation();
    const [from, datum] = [placeOf(down), chart.value];
    let box: SVGElement | undefined;
    let hasMoved = false;
    if (outline?.(from, from)) chart.setPointerCapture(down.pointerId);
    chart.onpointermove = (move) => {
      const to = placeOf(move);
      hasMoved ||= Math.hypot(to[0] - from[0], to[1] - from[1]) >= LEAST_DRAG;
      const corners = hasMoved && outline?.(from, to);
      box?.remove();
      if (corners) chart.append((box = brushBox(corners)));
    };
    chart.onpointerup =
      chart.onpointercancel =
      chart.onpointerleave =
        (up) => {
          chart.onpointermove = chart.onpointerup = chart.onpointercancel = chart.onpointerleave = null;
          box?.remove();
          if (up.type !== 'pointerup') return;
          if (box) drop?.(from, placeOf(up));
          else if (!hasMoved) click?.(from, datum);
        };
  };
  chart.addEventListener('pointerdown', press, { capture: true });
  return chart;
}

/** The range between two shares of an axis. An end that is dragged off the axis is open. Undefined if it holds no level. */
export function spanBetween(column: ParameterColumn, shares: readonly number[]): Span | undefined {
  const [low, high] = column.range;
  const [from, to] = shares
    .toSorted((a, b) => a - b)
    .map((share, end) => {
      if (end === 0 ? share <= 0 : share >= 1) return end === 0 ? -Infinity : Infinity;
      const value = valueAt(column, share);
      if (column.levels || column.integer) return end === 0 ? Math.ceil(value) : Math.floor(value);
      return round(value, digitsFor({ low, high }, DRAGGED_DIGITS));
    });
  return from <= to ? [from, to] : undefined;
}
