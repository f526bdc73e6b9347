// A grid of panels, each a plotly plot with its labels. A panel is drawn only while in view, and only if it changed.

import { download, fill, h, setHtml, svg, uniqueId } from "./dom.js";
import { Editor, heldByLab } from "./editor.js";
import { Handles } from "./handles.js";
import { Labels } from "./labels.js";
import { keyHtml, traceSvg } from "./marks.js";

const SETTLE_MS = 250;

function scaler(axis, from, to) {
  const [low, high] = axis.range;
  const along = axis.type === "log" ? Math.log10 : Number;
  return (value) => from + ((along(value) - low) / (high - low)) * (to - from);
}

// The least height of a plot, in its own ems, at which its ticks and labels can be told apart.
export function leastHeight({ toScale, layout: { yaxis } }) {
  return toScale ? 11 : 4.1 + Math.max(7.5, 1.45 * (yaxis.ticktext?.length ?? 0));
}

let ruler;

// An axis's title is set smaller where it is too long for its room, and at last in two lines. Returns the lines.
function fitTitle({ title }, room, em, family) {
  ruler ??= h("canvas").getContext("2d");
  ruler.font = `100px ${family}`;
  const fits = (...lines) => (100 * room) / Math.max(...lines.map((line) => ruler.measureText(line.replace(/<.*?>/g, "")).width));
  let lines = [title.text];
  if (fits(title.text) < 0.85 * em) {
    for (const { index } of title.text.matchAll(/ /g)) {
      const two = [title.text.slice(0, index), title.text.slice(index + 1)];
      if (fits(...two) > fits(...lines)) lines = two;
    }
  }
  title.text = lines.join("<br>");
  title.font = { size: Math.max(0.6 * em, Math.min(fits(...lines), (lines.length > 1 ? 0.9 : 1.2) * em)) };
  return lines.length;
}

// The plotly layout of a panel at this size, and its map from points to pixels.
function frameOf(panel, width, height, style) {
  const em = parseFloat(style.fontSize);
  const [xaxis, yaxis] = [structuredClone(panel.layout.xaxis), structuredClone(panel.layout.yaxis)];
  let margin = { l: 0, r: 0, t: 0, b: 0 };
  if (panel.toScale) {
    const spans = [xaxis, yaxis].map(({ range }) => range[1] - range[0]);
    const perPixel = Math.max(spans[0] / width, spans[1] / height);
    [[xaxis, width], [yaxis, height]].forEach(([axis, pixels], i) => {
      const stretched = i && panel.leastHeight && width < 45 * em;
      const spare = stretched ? 0 : (perPixel * pixels - spans[i]) / 2;
      axis.range = [axis.range[0] - spare, axis.range[1] + spare];
    });
  } else {
    const ticks = yaxis.ticktext ?? [Math.round(yaxis.range[1]).toLocaleString("en") + " "];
    const longest = Math.max(...ticks.map((text) => text.replace(/<.*?>|\p{Mn}/gu, "").length), 6);
    const lines = fitTitle(yaxis, height - 3.3 * em, em, style.fontFamily);
    const l = (yaxis.title.text ? 1 + lines : 0.6) + 0.52 * longest;
    margin = { l: Math.round(l * em), r: Math.round(1.3 * em), t: Math.round(0.6 * em), b: Math.round(3.5 * em) };
    fitTitle(xaxis, width - margin.l + margin.r - 0.5 * em, em, style.fontFamily);
    xaxis.nticks = Math.max(4, Math.round(width / (5.5 * em)));
    xaxis.automargin = yaxis.automargin = false;
  }
  const [left, top, right, bottom] = [margin.l, margin.t, width - margin.r, height - margin.b];
  const layout = {
    xaxis, yaxis, width, height, margin: { ...margin, autoexpand: false }, showlegend: false, dragmode: false,
    hovermode: "closest", hoverlabel: { namelength: -1, bgcolor: "#fff", font: { color: "#22262b" } },
    font: { family: style.fontFamily, size: em, color: "#22262b" }, paper_bgcolor: "#fff", plot_bgcolor: "#fff",
  };
  const holds = (x, y) => x >= left - 1 && x <= right + 1 && y >= top - 1 && y <= bottom + 1;
  return { layout, left, top, right, bottom, em, holds, x: scaler(xaxis, left, right), y: scaler(yaxis, bottom, top) };
}

class PanelView {
  constructor(figure) {
    this.figure = figure;
    this.labels = new Labels();
    this.handles = new Handles(figure.sliders);
    this.graph = h(".rc-graph", { role: "img" });
    this.id = uniqueId();
    this.moving = svg("svg");
    this.plot = h(".rc-plot", {}, this.graph, this.moving, this.labels.leaders, this.labels.el, this.handles.el);
    this.title = h("span");
    this.key = h("ul.rc-key");
    const save = ["svg", "png"].map((format) =>
      h("button", { type: "button", title: figure.words.save, onclick: () => this.save(format) }, format.toUpperCase()));
    this.el = h("figure.rc-panel", {}, h("figcaption", {}, this.title, h("span.rc-save", {}, save)), this.plot, this.key);
    this.watchers = [
      new ResizeObserver(([{ contentRect }]) => {
        this.size = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
        this.frame = null;
        this.draw();
      }),
      new IntersectionObserver((entries) => {
        this.inView = entries.at(-1).isIntersecting;
        this.draw();
      }, { rootMargin: "60px" }),
    ];
    for (const watcher of this.watchers) watcher.observe(this.plot);
  }

