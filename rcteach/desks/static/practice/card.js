// One problem: its statement and drawing, its parts, and its worked solution.

import { h, setHtml } from "../dom.js";
import { Figure } from "../figure.js";
import { PartView, worded } from "./part.js";

export class Card {
  parts = [];

  // `owner` has `words`, `act(action)`, `draft` and `keepDraft(draft)`.
  constructor(owner, plotly) {
    this.owner = owner;
    this.words = owner.words;
    // What is drawn on the figure is the text in the box of the first part.
    const holder = {
      text: () => this.parts[0]?.box.value ?? "",
      awaits: () => false,
      set: (_, text) => {
        this.parts[0].box.value = text;
        this.parts[0].box.dispatchEvent(new Event("input"));
      },
    };
    this.figure = new Figure({ name: "exercise", words: this.words, plotly, holder });
    this.text = h("p.rc-task");
    this.given = h("dl.rc-given");
    this.list = h("ol.rc-parts");
    this.score = h("p.rc-score", { tabindex: -1 });
    this.steps = h(".rc-steps");
    this.worked = h(".rc-worked", {}, (this.workedTitle = h("h3", { tabindex: -1 }, this.words.solution)), this.steps);
    this.el = h(".rc-card", {}, this.text, h(".rc-statement", {}, this.given, this.figure.el), this.list, this.score);
  }

  show(view) {
    const shown = JSON.stringify([view.variant, view.units]);
    if (shown !== this.shown) this.pose(view);
    this.shown = shown;
    view.parts.forEach((part, index) => this.parts[index].show(part, view.doubt));
    const { right, done, parts } = view.work;
    this.score.hidden = !done;
    this.score.dataset.full = right === parts.length;
    this.score.textContent = worded(this.words.score, { n: right, of: parts.length });
    this.worked.hidden = !view.solution;
    setHtml(this.steps, view.solution ? `${view.solution.join("")}<p class="rc-fine">${view.caveat}</p>` : "");
  }

  pose(view) {
    const { owner, words } = this;
    setHtml(this.text, view.text);
    this.given.replaceChildren(...view.given.map(([label, value]) => h("div", {}, h("dt", { html: label }), h("dd", { html: value }))));
    this.parts = view.parts.map((part, index) => {
      const act = (kind, ...text) => owner.act([kind, index, ...text]);
      const typed = (text) => owner.keepDraft(text ? { index, text, unit: part.unit } : null);
      return new PartView({ part, index, words, act, typed });
    });
    this.list.replaceChildren(...this.parts.map((part) => part.el));
    // A bare number keeps the unit that it was typed in.
    const { index, text, unit } = owner.draft ?? {};
    const box = this.parts[index]?.box;
    if (box) {
      const converted = unit !== view.parts[index].unit && /[\d๐-๙]\s*$/.test(text) && !/[a-df-wyzก-ฮ].*$/i.test(text.split("=").pop());
      box.value = converted ? `${text.trim()} ${unit}` : text;
    }
    if (view.panels.some((panel) => panel.editor)) {
      this.parts[0].box.value ||= view.parts[0].tries.at(-1)?.text ?? "";
      this.parts[0].box.addEventListener("change", () => this.figure.views[0].draw(true));
    }
    this.figure.show(view.panels);
  }

  // After an action, the keyboard goes to where the work goes on.
  focus(view, kind) {
    const open = view.parts.findIndex((part) => part.state === "open");
    if (kind === "solution") this.workedTitle.focus();
    else if (open < 0) this.score.focus();
    else if (kind !== "hint" || !view.parts[open].moreHints) this.parts[open].focus();
  }
}
