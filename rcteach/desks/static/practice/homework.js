// An assignment, opened from its link on a page of exercises. The work stays in the browser until it is saved as a file.

import { download, h, setHtml } from "../dom.js";
import { Card } from "./card.js";
import { worded } from "./part.js";
import { isFurther, soundWork } from "./record.js";
import { Shelf } from "./store.js";

export class Homework {
  el = h("section.rc-practice.rc-homework");
  shelf = new Shelf("localStorage", "homework");
  tab = new Shelf("sessionStorage", "homework");
  told = h("p.rc-aside", { role: "status" });
  turn = Promise.resolve();

  constructor({ about, ask, plotly, link }) {
    this.ask = (request) => ask({ type: "homework", link, ...request });
    this.el.lang = about.lang;
    this.el.append((this.body = h(".rc-quiz", {}, this.told)));
    this.queue(async () => {
      this.sheet = await this.fetch({});
      if (!this.sheet) return;
      this.words = { ...about.words, ...this.sheet.words };
      if (!this.sheet.solutions) this.words.show = this.words.skip;
      this.el.dataset.hints = this.sheet.hints;
      this.card = new Card(this, plotly);
      const known = this.tab.get(this.key("student"));
      if (known) await this.begin(known);
      if (!this.student) this.askWho(this.shelf.get("last") ?? {});
    });
  }

  queue(task) {
    this.el.ariaBusy = true;
    const done = (this.turn = this.turn.then(task).catch(reportError));
    done.then(() => (this.el.ariaBusy = done !== this.turn));
  }

  async fetch(request) {
    const reply = await this.ask(request);
    this.told.textContent = reply.error ?? "";
    return reply.error ? null : reply;
  }

  key(...parts) {
    return [this.sheet.file.assignment, ...parts].join("/");
  }

  work(index, key = this.student.key) {
    return soundWork(this.shelf.get(this.key(key, index)));
  }

  heading() {
    return h("div", {}, h("h2", {}, this.sheet.title || this.words.homework), h("p.rc-fine", {}, this.sheet.settings));
  }

  button(name, onclick, more) {
    return h("button", { type: "button", "data-act": name, onclick, ...more }, this.words[name]);
  }

  askWho(last) {
    const { words } = this;
    const field = (name, maxlength) => h("input", { type: "text", name, maxlength, required: true, value: last[name], autocomplete: "off" });
    const [id, name] = [field("id", 40), field("name", 200)];
    const onsubmit = (event) => {
      event.preventDefault();
      this.queue(() => this.begin({ id: id.value.trim(), name: name.value.trim() }));
    };
    const file = h("input", { type: "file", hidden: true, onchange: () => this.queue(() => this.resume(file)) });
    this.student = null;
    this.tab.set(this.key("student"), null);
    this.body.replaceChildren(h(".rc-top", {}, this.heading()),
      h("form.rc-who", { onsubmit }, h("label", {}, words.id, id), h("label", {}, words.name, name), h("p.rc-fine", {}, words.whyId),
        h(".rc-buttons", {}, this.button("begin", null, { type: "submit" }), this.button("resume", () => file.click()), file)),
      this.told);
  }

  async resume(input) {
    const [file, { sheet }] = [input.files[0], this];
    const saved = file?.size < 1e6 ? await file.text().then(JSON.parse).catch(() => null) : null;
    input.value = "";
    const ours = Object.entries(sheet.file).every(([name, value]) => saved?.[name] === value) && typeof saved.name === "string";
    const known = ours && (await this.fetch({ student: saved.student }));
    if (!known) return void (this.told.textContent = this.words.otherFile);
    sheet.questions.forEach(({ name }, index) => {
      const [work, here] = [soundWork(saved.answers?.[name]), this.work(index, known.key)];
      if (work && (!here || isFurther(work, here))) this.shelf.set(this.key(known.key, index), work);
    });
    await this.begin({ id: saved.student, name: saved.name });
  }

