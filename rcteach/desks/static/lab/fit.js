// Fitting a figure to a projector. Its type shrinks a little if that lets every chart be read. If it does not, the
// last rows are left out, and can be called up by their numbers.

import { fill, h, setHtml } from "../dom.js";
import { leastHeight } from "../figure.js";

const TYPE_SIZES = [0.94, 0.86, 0.78];
const UPRIGHT = "(max-width: 720px) and (orientation: portrait)"; // as in lecture.css

function rowsOf(views) {
  const rows = [];
  let taken = 12;
  for (const view of views) {
    if (taken + view.panel.span > 12) {
      rows.push([]);
      taken = 0;
    }
    taken += view.panel.span;
    rows.at(-1).push(view);
  }
  return rows;
}

// In pixels, with its title and its key.
function needOf({ el, plot, key, panel }) {
  const em = parseFloat(getComputedStyle(plot).fontSize);
  return el.firstElementChild.offsetHeight + key.offsetHeight + leastHeight(panel) * em;
}

export class Fit {
  constructor(figure, words, enlarge) {
    this.figure = figure;
    this.enlarge = enlarge;
    this.buttons = h("span");
    this.el = h(".rc-left-out", { hidden: true }, words.noRoom, this.buttons);
  }

  leaveOut(views) {
    for (const view of this.figure.views) view.el.classList.toggle("rc-no-room", views.includes(view));
    this.el.hidden = !views.length;
    fill(this.buttons, views, () => h("button", { type: "button" }), (button, view) => {
      const index = this.figure.views.indexOf(view);
      setHtml(button, `<b>${index + 1}</b> ${view.panel.title}`);
      button.onclick = () => this.enlarge(index);
    });
  }

  clear() {
    this.leaveOut([]);
    this.figure.el.style.gridTemplateRows = "";
    this.figure.el.style.removeProperty("--type");
  }

  // Rows share the screen as they share the page, once each has what it needs.
  arrange(enlarged) {
    const { el, views } = this.figure;
    this.clear();
    if (matchMedia(UPRIGHT).matches) return;
    el.style.gridTemplateRows = "minmax(0, 1fr)";
    if (enlarged) return;
    const rows = rowsOf(views);
    for (let count = rows.length; count > 0; count--) {
      this.leaveOut(rows.slice(count).flat());
      const shown = rows.slice(0, count);
      for (const size of TYPE_SIZES) {
        el.style.setProperty("--type", size);
        const needs = shown.map((row) => Math.ceil(Math.max(...row.map(needOf))));
        const gap = parseFloat(getComputedStyle(el).rowGap);
        if (needs.reduce((sum, need) => sum + need + gap, -gap) > el.clientHeight) continue;
        const shares = shown.map((row) => Math.max(...row.map(({ panel }) => panel.height)));
        el.style.gridTemplateRows = needs.map((need, i) => `minmax(${need}px, ${shares[i]}fr)`).join(" ");
        return;
      }
    }
  }
}

// A long step is set smaller, so that the strip keeps its height and the figure over it holds still.
export function fitStep(line) {
  for (const size of [1, 0.9, 0.8, 0.7, 0.6]) {
    line.style.fontSize = `${size}em`;
    if (line.scrollHeight <= line.parentElement.clientHeight) return;
  }
}
