// Where a student is in a chapter: the code and units chosen, the variant open in each question, and text half typed.

import { chooseSettings, codeOf, optionsOf, readSettings, specOf } from "../settings.js";
import { variantKey, variantOf } from "./record.js";
import { Shelf } from "./store.js";

export class Place {
  tab = new Shelf("sessionStorage");

  constructor(about, start, progress) {
    Object.assign(this, { about, progress });
    // The first release kept this choice for the exercises alone, and by the notebook's own code and units.
    this.settingsKey = `settings/${start.code}/${start.units}`;
    const [course, plain] = [readSettings(), start.code === "eit" && start.units === "kgf"];
    const { code, units } = { ...progress.shelf.get(this.settingsKey), ...(plain && course) };
    const known = (options, id) => options.some((option) => option[0] === id);
    const spec = this.offers(code) ? specOf(about, codeOf(code)) : plain ? specOf(about, start.code) : start.code;
    this.settings = { code: spec, units: known(about.units, units) ? units : start.units };
    this.otherCode = typeof code === "string" && !this.offers(code);
    this.follow(new URLSearchParams(location.search));
  }

  // A link opens its variant once: after that, a reload keeps the student's place.
  follow(query) {
    const { about } = this;
    if (!query.has("question") || this.tab.get("link") === String(query)) return;
    const asked = { question: query.get("question"), number: query.get("variant") ?? 1, ...this.settings };
    for (const name of ["code", "units"]) asked[name] = query.get(name) ?? asked[name];
    const variant = variantOf(this.key(asked));
    this.badLink = !variant || !about.questions.some(({ id, codes }) => id === variant.question && codes.includes(codeOf(variant.code)));
    if (this.badLink) return;
    Object.assign(this.settings, { code: variant.code, units: variant.units });
    this.tab.set("link", String(query));
    this.visit(variant);
  }

  link({ question, number, code, units }) {
    const { room, base } = window.rcteach ?? {};
    const address = new URL(base ? location.pathname.slice(new URL(base).pathname.length) : this.about.route, room ?? base ?? "http://localhost:8866/");
    return `${address}?${new URLSearchParams({ question, variant: number, code, units })}`;
  }

  offers(code) {
    return this.about.codes.some(([id]) => id === codeOf(code));
  }

  // Those that can be dealt under the chosen code.
  get questions() {
    return this.about.questions.filter(({ codes }) => codes.includes(codeOf(this.settings.code)));
  }

  key(variant) {
    return variantKey(this.about.chapter, variant);
  }

  choose({ code, units, options }) {
    const { about, settings } = this;
    this.otherCode = false;
    chooseSettings(code ? { code } : units ? { units } : { options });
    if (units) settings.units = units;
    else if (code) settings.code = specOf(about, code);
    else settings.code = specOf(about, codeOf(settings.code), { ...optionsOf(about, settings.code), ...options });
    this.progress.shelf.set(this.settingsKey, settings);
  }

  // This chapter's variants with work on them, the latest first.
  worked(all = this.progress.all()) {
    const offered = (entry) => this.questions.some(({ id, codes }) => id === entry.question && codes.includes(codeOf(entry.code)));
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
