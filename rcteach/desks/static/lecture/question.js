// A prediction's slide: the choices, the code for the phones and the count; then the bars, beside those of the round before.

import { h } from "../dom.js";
import { total } from "./poll.js";

const COUNT_MS = 1000;

export function copyOf(el) {
  const copy = el.cloneNode(true);
  for (const each of [copy, ...copy.querySelectorAll("[id]:not(svg *)")]) each.removeAttribute("id");
  copy.hidden = false;
  return copy;
}

// A formula is there twice, as MathML and as TeX or its typeset form.
function plainText(el) {
  const copy = el.cloneNode(true);
  for (const formula of copy.querySelectorAll(".book-math")) formula.replaceWith(formula.querySelector("math")?.textContent ?? formula.textContent);
  return copy.textContent.replace(/\s+/g, " ").trim();
}

export class Question {
  el = h(".book-slide-question");
  side = h(".book-slide-vote");
  list = h(".book-slide-options");

  // `changed` is called when it has drawn itself again.
  constructor({ card, poll, words, changed }) {
    Object.assign(this, { card, poll, words, changed });
    this.asked = card.el.querySelector(".book-question");
    this.choices = card.options.map(({ radio, label }) => {
      const copy = copyOf(label.lastChild);
      copy.lastChild.remove();
      return [radio.value, copy];
    });
    this.el.append(h("div", {}, copyOf(this.asked), this.list), this.side);
    this.round = poll.roundsOf(card.about.key).findLast(total);
    if (this.round) this.show();
    else this.ask();
  }

  async ask() {
    const { card: { about }, poll } = this;
    const options = this.choices.map(([letter, el]) => [letter, plainText(el).replace(/^[A-Z]\. /, ""), letter === about.right]);
    const round = (this.round = poll.begin(about.key, plainText(this.asked), options));
    Object.assign(this, { open: true, phones: null });
    this.show();
    const phones = await poll.send({ ask: [document.body.dataset.route, about.key] });
    if (!this.open || round !== this.round) return;
    this.phones = phones ?? false;
    this.show();
    while (phones && this.open && round === this.round) {
      await new Promise((done) => setTimeout(done, COUNT_MS));
      const reply = this.open && round === this.round && (await poll.send({}));
      if (reply && reply.room === phones.room) poll.count(round, reply.counts);
      if (this.open) this.tally.textContent = reply ? this.words.voted.replace("‹n›", total(this.round)) : this.words.unreached;
    }
  }

  async close() {
    if (!this.open) return;
    this.open = false;
    const { round, phones } = this;
    const reply = phones === false ? null : await this.poll.send({ close: true });
    if (reply && reply.room === phones?.room) this.poll.count(round, reply.counts);
    this.show();
  }

  // The clicker's next press. Returns whether it was used here.
  async next() {
    const wasOpen = this.open;
    await this.close();
    return Boolean(wasOpen && total(this.round));
  }

  hands(index) {
    const oninput = ({ target }) => {
      this.round.options[index][3] = Math.min(Math.max(Math.round(target.value) || 0, 0), 9999);
      this.poll.keep();
    };
    return h("input", { type: "number", min: 0, max: 9999, "aria-label": `${this.words.hands} ${this.choices[index][0]}`, oninput });
  }

  show() {
    const { words, open, phones, poll } = this;
    const rounds = open ? [] : poll.roundsOf(this.card.about.key).filter(total).slice(-2);
    const bar = (round, index) => {
      const [count, all] = [round.options[index][3], total(round)];
      return h(".book-bar", { "data-earlier": round !== rounds.at(-1), style: `--share:${count / all}` }, `${count} (${Math.round((100 * count) / all)} %)`);
    };
    this.list.replaceChildren(...this.choices.map(([, el], index) =>
      h("div", {}, h("div", {}, el, open && phones === false && this.hands(index)), rounds.map((round) => bar(round, index)))));
    const button = (name, onclick) => h("button", { type: "button", "data-act": name, onclick }, words[name]);
    this.tally = h("p.book-tally", { role: "status" }, phones && open ? words.voted.replace("‹n›", 0) : "");
    const local = phones && /^(localhost|127\.0\.0\.1|\[::1\])$/.test(new URL(phones.url).hostname);
    this.side.replaceChildren(...(open
      ? [
        phones && h("img", { src: phones.qr, alt: words.qr, width: 400, height: 400 }), phones && h("small.book-address", {}, phones.url), local && h("small", {}, words.local),
        phones === false && h("p", {}, words.hands), phones === false && poll.served && h("small", {}, words.notLecturer),
        this.tally, button("bars", () => this.close()),
      ]
      : [rounds.length > 1 && h("small", {}, words.earlier), button("again", () => this.ask()), button("save", () => poll.save(words.headings.split("|")))]
    ).filter(Boolean));
    this.changed();
  }
}