  async begin({ id, name }) {
    const known = await this.fetch({ student: id });
    if (!known) return;
    const { words, card, sheet } = this;
    this.student = { id, name, key: known.key };
    this.tab.set(this.key("student"), this.student);
    this.shelf.set("last", this.student);
    const open = (index) => this.queue(() => this.open(index));
    this.links = sheet.questions.map(({ title }, index) =>
      h("button", { type: "button", "data-question": index, onclick: () => open(index) },
        h("span.rc-count", {}, String(index + 1)), " ", h("span.rc-name", { html: title })));
    [this.tally, this.points, this.title] = [h("p.rc-tally"), h("p.rc-kind"), h("h2", { tabindex: -1 })];
    [this.saved, this.news] = [h("p.rc-told", { role: "status" }), h("p.rc-unseen", { role: "status" })];
    this.solution = this.button("solution", () => this.act(["solution"]));
    const next = this.button("next", () => this.queue(() => this.open((this.index + 1) % this.links.length).then(() => this.title.focus())));
    this.body.replaceChildren(
      h(".rc-top", {}, this.heading(), h(".rc-buttons", {}, h("bdi", {}, `${id} ${name}`), this.button("notYou", () => this.queue(() => this.askWho({ id, name }))))),
      h("nav", { "aria-label": words.questions }, this.links),
      h(".rc-problem", {}, h(".rc-head", {}, h("div", {}, this.points, this.title)), this.told, card.el,
        h(".rc-buttons.rc-onward", {}, this.solution, this.links.length > 1 && next), card.worked),
      this.news, h(".rc-hand-in", {}, this.tally, h("p.rc-fine", {}, words.howToHandIn), this.button("handIn", () => this.queue(() => this.save())), this.saved));
    await this.open(this.tab.get(this.key("open")) ?? 0);
  }

  async open(index, action) {
    const { view } = (await this.fetch({ student: this.student.id, question: index, work: this.work(index), action })) ?? {};
    if (!view) return;
    const { words, sheet, card } = this;
    this.index = index;
    this.tab.set(this.key("open"), index);
    if (action && !view.doubt) {
      if (!this.shelf.set(this.key(this.student.key, index), { ...view.work, time: Date.now() })) this.told.textContent = words.unkept;
      if (view.parts[action[1]]?.state !== "open") this.keepDraft(null);
      this.saved.textContent = "";
    }
    this.points.textContent = worded(words.points, { n: sheet.questions[index].points });
    setHtml(this.title, `${index + 1}. ${sheet.questions[index].title}`);
    this.solution.hidden = !sheet.solutions || !view.work.done || Boolean(view.solution);
    card.show(view);
    this.links.forEach((link, at) => {
      link.dataset.state = this.work(at)?.done ? "solved" : this.work(at) ? "begun" : "";
      link.ariaCurrent = at === index;
    });
    this.finished = this.links.filter((link) => link.dataset.state === "solved").length;
    this.tally.textContent = worded(words.finished, { n: this.finished, of: this.links.length });
    if (!action) return;
    this.news.textContent = card.parts[action[1]]?.news(action[0]) ?? "";
    card.focus(view, action[0]);
  }

  act(action) {
    const { index } = this;
    if (action[0] !== "show" || confirm(this.words.sureSkip)) this.queue(() => this.open(index, action));
  }

  get draft() {
    return this.tab.get(this.key(this.student.key, this.index, "draft"));
  }

  keepDraft(draft) {
    this.tab.set(this.key(this.student.key, this.index, "draft"), draft);
  }

  save() {
    const { sheet, student: { id, name, key } } = this;
    const answers = Object.fromEntries(sheet.questions.map((question, index) => [question.name, this.work(index)]).filter(([, work]) => work));
    const file = `homework-${key}.json`;
    download(file, JSON.stringify({ ...sheet.file, title: sheet.title, student: id, name, saved: Date.now(), answers }), "application/json");
    this.saved.dataset.good = this.finished === this.links.length;
    this.saved.textContent = worded(this.words[this.finished === this.links.length ? "savedAll" : "savedSome"], { file });
  }

  close() {
    this.card?.figure.close();
  }
}
