// A chart's key. It stands under the plot, where it can wrap on a phone and never moves the axes.

const KEY_DASHES = { dot: "2 3", dash: "7 5", dashdot: "8 3 2 3", longdashdot: "12 3 2 3", longdash: "12 5" };
const KEY_SHAPES = {
  square: "M-4-4H4V4H-4Z", diamond: "M0-5 5 0 0 5-5 0Z", "triangle-up": "M0-5 5 4H-5Z", "triangle-down": "M0 5 5-4H-5Z",
  pentagon: "M0-5 5-1.5 3 4H-3L-5-1.5Z", hexagon: "M0-5 4.3-2.5V2.5L0 5-4.3 2.5V-2.5Z", bowtie: "M-4-4V4L4-4V4Z",
  hourglass: "M-4-4H4L-4 4H4Z", star: "M0-6 1.4-2H5.7L2.2.7 3.5 5 0 2.3-3.5 5-2.2.7-5.7-2H-1.4Z",
  x: "M-5-3-3-5 0-2 3-5 5-3 2 0 5 3 3 5 0 2-3 5-5 3-2 0Z", cross: "M-1.5-5h3v3.5H5v3H1.5V5h-3V1.5H-5v-3h3.5Z",
  circle: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
};

function swatch({ marker, line, fillcolor }) {
  if (marker) {
    const shape = KEY_SHAPES[marker.symbol.replace("-open", "")] ?? KEY_SHAPES.circle;
    return `<path d="${shape}" stroke="${marker.color}" fill="${marker.symbol.endsWith("-open") ? "none" : marker.color}"/>`;
  }
  if (fillcolor) return `<path d="M-9-5H9V5H-9Z" fill="${fillcolor}" stroke="${line.color}"/>`;
  const dashes = KEY_DASHES[line.dash] ?? "none";
  return `<path d="M-14 0H14" stroke="${line.color}" stroke-width="${Math.min(line.width, 4)}" stroke-dasharray="${dashes}"/>`;
}

export function keyHtml(data) {
  const named = new Map();
  for (const trace of data) if (trace.showlegend && !named.has(trace.name)) named.set(trace.name, trace);
  return [...named]
    .map(([name, trace]) => `<li><svg viewBox="-14 -7 28 14" aria-hidden="true">${swatch(trace)}</svg><span>${name}</span></li>`)
    .join("");
}
