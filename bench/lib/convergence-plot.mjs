const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#555555', '#000000'];
const DASHES = ['none', 'none', '6 3', '6 3', '2 2', '2 2', '8 3 2 3', '8 3 2 3'];
const PANEL = { width: 290, height: 200, left: 52, right: 18, top: 26, bottom: 26 };
const COLUMNS = 3;

const escape = (text) => String(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const text = (x, y, content, more = '') =>
  `<text x="${+x.toFixed(1)}" y="${+y.toFixed(1)}"${more}>${escape(content)}</text>`;
const stroke = (i) =>
  `fill="none" stroke="${COLOURS[i % 8]}" stroke-dasharray="${DASHES[i % 8]}" stroke-width="1.7"`;

function panel({ title, curves }, labels, floor) {
  const { width, height, left, right, top, bottom } = PANEL;
  const points = Object.values(curves)
    .flat()
    .filter(([, error]) => Number.isFinite(error));
  const level = (error) => Math.log10(Math.max(floor, error));
  const last = Math.max(...points.map(([evaluations]) => evaluations));
  const lowest = Math.floor(Math.min(...points.map(([, error]) => level(error))));
  const highest = Math.max(lowest + 1, Math.ceil(Math.max(...points.map(([, error]) => level(error)))));
  const x = (evaluations) => left + ((width - left - right) * evaluations) / last;
  const y = (power) => top + ((height - top - bottom) * (highest - power)) / (highest - lowest);

  const parts = [text(left, 16, title, ' font-weight="bold"')];
  for (let power = lowest; power <= highest; power += Math.ceil((highest - lowest) / 5)) {
    parts.push(`<path d="M${left} ${y(power).toFixed(1)}H${width - right}" stroke="#ddd"/>`);
    parts.push(text(left - 5, y(power) + 4, `1e${power}`, ' text-anchor="end"'));
  }
  for (const at of [0, last / 2, last]) {
    parts.push(
      text(
        x(at),
        height - 10,
        at < 1000 ? Math.round(at) : `${+(at / 1000).toPrecision(3)}k`,
        ' text-anchor="middle"',
      ),
    );
  }
  for (const [label, curve] of Object.entries(curves)) {
    const path = curve
      .filter(([, error]) => Number.isFinite(error))
      .map(([at, error]) => `${x(at).toFixed(1)},${y(level(error)).toFixed(1)}`);
    parts.push(`<polyline points="${path.join(' ')}" ${stroke(labels.indexOf(label))}/>`);
  }
  return parts.join('\n');
}

/**
 * An SVG grid of error, on a log scale and no lower than `floor`, against evaluations.
 * Each panel is `{ title, curves: { label: [[evaluations, error], ...] } }`.
 */
export function convergencePlot(caption, panels, floor = 1e-16) {
  const labels = [...new Set(panels.flatMap(({ curves }) => Object.keys(curves)))];
  const width = COLUMNS * PANEL.width;
  const top = 32 + 18 * Math.ceil(labels.length / 4);
  const height = top + Math.ceil(panels.length / COLUMNS) * PANEL.height;
  const legend = labels.map((label, i) => {
    const [x, y] = [PANEL.left + (i % 4) * 200, 38 + 18 * Math.floor(i / 4)];
    return `<path d="M${x} ${y - 4}h26" ${stroke(i)}/>${text(x + 32, y, label)}`;
  });
  const grid = panels.map((one, i) => {
    const [x, y] = [(i % COLUMNS) * PANEL.width, top + Math.floor(i / COLUMNS) * PANEL.height];
    return `<g transform="translate(${x} ${y})">\n${panel(one, labels, floor)}\n</g>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="11" role="img">`,
    `<title>${escape(caption)}</title><rect width="100%" height="100%" fill="white"/>`,
    text(PANEL.left, 18, caption, ' font-size="13"'),
    ...legend,
    ...grid,
    '</svg>\n',
  ].join('\n');
}
