// A chapter's exercises on a page. Its backend has `about`, the `first` view, `ask(request)`, and `plotly`, a promise.

import { h, setHtml } from "../dom.js";
import { Lab } from "../lab/lab.js";
import { OptionLists, codeOf } from "../settings.js";
import { Card } from "./card.js";
import { Overview } from "./overview.js";
import { worded } from "./part.js";
import { Place } from "./place.js";
import { isSolved } from "./record.js";
import { Progress } from "./store.js";

export class Practice {
  progress = new Progress();
  closing = new AbortController();
  turn = Promise.resolve();

  constructor({ about, first, ask, plotly }) {
    Object.assign(this, { about, ask, plotly, words: about.words });
    this.place = new Place(about, first.variant, this.progress);
    this.card = new Card(this, plotly);
    this.overview = new Overview(about, this.progress, (erased) => this.reopen(erased));
    this.build();
    window.addEventListener("storage", (event) => this.heard(event), { signal: this.closing.signal });
    const variant = this.place.variant(this.place.question);
    const key = this.place.key(variant);
    const untouched = key === this.place.key(first.variant) && this.place.settings.units === first.units && !this.progress.work(key);
    if (untouched) this.show(first);
    else this.open(() => variant);
  }

  build() {
    const { about, words, place, card } = this;
    const button = (name, onclick) => h("button", { type: "button", "data-act": name, onclick }, words[name]);
    const list = (name, options) => {
      const items = options.map(([id, title]) => h("option", { value: id, selected: id === codeOf(place.settings[name]) }, title));
      const onchange = ({ target }) => this.choose({ [name]: target.value });
      return h("select", { "data-act": name, "aria-label": words[name], title: words[name], onchange }, items);
    };
    this.links = about.questions.map(({ id, title }, index) =>
      h("button", { type: "button", "data-question": id, onclick: () => this.open(() => place.variant(id)) },
        h("span.rc-count", {}, String(index + 1)), " ", h("span.rc-name", { html: title }), " ", h("span.rc-unseen")));
    this.options = new OptionLists(about, (name, value) => this.choose({ options: { [name]: value } }));
    this.tally = h("span");
    this.meter = h("progress", { max: about.questions.length, "aria-hidden": "true" });
    this.kind = h("p.rc-kind");
    this.title = h("h2", { tabindex: -1 });
    this.number = h("input", { type: "text", inputmode: "numeric", maxlength: 12, "data-act": "variant", onchange: () => this.renumber() });
    this.earlier = h("select", { "data-act": "earlier", "aria-label": words.earlier, onchange: ({ target }) => this.resume(target.value) });
    this.notice = h(".rc-aside", { role: "status" });
    this.news = h("p.rc-unseen", { role: "status" });
    this.solution = button("solution", () => this.act(["solution"]));
    this.labButton = button("lab", () => this.queue(() => this.toggleLab()));
    const fresh = (focus) => button("fresh", () => this.open(() => place.fresh(this.view.variant), focus));
    this.again = fresh(true);
    this.main = h(".rc-problem", { hidden: true },
      h(".rc-head", {}, h("div", {}, this.kind, this.title),
        h(".rc-buttons", {}, h("label", {}, `${words.variant} `, this.number), this.earlier, fresh(false), button("link", () => this.offerLink()))),
      this.notice, card.el,
      h(".rc-buttons.rc-onward", {}, this.solution, this.labButton, this.again, button("next", () => this.open(() => this.following(), true))),
      card.worked);
    this.el = h("section.rc-practice", { lang: about.lang, "aria-label": words.title },
      h(".rc-quiz", {},
        h(".rc-top", {}, h("p.rc-tally", {}, this.meter, this.tally), h(".rc-buttons", {}, list("code", about.codes), list("units", about.units)), this.options.el),
        h("nav", { "aria-label": words.questions }, this.links), this.main, this.news),
      (this.bench = h(".rc-bench", { tabindex: -1 })), h(".rc-quiz.rc-below", {}, this.overview.reminder, this.overview.el));
  }

