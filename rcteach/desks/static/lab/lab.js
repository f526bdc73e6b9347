// One lab on a page. Its backend has `about`, the `first` view, `ask(request)`, and `plotly`, a promise of the library.

import { h } from "../dom.js";
import { Figure } from "../figure.js";
import { OptionLists, codeOf, optionsOf, readSettings, specOf } from "../settings.js";
import { Controls } from "./controls.js";
import { Findings } from "./findings.js";
import { Player } from "./player.js";
import { heldBack, questionOf } from "./question.js";
import { Session } from "./session.js";

const REFINE_MS = 300;

export class Lab extends EventTarget {
  asking = false; // whether the answer is held back
  restored = null; // a promise, while the values that the reader left are being put back

  constructor({ about, first, ask, plotly, folded = false }) {
    super();
    this.about = about;
    this.words = about.words;
    this.session = new Session(first, ask);
    this.player = new Player(this.session);
    this.controls = new Controls(this);
    this.findings = new Findings(this);
    this.figure = new Figure({ name: about.id, words: this.words, plotly, sliders: this.controls });
    this.notice = h("p.rc-notice", { role: "alert" });
    this.tools = this.makeTools();
    const { controls, findings } = this;
    findings.steps.open = !folded;
    this.options = new OptionLists(about, (name, value) => this.choose({ options: { [name]: value } }));
    controls.more.hidden = false;
    controls.more.append(this.options.el);
    this.el = h("section.rc-lab", { "data-lab": about.id, lang: about.lang, "aria-label": about.title },
      h(".rc-bar", {}, h("strong.rc-title", {}, about.title), this.tools), this.notice, controls.more,
      h(".rc-stage", {}, controls.main, findings.verdict, this.figure.el, findings.notes, findings.steps));
    this.session.addEventListener("view", () => this.show());
    findings.verdict.dataset.working = this.words.working;
    this.session.addEventListener("slow", () => (findings.verdict.ariaBusy = this.figure.el.ariaBusy = "true"));
    this.session.addEventListener("answered", () => (findings.verdict.ariaBusy = this.figure.el.ariaBusy = null));
    this.session.addEventListener("change", ({ detail: [kind] }) => {
      if (["set", "reset", "state", "challenge"].includes(kind)) this.presets.value = "";
    });
    this.show();
  }

  button(name, onclick, title = this.words[name]) {
    return h("button", { type: "button", "data-tool": name, onclick }, title);
  }

  makeTools() {
    const { about, session, words } = this;
    const list = (name, options, chosen = (value) => this.choose({ [name]: value })) => {
      const onchange = ({ target }) => target.value && chosen(target.value);
      const items = options.map(([id, title]) => h("option", { value: id }, title));
      return h("select", { "data-tool": name, "aria-label": words[name], title: words[name], onchange }, items);
    };
    this.presets = list("preset", [["", words.preset], ...about.presets.entries()], (n) => session.change("preset", Number(n)));
    this.presets.hidden = !about.presets.length;
    this.code = list("code", about.codes);
    this.units = list("units", about.units);
    this.pin = this.button("pin", () => session.setPinned(!session.pin));
    this.pin.title = words.pinHint;
    const actions = about.actions.map((title, n) => this.button("action", () => session.change("action", n), title));
    const reset = this.button("reset", () => this.reset());
    this.compare = this.button("compare", () => {
      session.compare = !session.compare;
      session.change("refresh");
    });
    this.compare.hidden = !about.compares;
    return h(".rc-tools", {}, actions, this.presets, this.code, this.compare, this.units, this.pin, reset);
  }

  reset() {
    this.session.pin = null;
    return this.session.change("reset");
  }

  // The reader's own choice of a `code`, of `units` or of one of the `options`.
  choose(choice) {
    const { about, session } = this;
    const options = choice.code ? readSettings().options : { ...optionsOf(about, this.options.spec), ...choice.options };
    if (choice.units) session.change("units", choice.units);
    else session.change("code", specOf(about, this.code.value, options));
    this.choosing = true;
    this.dispatchEvent(new CustomEvent("chosen", { detail: choice }));
    this.choosing = false;
  }

  show() {
    const { view, pin, queue } = this.session;
    this.controls.show(this.asking ? view.controls.map((spec) => heldBack(spec, view.answers)) : view.controls);
    // A sentence in place of the figure keeps the figure's room, so that the page does not jump under the slider.
    if (view.error && view.panels.length !== this.figure.views.length) {
      this.figure.el.style.minHeight = `${this.figure.el.offsetHeight}px`;
    } else if (!view.error) this.figure.el.style.minHeight = "";
    this.figure.el.dataset.empty = view.error ? this.words.noFigure : "";
    this.figure.show(this.asking ? view.panels.map((panel) => questionOf(panel, view.answers)) : view.panels);
    this.findings.show(view, this.player.playing);
    if (!queue.length) [this.code.value, this.units.value] = [codeOf(view.state.code), view.state.units];
    if (!queue.length) this.options.show(view.state.code);
    this.compare.ariaPressed = this.session.compare;
    this.pin.ariaPressed = Boolean(pin);
    this.tell(view.notice);
    this.refineAtRest();
    this.dispatchEvent(new Event("shown"));
  }

  refineAtRest() {
    const { session, player } = this;
    clearTimeout(this.refining);
    if (!session.view.panels.some((panel) => panel.rough)) return;
    this.refining = setTimeout(() => (player.playing || session.busy ? this.refineAtRest() : session.change("refresh")), REFINE_MS);
  }

  // A prediction's case, with the one before it pinned, in place of all that was set. Resolves with whether it worked.
  async showCase(link) {
    await this.restored;
    const { state, pin, notice } = await this.session.ask({ type: "case", link });
    if (!state) {
      this.tell(notice);
      return false;
    }
    await this.session.settled;
    this.dispatchEvent(new Event("case"));
    this.session.pin = pin;
    await this.session.change("state", state);
    return true;
  }

  tell(notice) {
    this.notice.textContent = notice ?? "";
  }

  close() {
    clearTimeout(this.refining);
    this.player.stop();
    this.figure.close();
    this.findings.close();
  }
}
