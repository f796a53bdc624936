// The page's own elements. Text only ever enters as text nodes, so names and reasons cannot become markup.

/** A new element with a class and its children. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** What has changed, and the control that changed it. */
export interface Change {
  /** The charts that follow this topic are drawn again. */
  readonly topic: string;
  /** The chart that holds this is left alone, so that the reader can go on typing or sliding. */
  readonly origin?: Element;
}

/** Has the charts that follow a topic drawn again. */
export function announce(topic: string, origin?: Element): void {
  document.dispatchEvent(new CustomEvent<Change>('choice', { detail: { topic, origin } }));
}

/** What the reader chose, by the name of the control. It is kept by key, since a live update may reorder the options. */
const choices = new Map<string, string>();

/** The position of the chosen key, or else `fallback`. */
export function chosen(name: string, keys: readonly string[], fallback = 0): number {
  const position = keys.findIndex((key) => key === choices.get(name));
  return position < 0 ? fallback : position;
}

/** A drop-down list. */
export function dropDown(id: string, options: readonly string[], index: number): HTMLSelectElement {
  const select = element('select', '', ...options.map((option) => element('option', '', option)));
  return Object.assign(select, { id, selectedIndex: index });
}

/** A labelled list whose choice is a topic, or nothing where there is nothing to choose. */
export function picker(
  name: string,
  label: string,
  options: readonly string[],
  { keys = options, fallback = 0, id = `choose-${name}` } = {},
): HTMLElement[] {
  if (options.length < 2) return [];
  const select = dropDown(id, options, chosen(name, keys, fallback));
  select.onchange = () => {
    choices.set(name, keys[select.selectedIndex]);
    announce(name);
  };
  return [element('label', 'picker', label, select)];
}

/** A button. Its id lets it keep the focus when it is drawn again. */
export function button(id: string, text: string, action: () => void, disabled = false): HTMLButtonElement {
  return Object.assign(element('button', 'action', text), { id, onclick: action, disabled });
}

/** A field for a number, empty where `value` is not finite. `change` is told NaN for an empty one. */
export function numberField(
  id: string,
  label: string,
  value: number,
  change: (value: number) => void,
): HTMLInputElement {
  const field = Object.assign(element('input', 'field'), {
    id,
    type: 'number',
    step: 'any',
    ariaLabel: label,
  });
  field.value = Number.isFinite(value) ? String(value) : '';
  field.oninput = () => change(field.valueAsNumber);
  return field;
}

/** A table that scrolls sideways on a narrow screen. */
export function table(
  className: string,
  headings: readonly HTMLElement[],
  rows: readonly HTMLElement[],
): HTMLElement {
  const head = element('thead', '', element('tr', '', ...headings));
  return element('div', 'scroll', element('table', className, head, element('tbody', '', ...rows)));
}

/** The heading of a row: a name, its unit, and a remark beneath. */
export function rowHeading({ label, unit = '' }: { label: string; unit?: string }, remark = ''): HTMLElement {
  const heading = element('th', '', `${label} `, element('small', '', unit), element('small', 'aim', remark));
  return Object.assign(heading, { scope: 'row' });
}

/** A key to a chart's marks. Each entry is the style of a swatch, and its meaning. */
export function legend(...entries: (readonly [swatch: string, meaning: string] | false)[]): HTMLElement {
  const keys = entries.flatMap((entry) =>
    entry ? [element('span', '', element('i', entry[0]), entry[1])] : [],
  );
  return element('div', 'legend', ...keys);
}

/** A row of controls above a chart. */
export function toolbar(...children: (HTMLElement | string)[]): HTMLElement {
  return element('div', 'toolbar', ...children);
}

/** A remark in small print. */
export function note(text: string): HTMLElement {
  return element('p', 'note', text);
}