  show(panel) {
    if (panel === this.panel) return;
    if (panel.layout !== this.panel?.layout || panel.span !== this.panel.span) {
      const [across, up] = [panel.layout.xaxis, panel.layout.yaxis].map(({ range }) => Math.abs(range[1] - range[0]));
      this.el.classList.toggle("rc-to-scale", panel.toScale);
      this.el.style.cssText = `--span:${panel.span};--height:${panel.height}em;--shape:${across / up};--least:${panel.leastHeight || 7}em`;
      this.el.dataset.panel = panel.id;
      this.frame = null;
    }
    this.panel = panel;
    setHtml(this.title, panel.title);
    this.graph.ariaLabel = this.title.textContent;
    setHtml(this.key, keyHtml(panel.keyed ?? panel.data, this.id));
    this.el.classList.toggle("rc-blank", Boolean(panel.blank));
    this.draw();
  }

  offerEditor() {
    const { panel: { editor }, figure: { holder } } = this;
    if (editor && holder && !holder.locked?.(editor.input)) {
      if (this.editor) return;
      this.editor = new Editor(holder, editor.words);
      this.handles.el.before(this.editor.el);
      this.plot.after(this.editor.tools);
    } else if (this.editor) {
      this.editor.el.remove();
      this.editor.tools.remove();
      this.editor = null;
    }
  }

  draw(always = false) {
    const { panel, figure: { Plotly } } = this;
    if (!Plotly || !(this.inView || always) || !(this.size?.[0] > 20 && this.size[1] > 20)) return;
    if (this.frame && this.drawn === panel && !always) return;
    const moved = !this.frame;
    this.frame ??= frameOf(panel, ...this.size, getComputedStyle(this.plot));
    // While the axes stand still, the traces are sketched at once, and plotly takes over when they come to rest.
    const sameAxes = !moved || (panel.toScale && this.drawn?.toScale);
    if (!sameAxes || always) this.settle(panel, this.frame);
    else if (moved || panel.data !== this.drawn.data) this.sketch(panel, this.frame);
    this.offerEditor();
    if (moved || this.editor || panel.labels !== this.drawn.labels || panel.handles !== this.drawn.handles) {
      const nodes = this.editor?.show(panel.editor, this.frame) ?? [];
      this.labels.show(panel.labels, this.frame, [...this.handles.show(panel.handles, this.frame), ...nodes]);
    }
    if (always) this.labels.place();
    this.drawn = panel;
  }

  sketch(panel, frame) {
    const { left, top, right, bottom } = frame;
    const clip = `<clipPath id="${this.id}-box"><path d="M${left} ${top}H${right}V${bottom}H${left}Z"/></clipPath>`;
    const parts = [clip, ...panel.data.map((trace, index) => traceSvg(trace, frame, this.id, index))];
    fill(this.moving, parts, () => svg("g"), setHtml);
    this.plot.classList.add("rc-moving");
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.settle(panel, frame), SETTLE_MS);
  }

  settle(panel, frame) {
    clearTimeout(this.settling);
    const config = { displayModeBar: false, staticPlot: panel.toScale, doubleClick: false, showTips: false };
    this.figure.Plotly.react(this.graph, panel.data.map((trace) => ({ ...trace })), frame.layout, config);
    this.plot.classList.remove("rc-moving");
    this.moving.replaceChildren();
  }

  async save(format) {
    this.draw(true);
    const { layout, em } = this.frame;
    const names = new Set();
    const data = this.panel.data.map((t) => ({ ...t, showlegend: t.showlegend && !names.has(t.name) && !!names.add(t.name) }));
    const below = names.size ? (names.size * 1.6 + 1.5) * em : 0;
    const [above, { margin }] = [2.4 * em, layout];
    const height = layout.height + above + below;
    const whole = {
      ...structuredClone(layout), ...this.labels.asLayout(this.frame), height,
      margin: { ...margin, t: margin.t + above, b: margin.b + below }, showlegend: names.size > 0,
      title: { text: this.panel.title, x: 0.01, y: 1, yanchor: "top", pad: { t: 0.6 * em }, font: { size: 1.1 * em } },
      legend: { x: 0, y: -margin.b / (layout.height - margin.t - margin.b), yanchor: "top", maxheight: below },
    };
    const picture = { format, width: layout.width, height, scale: format === "png" ? 3 : 1, imageDataOnly: true };
    const image = await this.figure.Plotly.toImage({ data, layout: whole }, picture);
    const content = format === "svg" ? image : Uint8Array.from(atob(image), (c) => c.charCodeAt(0));
    download(`${this.figure.name}-${this.panel.id}.${format}`, content, format === "svg" ? "image/svg+xml" : "image/png");
  }

  close() {
    clearTimeout(this.settling);
    for (const watcher of this.watchers) watcher.disconnect();
    this.figure.Plotly?.purge(this.graph);
    this.el.remove();
  }
}

export class Figure {
  el = h(".rc-figure");
  views = [];

  // `plotly` is a promise of the library. `sliders` lets handles be dragged; see Handles. For `holder` see Editor.
  constructor({ name, words, plotly, sliders = null, holder = sliders && heldByLab(name, sliders) }) {
    Object.assign(this, { name, words, sliders, holder });
    this.ready = plotly.then((Plotly) => {
      this.Plotly = Plotly;
      for (const view of this.views) view.draw();
    });
    this.beforePrint = () => this.views.forEach((view) => view.draw(true));
    window.addEventListener("beforeprint", this.beforePrint);
  }

  show(panels) {
    while (this.views.length > panels.length) this.views.pop().close();
    panels.forEach((panel, index) => {
      if (!this.views[index]) this.el.append((this.views[index] = new PanelView(this)).el);
      this.views[index].show(panel);
    });
  }

  close() {
    this.show([]);
    window.removeEventListener("beforeprint", this.beforePrint);
  }
}
