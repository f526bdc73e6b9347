// A lesson's predictions: the reader commits to an option, one press sets the lab to the case, and then comes the reason.

// In localStorage: { version: 1, answers: { "lab/name": { choice: "B", tried: true } } }
const ANSWERS_KEY = "rcteach:predictions:1";

function storedAnswers() {
  try {
    return { ...JSON.parse(localStorage.getItem(ANSWERS_KEY)).answers };
  } catch {
    return {};
  }
}

function storeAnswer(key, answer) {
  try {
    localStorage.setItem(ANSWERS_KEY, JSON.stringify({ version: 1, answers: { ...storedAnswers(), [key]: answer } }));
  } catch {
    // Storage may be full or switched off. The choice then lasts as long as the page.
  }
}

function part(tag, properties, ...children) {
  const el = Object.assign(document.createElement(tag), properties);
  el.append(...children);
  return el;
}

const pressable = (className, text, onclick) => part("button", { type: "button", className, onclick }, text);
const comesAfter = (el, other) => Boolean(el.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);

let cardCount = 0;
let latestPress = null;

class PredictionCard {
  constructor(el) {
    this.el = el;
    el.card = this;
    this.about = JSON.parse(el.dataset.predict);
    const { words, key } = this.about;
    const name = `book-predict-${++cardCount}`;
    el.querySelector(".book-question").id = name;
    this.options = [...el.querySelectorAll(".book-options > ul > li")].map((item, index) => {
      const radio = part("input", { type: "radio", name, value: String.fromCharCode(65 + index) });
      const tag = part("small", {});
      return { radio, tag, label: part("label", {}, radio, part("span", {}, ...item.childNodes, " ", tag)) };
    });
    const group = el.querySelector(".book-options");
    group.replaceChildren(...this.options.map(({ label }) => label));
    group.setAttribute("role", "radiogroup");
    group.setAttribute("aria-labelledby", name);
    this.status = part("p", { className: "book-outcome", tabIndex: -1 });
    this.status.setAttribute("role", "status");
    this.commit = pressable("book-commit", words.commit, () => this.commitChoice());
    this.press = pressable("book-try", words.press, () => this.tryCase());
    this.again = pressable("book-again", words.again, () => this.forget());
    this.reason = el.querySelector(".book-reason");
    this.reason.querySelector(".book-letter").remove();
    const actions = part("div", { className: "book-actions" }, this.commit, this.press, this.again);
    this.reason.parentElement.replaceWith(this.status, this.reason, actions);
    group.addEventListener("change", () => (this.status.textContent = ""));
    group.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !event.target.matches("input")) return;
      event.preventDefault(); // or the same press would go on to the button that takes the focus
      this.commitChoice();
    });
    const saved = storedAnswers()[key];
    this.answer = this.options.some(({ radio }) => radio.value === saved?.choice) ? saved : undefined;
    this.show();
  }

  keep(answer) {
    this.answer = answer;
    storeAnswer(this.about.key, answer);
    this.show();
  }

  commitChoice() {
    const choice = this.options.find(({ radio }) => radio.checked)?.radio.value;
    if (!choice) {
      this.status.textContent = this.about.words.choose;
      return;
    }
    this.keep({ choice, tried: false });
    this.press.focus();
  }

  forget() {
    this.note?.remove();
    if (latestPress?.card === this) latestPress = null;
    this.keep(undefined);
    this.options[0].radio.focus();
  }

  show() {
    const { words, right } = this.about;
    const { choice, tried } = this.answer ?? {};
    let stage = choice ? "committed" : "open";
    if (tried) stage = choice === right ? "right" : "wrong";
    this.el.dataset.stage = stage;
    for (const { radio, tag, label } of this.options) {
      const [chosen, correct] = [radio.value === choice, Boolean(tried) && radio.value === right];
      Object.assign(radio, { checked: chosen, disabled: Boolean(choice) });
      label.dataset.mark = correct ? "right" : tried && chosen ? "wrong" : "";
      tag.textContent = correct ? `✓ ${words.correct}` : tried && chosen ? `✗ ${words.yours}` : "";
    }
    this.status.textContent = choice ? words[stage].replace("‹letter›", choice).replace("‹right›", right) : "";
    this.commit.hidden = Boolean(choice);
    this.press.hidden = !choice;
    this.again.hidden = this.reason.hidden = !tried;
  }

  // The first such lab below the question, or else the last above it.
  findLab() {
    const page = this.el.closest("[data-route]") ?? document;
    const labs = [...page.querySelectorAll(".rc-lab")].filter((el) => el.lab && el.dataset.lab === this.about.lab);
    return labs.find((el) => comesAfter(this.el, el)) ?? labs.at(-1);
  }

  // Resolves with the lab once it is on the page, or with nothing if another prediction is tried meanwhile.
  async awaitLab(press) {
    const slots = [...document.querySelectorAll(".book-waiting, .book-filling")];
    const slot = slots.find((el) => comesAfter(this.el, el))?.closest(".book-output");
    if (!this.findLab() && slot) {
      slot.before(this.note);
      this.note.scrollIntoView();
    }
    const wanted = () => latestPress === press && this.el.isConnected;
    while (wanted() && !this.findLab()) await new Promise((done) => setTimeout(done, 100));
    return wanted() ? this.findLab() : undefined;
  }

  makeNote() {
    const { words } = this.about;
    const chosen = this.options.find(({ radio }) => radio.checked).label.lastChild.cloneNode(true);
    chosen.lastChild.remove();
    const said = part("span", {}, words.waiting);
    const why = pressable("book-why", words.why, () => {
      this.el.scrollIntoView();
      this.status.focus();
    });
    const text = part("p", {}, `${words.predicted} `, chosen, said);
    return [part("div", { className: "book-predicted", tabIndex: -1 }, text, why), said];
  }

  async tryCase() {
    latestPress?.card.note.remove();
    const press = (latestPress = { card: this, held: true });
    for (const type of ["wheel", "pointerdown", "keydown"]) addEventListener(type, () => (press.held = false), { once: true });
    this.keep({ choice: this.answer.choice, tried: true });
    const [note, said] = this.makeNote();
    this.note = note;
    const el = await this.awaitLab(press);
    if (!el) return;
    el.querySelector(".rc-stage").before(note);
    const arrive = () => {
      if (!press.held || latestPress !== press) return;
      note.scrollIntoView();
      note.focus({ preventScroll: true });
    };
    arrive();
    const set = await el.lab.showCase(this.about.case).catch(() => false);
    said.textContent = set ? "" : this.about.words.fixed;
    if (!set) return;
    arrive();
    el.lab.session.addEventListener("change", ({ detail: [kind] }) => {
      if (["reset", "preset", "challenge"].includes(kind)) note.remove();
    });
  }
}

function offerPredictions() {
  for (const el of document.querySelectorAll(".book-predict:not([data-stage])")) new PredictionCard(el);
}

offerPredictions();
addEventListener("rcteach:page", offerPredictions); // a host may turn the page in place
