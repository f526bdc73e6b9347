// A chapter as a lecture, stepped through with a clicker: the idea and its figure, the prediction, the lab, the calculation.

import { h } from "../dom.js";
import { Poll } from "./poll.js";
import { Question, copyOf } from "./question.js";
import { slidesOf } from "./slides.js";

const ONWARD = { PageDown: 1, PageUp: -1, ArrowRight: 1, ArrowLeft: -1, Space: 1 };

export class Lecture {
  closing = new AbortController();
  poll = new Poll();
  body = h(".book-slide-body");
  title = h(".book-slide-title");
  count = h("span");

  constructor(words, opener) {
    Object.assign(this, { words, opener, slides: slidesOf(document.querySelector(".book-main")) });
    const button = (name, sign, onclick) => h("button", { type: "button", "data-act": name, title: words[name], "aria-label": words[name], onclick }, sign);
    this.bar = h(".book-lectern", { popover: "manual" },
      button("back", "‹", () => this.go(this.index - 1)), this.count, button("onward", "›", () => this.go(this.index + 1)), button("leave", "×", () => this.close()));
    this.el = h(".book-slide.book-prose", { role: "dialog", "aria-label": words.lecture, tabindex: -1 }, this.title, this.body);
    const here = this.slides.findIndex(({ source }) => source.getBoundingClientRect().bottom > 80);
    document.body.append(this.el, this.bar);
    document.documentElement.classList.add("book-lecturing");
    const { signal } = this.closing;
    addEventListener("keydown", (event) => this.key(event), { signal, capture: true });
    addEventListener("resize", () => this.fit(), { signal });
    addEventListener("rcteach:page", () => this.close(), { signal });
    document.addEventListener("fullscreenchange", () => (document.fullscreenElement ? this.raise() : this.close()), { signal });
    document.documentElement.requestFullscreen?.().catch(() => {});
    this.go(scrollY < 80 ? 0 : Math.max(here, 0));
  }

  // A presented lab and the full screen each cover whatever was raised before them.
  raise() {
    for (const el of [this.lab?.el, this.bar].filter((each) => each?.popover)) {
      el.togglePopover?.(false);
      el.togglePopover?.(true);
    }
  }

  key(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]")) return;
    const clicker = event.code.startsWith("Page");
    const typing = event.target.matches("input:not([type=range]), select") || (event.code === "Space" && event.target.matches("button"));
    let act;
    if (event.code === "Escape") act = () => this.close();
    else if (clicker || (ONWARD[event.code] && !this.lab && !typing)) act = () => this.step(ONWARD[event.code]);
    else if (event.code === "KeyN" && !typing) act = () => this.go(this.index + 1);
    else if (event.code === "KeyR" && this.question) act = () => this.question.close().then(() => void this.question?.ask());
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    this.turn = Promise.resolve(this.turn).then(act).catch(reportError);
  }

  async step(by) {
    if (by > 0 && (await this.question?.next())) return;
    if (this.slides[this.index].kind === "lab" && this.lab?.turn(by)) return;
    this.go(this.index + by);
  }

  leaveSlide() {
    this.question?.close();
    this.lab?.present(false);
    this.question = this.lab = null;
  }

  go(index) {
    const slide = this.slides[index];
    if (!slide) return;
    this.leaveSlide();
    this.index = index;
    this.count.textContent = `${index + 1}/${this.slides.length}`;
    this.el.dataset.kind = slide.kind;
    this.title.replaceChildren(...(slide.title ? copyOf(slide.title).childNodes : []));
    slide.source.scrollIntoView();
    this.el.focus({ preventScroll: true });
    const { card } = slide;
    if (slide.kind === "text") {
      const words = h(slide.steps ? ".rc-steps" : "div", {}, slide.words.map(copyOf));
      this.body.replaceChildren(...(slide.words.length ? [words] : []), ...slide.figures.map((el) => h(".book-slide-figure", {}, copyOf(el))));
    } else if (slide.kind === "predict") {
      this.question = new Question({ card, poll: this.poll, words: this.words, changed: () => this.fit() });
      this.body.replaceChildren(this.question.el);
    } else if (slide.kind === "reason") {
      const right = copyOf(card.options.find(({ radio }) => radio.value === card.about.right).label.lastChild);
      right.lastChild.remove();
      this.body.replaceChildren(h("div", {}, copyOf(card.el.querySelector(".book-question")), h("p.book-slide-right", {}, "✓ ", right), copyOf(card.reason)));
    } else {
      this.body.replaceChildren(h("p", {}, this.words.starting));
      this.showLab(slide);
    }
    this.fit();
    this.raise();
  }

  async showLab(slide) {
    const wanted = () => this.slides[this.index] === slide && !this.closing.signal.aborted;
    const find = () => (slide.card ? slide.card.findLab() : slide.source.querySelector(".rc-lab"))?.lab;
    while (wanted() && !find()?.present) await new Promise((done) => setTimeout(done, 100));
    if (!wanted()) return;
    const lab = (this.lab = find());
    if (slide.card) await lab.showCase(slide.card.about.case).catch(() => false);
    else if (lab.predicted) await lab.reset();
    lab.predicted = Boolean(slide.card);
    if (!wanted()) return;
    lab.present(true);
    this.raise();
  }

  // The largest type at which the slide fits.
  fit() {
    const { el } = this;
    el.scrollTop = 0;
    for (let size = Math.min(innerHeight / 21, innerWidth / 30); ; size *= 0.93) {
      el.style.fontSize = `${Math.max(size, 14)}px`;
      if (size <= 14 || (this.body.getBoundingClientRect().bottom <= 0.94 * innerHeight && this.body.scrollWidth <= this.body.clientWidth + 1 &&
        [...el.querySelectorAll(".book-scroll")].every((each) => each.scrollWidth <= each.clientWidth + 2))) return;
    }
  }

  close() {
    this.closing.abort();
    this.leaveSlide();
    this.el.remove();
    this.bar.remove();
    document.documentElement.classList.remove("book-lecturing");
    if (document.fullscreenElement) document.exitFullscreen();
    this.opener.focus({ preventScroll: true });
    this.slides[this.index].source.scrollIntoView();
  }
}
