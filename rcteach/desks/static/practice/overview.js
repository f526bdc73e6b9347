// Progress in every chapter, and its file.

import { download, h } from "../dom.js";
import { worded } from "./part.js";
import { MAX_PROGRESS_BYTES, isSolved, readProgress, writeProgress } from "./record.js";

export class Overview {
  // `changed(erased)` is called when the progress has been restored or erased.
  constructor(about, progress, changed) {
    Object.assign(this, { about, progress, changed });
    const { words } = about;
    const button = (name, onclick) => h("button", { type: "button", "data-act": name, onclick }, words[name]);
    const file = h("input", { type: "file", accept: ".json,application/json", hidden: true });
    file.addEventListener("change", async () => {
      if (file.files[0]) await this.restore(file.files[0]);
      file.value = "";
    });
    const heads = ["chapter", "questionsSolved", "variantsDone", "partsRight"].map((name) => h("th", { scope: "col" }, words[name]));
    this.rows = h("tbody");
    this.told = h("p.rc-told", { role: "status" });
    this.reminder = h(".rc-reminder", { hidden: true }, h("p.rc-fine", {}, words.reminder), button("saveCopy", () => this.save()));
    this.el = h("details.rc-overview", {}, h("summary", {}, words.progress),
      h("table", {}, h("thead", {}, h("tr", {}, heads)), this.rows), h("p.rc-fine", {}, words.where),
      h(".rc-buttons", {}, button("download", () => this.save()), button("restore", () => file.click()),
        button("erase", () => this.erase()), file), this.told);
  }

  show(all) {
    const rows = this.about.chapters.map(([number, title]) => {
      const own = all.filter(({ chapter }) => chapter === number);
      const done = own.map(({ work }) => work).filter((work) => work.done);
      const solved = new Set(own.filter(({ work }) => isSolved(work)).map(({ question }) => question));
      const [right, parts] = [(work) => work.right, (work) => work.parts.length].map((of) => done.reduce((n, w) => n + of(w), 0));
      const cells = done.length ? [solved.size, done.length, `${right} / ${parts}`] : ["–", "–", "–"];
      return h("tr", { "aria-current": number === this.about.chapter && "true" },
        h("th", { scope: "row" }, `${number}. ${title}`), cells.map((cell) => h("td", {}, String(cell))));
    });
    this.rows.replaceChildren(...rows);
    this.reminder.hidden = !this.progress.needsDownload(all);
  }

  tell(name, slots = {}) {
    this.told.textContent = worded(this.about.words[name], slots);
    this.told.dataset.good = name === "restored" || name === "erased";
  }

  save() {
    const text = writeProgress(this.progress.all().map(({ key, work }) => [key, work]));
    download("rcteach-progress.json", text, "application/json");
    this.progress.markDownloaded();
    this.reminder.hidden = true;
  }

  async restore(file) {
    const entries = file.size > MAX_PROGRESS_BYTES ? "damaged" : readProgress(await file.text().catch(() => ""));
    if (typeof entries === "string") return this.tell(entries);
    if (!this.progress.join(entries)) return this.tell("full");
    this.tell("restored", { n: entries.length });
    this.changed(false);
  }

  erase() {
    if (!confirm(this.about.words.sure)) return;
    this.progress.shelf.clear();
    this.tell("erased");
    this.changed(true);
  }
}