  // Requests take turns, so that each starts from what the last one left.
  queue(task) {
    this.waiting = (this.waiting ?? 0) + 1;
    this.el.ariaBusy = true;
    const done = this.turn.then(task).finally(() => (this.el.ariaBusy = --this.waiting > 0));
    this.turn = done.catch(reportError);
  }

  async fetchView(variant, action) {
    const work = this.progress.work(this.place.key(variant));
    const { view, error } = await this.ask({ type: "question", variant, units: this.place.settings.units, work, action });
    if (error) this.say(error);
    return view;
  }

  open(which, focus = false) {
    this.queue(async () => {
      const variant = which();
      const key = this.place.key(variant);
      const from = this.progress.work(key);
      const view = await this.fetchView(variant);
      // An answer that an earlier release refused may now be right.
      if (view && from && view.work.right > from.right) this.progress.keep(key, view.work, from);
      if (view) this.show(view);
      if (view && focus) this.title.focus();
    });
  }

  act(action) {
    const { variant } = this.view;
    this.queue(async () => {
      const key = this.place.key(variant);
      const from = this.progress.work(key);
      const view = await this.fetchView(variant, action);
      if (!view) return;
      const [kind, index] = action;
      if (!view.doubt && !this.progress.keep(key, view.work, from)) return this.open(() => this.view.variant);
      if (view.parts[index]?.state !== "open") this.place.keepDraft(variant, null);
      this.show(view);
      this.news.textContent = this.card.parts[index]?.news(kind) ?? "";
      this.card.focus(view, kind);
    });
  }

  get draft() {
    return this.place.draft(this.view.variant);
  }

  keepDraft(draft) {
    this.place.keepDraft(this.view.variant, draft);
  }

  offerLink() {
    const box = h("input.rc-link", { type: "text", readonly: true, value: this.place.link(this.view.variant), "aria-label": this.words.link });
    this.say(this.words.linkHere, box);
    box.select();
    navigator.clipboard?.writeText(box.value).catch(() => {});
  }

  following() {
    const { questions } = this.place;
    const index = questions.findIndex(({ id }) => id === this.view.variant.question);
    return this.place.variant(questions[(index + 1) % questions.length].id);
  }

  renumber() {
    const text = this.number.value.trim().replace(/[๐-๙]/g, (digit) => digit.charCodeAt(0) - 0xe50);
    if (/^\d+$/.test(text) && text >= 1 && text <= this.about.most) {
      this.open(() => this.place.numbered(this.view.variant.question, Number(text)));
    } else {
      this.number.value = this.view.variant.number;
      this.say(this.words.badNumber);
    }
  }

  resume(key) {
    const { question, number, code, units } = this.place.worked().find((entry) => entry.key === key) ?? this.view.variant;
    this.open(() => ({ question, number, code, units }));
  }

  choose(changes) {
    let before;
    this.open(() => {
      before = this.place.key(this.view.variant);
      this.place.choose(changes);
      return this.place.variant(this.view.variant.question);
    });
    this.queue(() => {
      const redealt = before !== this.place.key(this.view.variant);
      if (redealt) this.say(worded(this.words.redealt, { now: this.under(this.place.settings) }));
    });
  }

  reopen(erased) {
    if (erased) this.place.tab.clear();
    this.card.shown = null;
    this.open(() => {
      const { question } = this.view.variant;
      const begun = this.progress.work(this.place.key(this.view.variant)) || this.draft;
      if (!begun) this.place.tab.set(`open/${this.about.chapter}/${question}`, null);
      return this.place.variant(question);
    });
  }

  // Another tab has changed the progress.
  heard({ key }) {
    if (!this.view || (key && !key.startsWith(this.progress.shelf.prefix))) return;
    if (!key || key.endsWith(`:${this.place.key(this.view.variant)}`)) this.open(() => this.view.variant);
    else this.tallying ??= setTimeout(() => ((this.tallying = null), this.showProgress()), 100);
  }

  under({ code, units }) {
    const name = (options, id) => options.find((option) => option[0] === id)[1];
    const [id, ...words] = code.split(",");
    const choices = new Map(this.about.options[id].flatMap((option) => option.choices));
    return [name(this.about.codes, id), ...words.map((word) => choices.get(word) ?? word), name(this.about.units, units)].join(", ");
  }

