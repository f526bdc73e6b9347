// A panel's traces as plain SVG that matches plotly's. It stands in for them while they move, and it draws the key.
// A plotly redraw takes longer than a frame of an animation, and this takes about a millisecond.

const MARK_DASHES = { solid: [], dot: [1, 1], dash: [3, 3], longdash: [5, 5], dashdot: [3, 1, 1, 1], longdashdot: [5, 2, 1, 2] };
const MARK_SHAPES = {
  circle: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", square: "M-4-4H4V4H-4Z", diamond: "M0-5.2 5.2 0 0 5.2-5.2 0Z",
  "triangle-up": "M0-4 4.6 2H-4.6Z", "triangle-down": "M0 4 4.6-2H-4.6Z", "triangle-left": "M-4 0 2 4.6V-4.6Z",
  "triangle-right": "M4 0-2 4.6V-4.6Z", pentagon: "M0-4 3.8-1.2 2.4 3.2H-2.4L-3.8-1.2Z",
  hexagon: "M0-4 3.5-2V2L0 4-3.5 2V-2Z", bowtie: "M-4-4V4L4-4V4Z", hourglass: "M-4-4H4L-4 4H4Z",
  star: "M0-5.6 1.3-1.7H5.3L2 .7 3.3 4.5 0 2.1-3.3 4.5-2 .7-5.3-1.7H-1.3Z",
  x: "M-4.5-2.3-2.3-4.5 0-2.3 2.3-4.5 4.5-2.3 2.3 0 4.5 2.3 2.3 4.5 0 2.3-2.3 4.5-4.5 2.3-2.3 0Z",
  cross: "M-1.6-4.8h3.2v3.2h3.2v3.2H1.6v3.2h-3.2V1.6h-3.2v-3.2h3.2Z",
};
const MARK_HATCHES = { "/": "M0 1 1 0", "\\": "M0 0 1 1", x: "M0 1 1 0M0 0 1 1", "-": "M0 .5H1", "|": "M.5 0V1", "+": "M0 .5H1M.5 0V1", ".": "M.4.5H.6" };

function strokeOf({ color, width, dash = "solid" }) {
  const dashes = MARK_DASHES[dash]?.map((length) => length * Math.max(width, 3)).join() ?? dash;
  return `stroke="${color}" stroke-width="${width}" stroke-dasharray="${dashes || "none"}"`;
}

function markers({ color, size, symbol, line }, points) {
  const shape = MARK_SHAPES[symbol.replace("-open", "")] ?? MARK_SHAPES.circle;
  const paint = symbol.endsWith("-open") ? `fill="none" stroke="${color}"` : `fill="${color}" stroke="${line.color}"`;
  const each = points.map((point) => `<path d="${shape}" transform="translate(${point})scale(${size / 8})"/>`);
  return `<g ${paint} stroke-width="${(line.width * 8) / size}">${each.join("")}</g>`;
}

function outline({ line, fillcolor, fillpattern }, path, id) {
  if (!fillpattern) return `<path d="${path}" fill="${fillcolor ?? "none"}" ${strokeOf(line)}/>`;
  const { shape, size, bgcolor, fgcolor } = fillpattern;
  const side = "/\\x".includes(shape) ? size * Math.SQRT2 : size;
  return `<pattern id="${id}" patternUnits="userSpaceOnUse" width="${side}" height="${side}" viewBox="0 0 1 1">
    <path d="M0 0H1V1H0Z" fill="${bgcolor}"/><path d="${MARK_HATCHES[shape]}" stroke="${fgcolor}" stroke-width=".06"/>
    </pattern><path d="${path}" fill="url(#${id})" ${strokeOf(line)}/>`;
}

// One trace, in a group that `id`-box clips to the axes.
export function traceSvg(trace, frame, id, index) {
  const points = [];
  let path = "";
  trace.x.forEach((x, i) => {
    const [across, down] = x === null ? [] : [frame.x(x), frame.y(trace.y[i])];
    if (!Number.isFinite(across + down)) return points.push(null);
    path += `${points.at(-1) ? "L" : "M"}${across.toFixed(2)} ${down.toFixed(2)}`;
    points.push([across, down]);
  });
  const free = trace.cliponaxis === false;
  const drawn = trace.marker
    ? markers(trace.marker, points.filter((point) => point && (!free || frame.holds(...point))))
    : outline(trace, path, `${id}-${index}`);
  return `<g opacity="${trace.opacity ?? 1}" ${free ? "" : `clip-path="url(#${id}-box)"`}>${drawn}</g>`;
}

// A chart's key stands under the plot, where it can wrap on a phone and never moves the axes.
export function keyHtml(data, id) {
  const named = new Map();
  for (const trace of data) if (trace.showlegend && !named.has(trace.name)) named.set(trace.name, trace);
  const entry = ([name, trace], index) => {
    const swatch = trace.marker
      ? markers({ ...trace.marker, size: Math.min(trace.marker.size, 10) }, [[0, 0]])
      : outline(trace, trace.fillcolor ? "M-9-5H9V5H-9Z" : "M-14 0H14", `${id}-key${index}`);
    return `<li><svg viewBox="-14 -7 28 14" aria-hidden="true">${swatch}</svg><span>${name}</span></li>`;
  };
  return [...named].map(entry).join("");
}
