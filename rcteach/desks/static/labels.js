// Labels over a plot. Each goes on its own side of its point, or else in the nearest free place, with a leader line.

import { fill, h, setHtml, svg } from "./dom.js";

const SIDES = { n: [0, -1], s: [0, 1], e: [1, 0], w: [-1, 0], ne: [1, -1], nw: [-1, -1], se: [1, 1], sw: [-1, 1], c: [0, 0] };
const clamp = (value, low, high) => Math.max(low, Math.min(value, high));
const meet = (a, b) => a.x < b.x + b.w + 3 && b.x < a.x + a.w + 3 && a.y < b.y + b.h && b.y < a.y + a.h;

function* places(label, x, y, w, h, em) {
  const gap = label.bold ? 0.45 * em : 0.25 * em;
  const at = ([dx, dy]) => {
    const reach = dx && dy ? gap * 0.8 : gap;
    return [x - w / 2 + dx * (w / 2 + reach + 1), y - h / 2 + dy * (h / 2 + reach - 1)];
  };
  const [dx, dy] = SIDES[label.side];
  const [left, top] = at([dx, dy]);
  yield [left, top];
  const near = [];
  for (const side of Object.values(SIDES)) {
    if (side[0] || side[1]) near.push([at(side), 0.7 * em * Math.hypot(side[0] - dx, side[1] - dy) ** 2 + 0.4 * em]);
  }
  for (let i = -8; i <= 8; i++) {
    for (let j = -14; j <= 14; j++) {
      const [across, down] = [i * 0.9 * em, j * 0.45 * em];
      const backwards = Math.max(0, -across * dx) + Math.max(0, -down * dy);
      near.push([[left + across, top + down], Math.hypot(across, down * 1.2) + backwards]);
    }
  }
  for (const [place] of near.sort((a, b) => a[1] - b[1])) yield place;
}

export class Labels {
  el = h(".rc-labels", { "aria-hidden": "true" });
  leaders = svg("svg");
  placed = [];

  // `frame` maps a point to pixels, and gives the box that labels must stay in. `taken` are boxes to keep clear of.
  show(labels, frame, taken) {
    const seen = labels
      .map((label) => ({ label, x: frame.x(label.x), y: frame.y(label.y) }))
      .filter(({ x, y }) => frame.holds(x, y));
    fill(this.el, seen, () => h("span"), (el, { label }) => {
      setHtml(el, label.html);
      el.style.color = label.color;
      el.style.fontWeight = label.bold ? 600 : "";
    });
    // Measuring forces a layout, so it waits until every panel has been written.
    this.waiting = { seen, frame, taken };
    queueMicrotask(() => this.place());
  }

  place() {
    if (!this.waiting) return;
    const { seen, frame: { left, top, right, bottom, em }, taken } = this.waiting;
    this.waiting = null;
    const sizes = [...this.el.children].map((el) => [el.offsetWidth, el.offsetHeight]);
    this.placed = seen.flatMap(({ label, x, y }, index) => {
      const [w, h] = label.upright ? sizes[index].slice().reverse() : sizes[index];
      let box, first;
      for (const [bx, by] of places(label, x, y, w, h, em)) {
        box = { x: clamp(bx, left, right - w), y: clamp(by, top, bottom - h), w, h };
        first ??= box;
        if (!taken.some((other) => meet(box, other))) break;
        box = label.spare ? null : first;
        if (!box) break;
      }
      this.el.children[index].style.visibility = box ? "" : "hidden";
      if (!box) return [];
      taken.push(box);
      const turn = label.upright ? ` translateY(${h}px) rotate(-90deg)` : "";
      this.el.children[index].style.transform = `translate(${Math.round(box.x)}px, ${Math.round(box.y)}px)${turn}`;
      const end = [clamp(x, box.x, box.x + w), clamp(y, box.y, box.y + h)];
      return { label, box, leader: Math.hypot(end[0] - x, end[1] - y) > 1.1 * em ? [x, y, ...end] : null };
    });
    const lines = this.placed.filter((item) => item.leader);
    fill(this.leaders, lines, () => svg("path"), (path, item) => {
      path.setAttribute("d", "M" + item.leader.join(" "));
      path.setAttribute("stroke", item.label.color);
    });
  }

  // The same labels as a part of a plotly layout, for a saved picture.
  asLayout({ left, top, right, bottom }) {
    const paper = { xref: "paper", yref: "paper" };
    const [x, y] = [(px) => (px - left) / (right - left), (py) => (bottom - py) / (bottom - top)];
    return {
      annotations: this.placed.map(({ label, box }) => ({
        ...paper, x: x(box.x + box.w / 2), y: y(box.y + box.h / 2), xanchor: "center", yanchor: "middle",
        text: label.bold ? `<b>${label.html}</b>` : label.html, textangle: label.upright ? -90 : 0,
        showarrow: false, font: { color: label.color },
      })),
      shapes: this.placed.filter((item) => item.leader).map(({ label, leader: [x0, y0, x1, y1] }) => ({
        ...paper, type: "line", x0: x(x0), y0: y(y0), x1: x(x1), y1: y(y1), line: { color: label.color, width: 0.7 },
      })),
    };
  }
}