  say(text, ...more) {
    this.main.hidden = false;
    this.notice.replaceChildren(...(text ? [h("p", {}, text), ...more] : []));
  }

  show(view) {
    const { words, place } = this;
    const { variant } = view;
    if (this.lab && JSON.stringify([variant, view.units]) !== this.card.shown) this.closeLab();
    this.view = view;
    place.visit(variant);
    this.options.show(place.settings.code);
    const index = place.questions.findIndex(({ id }) => id === variant.question);
    const { title, kind } = this.about.questions.find(({ id }) => id === variant.question);
    this.kind.textContent = kind;
    setHtml(this.title, `${index + 1}. ${title}`);
    this.number.value = variant.number;
    this.solution.textContent = view.work.done ? words.solution : words.giveUp;
    this.solution.hidden = Boolean(view.solution);
    this.again.hidden = !view.work.done;
    this.main.dataset.done = view.work.done;
    const [was, now] = [this.under(variant), this.under(place.settings)];
    const onclick = () => this.open(() => place.numbered(variant.question, variant.number), true);
    if (this.progress.unsaved) this.say(words.unsaved);
    else if (place.badLink) place.badLink = this.say(words.badLink);
    else if (was === now) this.say(place.otherCode ? worded(words.otherCode, { now }) : "");
    else this.say(worded(words.kept, { was }), h("button", { type: "button", "data-act": "redeal", onclick }, worded(words.redeal, { now })));
    this.card.show(view);
    this.showProgress();
  }

  showProgress() {
    const { words, place, view: { variant } } = this;
    const all = this.progress.all();
    const worked = place.worked(all);
    for (const link of this.links) {
      const index = place.questions.findIndex(({ id }) => id === link.dataset.question);
      link.hidden = index < 0;
      link.firstChild.textContent = index + 1;
      const own = worked.filter(({ question }) => question === link.dataset.question);
      link.dataset.state = own.some(({ work }) => isSolved(work)) ? "solved" : own.length ? "begun" : "";
      link.lastChild.textContent = words[link.dataset.state] ?? "";
      link.ariaCurrent = link.dataset.question === variant.question;
    }
    this.meter.max = place.questions.length;
    this.meter.value = this.links.filter((link) => link.dataset.state === "solved").length;
    this.tally.textContent = worded(words.tally, { n: this.meter.value, of: this.meter.max });
    const others = worked.filter(({ question, key }) => question === variant.question && key !== place.key(variant));
    const score = ({ right, parts, done }) => (done ? `${right}/${parts.length}` : words.begun);
    this.earlier.hidden = !others.length;
    this.earlier.replaceChildren(h("option", { value: "" }, words.earlier), ...others.slice(0, 100).map((entry) =>
      h("option", { value: entry.key }, `${entry.number} · ${this.under(entry)} · ${score(entry.work)}`)));
    this.overview.show(all);
  }

  async toggleLab() {
    if (this.lab) return this.closeLab();
    const { variant, units } = this.view;
    const ask = (request) => this.ask({ type: "lab", variant, units, request });
    const { about, first, error } = await ask(null);
    if (error) return this.say(error);
    this.lab = new Lab({ about, first, ask, plotly: this.plotly });
    this.lab.el.lab = this.lab;
    const onclick = () => {
      this.closeLab();
      this.labButton.focus();
    };
    this.bench.append(h(".rc-quiz", {}, h("button", { type: "button", "data-act": "closeLab", onclick }, this.words.closeLab)), this.lab.el);
    this.labButton.textContent = this.words.closeLab;
    this.bench.focus({ preventScroll: true });
    this.bench.scrollIntoView({ block: "start" });
  }

  closeLab() {
    this.lab?.close();
    this.lab = null;
    this.bench.replaceChildren();
    this.labButton.textContent = this.words.lab;
  }

  close() {
    this.closing.abort();
    this.closeLab();
    this.card.figure.close();
  }
}
