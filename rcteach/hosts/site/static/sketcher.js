// Stands in for plotly.js, which is ten times the size of the rest of a page, until it has been fetched.

import { h, uniqueId } from "../../../desks/static/dom.js";
import { traceSvg } from "../../../desks/static/marks.js";

const tickText = (value) => Number(value.toPrecision(10)).toLocaleString("en", { maximumFractionDigits: 10 }).replace("-", "−");

// Each tick's value, its text, and whether it is a minor one, chosen as plotly chooses them.
function ticksOf(axis, pixels) {
  if (axis.tickvals) return axis.tickvals.map((value, index) => [value, axis.ticktext[index]]);
  const [low, high] = [...axis.range].sort((a, b) => a - b);
  const ticks = [];
  if (axis.type === "log") {
    for (let power = Math.floor(low); power <= high; power++) {
      for (const digit of axis.dtick === "D2" ? [1, 2, 5] : [1]) {
        ticks.push([digit * 10 ** power, digit > 1 ? String(digit) : tickText(10 ** power), digit > 1]);
      }
    }
    return ticks;
  }
  const rough = (high - low) / (axis.nticks ?? Math.min(Math.max(pixels / 40, 4), 9) + 1);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = axis.dtick ?? decade * ([2, 5].find((round) => round > rough / decade) ?? 10);
  for (let n = Math.ceil(low / step - 1e-4); n * step <= high + 1e-4 * step; n++) ticks.push([n * step, tickText(n * step + 0)]);
  return ticks;
}

function scaleOf({ range: [low, high], type }, from, to) {
  return (value) => from + (((type === "log" ? Math.log10(value) : value) - low) / (high - low)) * (to - from);
}

function sketchAxes({ xaxis, yaxis, font }, frame, sheet) {
  const { left, top, right, bottom } = frame;
  const write = (html, x, y, transform, size = font.size) =>
    sheet.appendChild(h("span", { html, style: `left:${x}px;top:${y}px;transform:${transform};font-size:${size}px` }));
  const rule = (path, colour) => `<path d="${path}" stroke="${colour}" shape-rendering="crispEdges"/>`;
  const rules = [];
  let widest = 0;
  for (const [axis, across] of [[xaxis, true], [yaxis, false]]) {
    for (const [value, text, minor] of ticksOf(axis, across ? right - left : bottom - top)) {
      const [x, y] = across ? [frame.x(value), bottom] : [left, frame.y(value)];
      if (!frame.holds(x, y)) continue;
      rules.push(rule(across ? `M${x} ${top}V${bottom}` : `M${left} ${y}H${right}`, value ? axis.gridcolor : axis.zerolinecolor));
      const size = minor ? 0.75 * font.size : font.size;
      if (across) write(text, x, y + 1, "translateX(-50%)", size);
      else widest = Math.max(widest, write(text, x - 2, y, "translate(-100%,-50%)", size).offsetWidth);
    }
  }
  write(xaxis.title.text, (left + right) / 2, bottom + 1.3 * font.size + 3, "translateX(-50%)", xaxis.title.font?.size);
  write(yaxis.title.text, left - widest - 4, (top + bottom) / 2, "translate(-50%,-50%)rotate(-90deg)translateY(-50%)", yaxis.title.font?.size);
  return rules.join("") + rule(`M${left} ${top}V${bottom}H${right}`, xaxis.linecolor);
}

function sketch(graph, data, layout) {
  const { margin, width, height, xaxis, yaxis } = layout;
  const [left, top, right, bottom] = [margin.l, margin.t, width - margin.r, height - margin.b];
  const holds = (x, y) => x >= left - 1 && x <= right + 1 && y >= top - 1 && y <= bottom + 1;
  const frame = { left, top, right, bottom, holds, x: scaleOf(xaxis, left, right), y: scaleOf(yaxis, bottom, top) };
  const [sheet, id] = [h(".site-sketch"), uniqueId()];
  graph.replaceChildren(sheet);
  const axes = xaxis.visible === false ? "" : sketchAxes(layout, frame, sheet);
  const clip = `<clipPath id="${id}-box"><path d="M${left} ${top}H${right}V${bottom}H${left}Z"/></clipPath>`;
  const traces = data.map((trace, index) => traceSvg(trace, frame, id, index)).join("");
  sheet.insertAdjacentHTML("afterbegin", `<svg>${clip}${axes}<g class="site-traces">${traces}</g></svg>`);
}

export class Sketcher {
  sketched = new Map();

  constructor(src) {
    this.src = src;
  }

  // Resolves with plotly.js, once it has redrawn whatever was sketched. After a failure it may be called again.
  load() {
    this.loading ??= new Promise((resolve, reject) => {
      document.head.append(h("script", { src: this.src + (this.failures ? `?try=${this.failures}` : ""), onload: resolve, onerror: reject }));
    }).then(() => {
      const { Plotly } = window;
      if (!Plotly) throw new Error("plotly.js is damaged");
      this.real = Plotly;
      for (const [graph, drawn] of this.sketched) {
        graph.replaceChildren();
        Plotly.react(graph, ...drawn);
      }
      this.sketched.clear();
      return Plotly;
    }).catch((error) => {
      this.loading = null;
      this.failures = (this.failures ?? 0) + 1;
      throw error;
    });
    return this.loading;
  }

  react(graph, ...drawn) {
    if (this.real) return this.real.react(graph, ...drawn);
    this.sketched.set(graph, drawn);
    return sketch(graph, ...drawn);
  }

  purge(graph) {
    this.sketched.delete(graph);
    this.real?.purge(graph);
  }

  async toImage(...given) {
    return (await this.load()).toImage(...given);
  }
}
