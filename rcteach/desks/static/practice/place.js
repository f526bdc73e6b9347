// Where a student is in a chapter: the code and units chosen, the variant open in each question, and text half typed.

import { variantKey, variantOf } from "./record.js";
import { Shelf } from "./store.js";

export class Place {
  tab = new Shelf("sessionStorage");

  constructor(about, start, progress) {
    Object.assign(this, { about, progress });
    this.settingsKey = `settings/${start.code}/${start.units}`;
    const { code, units } = progress.shelf.get(this.settingsKey) ?? {};
    const known = (options, id) => options.some((option) => option[0] === id);
    this.settings = { code: this.offers(code) ? code : start.code, units: known(about.units, units) ? units : start.units };
    this.otherCode = typeof code === "string" && !this.offers(code);
  }

  offers(code) {
    return this.about.codes.some(([id]) => id === code);
  }

  // Those that can be dealt under the chosen code.
  get questions() {
    return this.about.questions.filter(({ codes }) => codes.includes(this.settings.code));
  }

  key(variant) {
    return variantKey(this.about.chapter, variant);
  }

  choose(changes) {
    this.otherCode = false;
    this.progress.shelf.set(this.settingsKey, Object.assign(this.settings, changes));
  }

  // This chapter's variants with work on them, the latest first.
  worked(all = this.progress.all()) {
    const offered = (entry) => this.questions.some(({ id, codes }) => id === entry.question && codes.includes(entry.code));
    return all.filter((entry) => entry.chapter === this.about.chapter && offered(entry));
  }

  get question() {
    const { about: { chapter }, questions } = this;
    const open = this.tab.get(`question/${chapter}`);
    return questions.find(({ id }) => id === open)?.id ?? this.worked()[0]?.question ?? questions[0].id;
  }

  visit(variant) {
    this.tab.set(`question/${this.about.chapter}`, variant.question);
    this.tab.set(`open/${this.about.chapter}/${variant.question}`, this.key(variant));
  }

  draft(variant) {
    return this.tab.get(`draft/${this.key(variant)}`);
  }

  keepDraft(variant, draft) {
    this.tab.set(`draft/${this.key(variant)}`, draft);
  }

  // A variant that has been begun stays as it was dealt. Any other follows the switches.
  variant(question) {
    if (!this.questions.some(({ id }) => id === question)) return this.variant(this.questions[0].id);
    const open = variantOf(this.tab.get(`open/${this.about.chapter}/${question}`));
    const { number, code, units } = open ?? this.worked().find((entry) => entry.question === question) ?? { number: 1 };
    const was = { question, number, code, units };
    return this.offers(code) && (this.progress.work(this.key(was)) || this.draft(was)) ? was : this.numbered(question, number);
  }

  numbered(question, number) {
    return { question, number, ...this.settings };
  }

  // A short number that has not been used.
  fresh({ question, number: present }) {
    const used = new Set([present, ...this.worked().filter((entry) => entry.question === question).map(({ number }) => number)]);
    let number = present;
    while (used.has(number)) number = 1 + Math.floor(Math.random() * Math.max(999, 3 * used.size));
    return this.numbered(question, number);
  }
}
