// What a lab has to say beside its figure: the verdict, cautions, checks, tables and the hand calculation.

import { fill, h, setHtml } from "../dom.js";

const STEPS_MS = 250;

export function tableHtml({ title, rows: [header, ...rows] }) {
  const heading = (cell, scope) => (cell ? `<th scope="${scope}">${cell}</th>` : "<td></td>");
  const head = header.map((cell) => heading(cell, "col")).join("");
  const body = rows.map(([first, ...rest]) => `<tr>${heading(first, "row")}${rest.map((c) => `<td>${c}</td>`).join("")}</tr>`);
  return `<table><caption>${title}</caption><thead><tr>${head}</tr></thead><tbody>${body.join("")}</tbody></table>`;
}

export class Findings {
  constructor({ words, about }) {
    this.routes = about.routes ?? {};
    this.words = words;
    this.sentence = h("p");
    this.verdict = h(".rc-verdict", { role: "status" }, this.sentence);
    this.pinned = h("p.rc-pinned");
    this.warnings = h("ul.rc-warnings");
    this.checks = h("ul.rc-checks");
    this.tables = h(".rc-tables");
    this.lines = h(".rc-steps");
    this.caveat = h("p.rc-caveat");
    this.steps = h("details.rc-working", { open: true }, h("summary", {}, words.steps), this.lines, this.caveat);
    this.onward = h(".rc-tools.rc-onward", { hidden: true });
    this.notes = h(".rc-notes", {}, this.onward, this.pinned, this.warnings, this.checks, this.tables);
    this.watchers = [
      // The verdict keeps the most room that it has needed at this width, so that the figure under it holds still.
      new ResizeObserver(([{ contentRect: { width, height } }]) => {
        this.tallest = Math.max(height, width === this.width ? this.tallest : 0);
        this.width = width;
        requestAnimationFrame(() => (this.verdict.style.minHeight = `${this.tallest}px`));
      }),
      new IntersectionObserver((entries) => {
        this.stepsInView = entries.at(-1).isIntersecting;
        this.showSteps();
      }),
    ];
    this.watchers[0].observe(this.sentence);
    this.watchers[1].observe(this.steps);
  }

  showSteps() {
    clearTimeout(this.later);
    this.stepsShown = performance.now();
    fill(this.lines, this.view?.steps ?? [], () => h("div"), setHtml);
  }

  // Sets the next such lab on the page to this case.
  async handOn(index) {
    const { lab, values, absent } = this.view.onward[index];
    const labs = [...document.querySelectorAll(".rc-lab")].filter((el) => el.lab && el.dataset.lab === lab);
    const el = labs.find((each) => this.notes.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_FOLLOWING) ?? labs[0];
    this.pinned.textContent = el ? "" : absent;
    const { code, units } = this.view.state;
    await el?.lab.showCase(String(new URLSearchParams({ lab, code, units, ...values })));
    el?.scrollIntoView();
  }

  // A link to the lab in its own chapter, where the course has pages; and else a button.
  onwardControl({ title, lab, values, chapter }, index) {
    const [base, route, { code, units }] = [window.rcteach?.base, this.routes[chapter], this.view.state];
    if (!base || !route) return h("button", { type: "button", onclick: () => this.handOn(index) }, title);
    const query = new URLSearchParams({ lab, v: 1, code, units, ...values });
    return h("a", { href: new URL(`${route}/?${query}`, base) }, title);
  }

  show(view, playing) {
    const first = !this.view;
    this.view = view;
    this.verdict.dataset.ok = view.error ? "error" : view.verdict.ok;
    this.verdict.ariaLive = playing ? "off" : "polite";
    setHtml(this.sentence, view.error ?? view.verdict.html);
    setHtml(this.pinned, view.pinned ? `<b>${this.words.pinned}</b> ${view.pinned}` : "");
    const onward = view.onward ?? [];
    this.onward.hidden = !onward.length;
    this.onward.replaceChildren(...onward.map((each, index) => this.onwardControl(each, index)));
    fill(this.warnings, view.warnings, () => h("li"), setHtml);
    fill(this.checks, view.checks, () => h("li"), (el, check) => {
      el.dataset.ok = check.ok;
      setHtml(el, check.html);
    });
    fill(this.tables, view.tables, () => h("div", { tabindex: 0 }), (el, table) => setHtml(el, tableHtml(table)));
    setHtml(this.caveat, view.caveat);
    this.steps.hidden = !view.steps.length;
    // Out of view, the calculation waits for a pause. Under ▶ it changes no faster than it can be read.
    clearTimeout(this.later);
    const due = this.stepsInView && (!playing || performance.now() - this.stepsShown > STEPS_MS);
    if (first || due || view.error) this.showSteps();
    else this.later = setTimeout(() => this.showSteps(), STEPS_MS);
  }

  close() {
    for (const watcher of this.watchers) watcher.disconnect();
  }
}
