// One page, from when it is shown until it is left: its widgets, their desks, and the line that tells how Python stands.

import { h } from "../../../desks/static/dom.js";
import { markPrompts } from "../../../desks/static/export/frames.js";
import { pause } from "./download.js";
import { Slot } from "./slot.js";

const HEAD_START_MS = 4000; // the most that Python's download yields to the frames

export class Visit {
  leaving = new AbortController();
  opened = null; // the blocks whose desks Python has, once that is known
  awaited = false;

  constructor(config, { python, sketcher, absolute }) {
    Object.assign(this, { config, python, absolute, words: config.words });
    this.status = document.querySelector(".site-status");
    this.labs = config.widgets.map(({ lab }) => lab).filter(Boolean);
    this.slots = config.widgets.map((widget) => new Slot(this, widget));
    python.addEventListener("change", () => this.show(), { signal: this.leaving.signal });
    const mounting = this.slots.map((slot) => this.mount(slot));
    this.mounted = Promise.all(mounting).then(() => this.mark("ready"));
    Promise.race([this.mounted, pause(HEAD_START_MS)]).then(() => python.start());
    this.opening = this.open();
    this.live = Promise.all([this.mounted, this.opening]).then(() => this.mark(python.state === "broken" ? "held" : "live"));
    for (const el of document.querySelectorAll("[data-plotly]")) {
      const { data, layout, config: options } = JSON.parse(el.dataset.plotly);
      sketcher.load().then((Plotly) => Plotly.newPlot(el, data, layout, { ...options, responsive: true, displaylogo: false }));
    }
    this.show();
  }

  get left() {
    return this.leaving.signal.aborted;
  }

  mark(stage) {
    if (this.left) return;
    document.body.dataset[stage] = "";
    this.show();
  }

  // Its still stays for as long as its files cannot be had.
  async mount(slot) {
    if (typeof DecompressionStream !== "function") return this.python.fail("this browser is too old");
    for (let wait = 2000; !this.left; wait = Math.min(2 * wait, 15000)) {
      try {
        return await slot.mount();
      } catch (error) {
        if (!slot.el.querySelector(".book-still")) return reportError(error);
        await pause(wait);
      }
    }
  }

  async open() {
    const { folder, cells } = this.config;
    await this.python.started;
    while (!this.left) {
      const { opened = [], missing } = await this.python.take({ folder, cells });
      this.missing = missing;
      if (!missing) this.opened = opened;
      this.show();
      if (!missing) return;
      await pause(3000);
    }
  }

  awaitOpening() {
    this.awaited = true;
    this.show();
    return this.opening;
  }

  show() {
    if (this.left) return;
    const { python, status, words } = this;
    const broken = python.state === "broken";
    if (broken) this.opened = [];
    const stalled = python.state === "stalled" || this.missing;
    status.hidden = Boolean(this.opened) || !this.slots.length;
    status.classList.toggle("site-urgent", Boolean(stalled || this.awaited));
    status.firstChild.value = python.state === "running" ? 0.97 : 0.05 + 0.75 * python.progress;
    const said = stalled ? words.stalled : this.awaited ? words.awaited : words.loading;
    if (status.lastChild.textContent !== said) status.lastChild.textContent = said;
    if (!this.opened) return;
    for (const slot of this.slots) slot.follow();
    if (broken && this.slots.length && !document.querySelector(".site-failed")) {
      document.querySelector("main").prepend(h("p.book-prose.book-failed.site-failed", { role: "alert" }, words.broken));
    }
    if (broken) markPrompts(document, words.prompt);
  }

  leave() {
    this.leaving.abort();
    for (const slot of this.slots) slot.close?.();
    document.documentElement.style.overflow = ""; // a lab may have been presenting
  }
}
