/** Text that is already HTML. Anything else put into an `html` template is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | undefined | readonly Part[];

function render(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(render).join('');
  if (part === false || part === undefined) return '';
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template of markup, in which every part that is not itself `Markup` is escaped. */
export function html(pieces: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(pieces.map((piece, i) => piece.replace(/\n\s*/g, '\n') + render(parts[i])).join(''));
}

/** A titled part of the report, with a sentence on how to read it. */
export function section(id: string, title: string, lead: string, content: Part): Markup {
  return html`<section id="${id}">
    <h2>${title}</h2>
    <p class="lead">${lead}</p>
    ${content}
  </section>`;
}

/** The place of a chart that the page's script draws. A screen reader speaks the changes of one that `isAnnounced`. */
export function chart(name: string, { isAnnounced = false } = {}): Markup {
  return html`<div data-chart="${name}" ${isAnnounced && html`aria-live="polite"`}></div>`;
}

/** A table that scrolls sideways on a narrow screen. */
export function table(headings: Part, rows: Part): Markup {
  return html`<div class="scroll">
    <table>
      <thead>
        <tr>
          ${headings}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}
