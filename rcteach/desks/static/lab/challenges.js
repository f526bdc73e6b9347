// A lab's challenges: their list under the drawing, the one in hand, and the record of those that have been met.

import { h, setHtml } from "../dom.js";
import { readRecord, writeRecord } from "./memory.js";

const MET_KEY = "rcteach:challenges:1"; // in localStorage: { version: 1, met: ["lab/challenge", …] }
const REST_MS = 600; // a slider that only passes through the answer has not found it

function storedAsMet() {
  try {
    const { met } = JSON.parse(localStorage.getItem(MET_KEY));
    return Array.isArray(met) ? met : [];
  } catch {
    return [];
  }
}

function storeAsMet(key) {
  try {
    localStorage.setItem(MET_KEY, JSON.stringify({ version: 1, met: [...new Set([...storedAsMet(), key])] }));
  } catch {
    // Storage may be full or switched off. The tick then lasts as long as the page.
  }
}

class Challenges {
  rows = new Map();
  lifted = [];
  inHand = null;
  reached = null;

  constructor(lab) {
    const { words } = (this.lab = lab);
    this.met = new Set(storedAsMet());
    this.count = h("span");
    this.list = h("ul");
    this.el = h("details.rc-challenges", { open: innerWidth > 760 }, h("summary", {}, words.challenges, " ", this.count), this.list);
    this.goal = h("p");
    this.status = h("p", { role: "status" });
    const leave = lab.button("leave-challenge", () => {
      this.take(null);
      this.el.firstChild.focus({ preventScroll: true });
    }, "×");
    leave.ariaLabel = leave.title = words.leaveChallenge;
    this.bar = h(".rc-challenge", { role: "group", "aria-label": words.challenges }, h("div", {}, this.goal, this.status), leave);
    lab.figure.el.after(this.bar);
    lab.findings.steps.before(this.el);
    this.take(readRecord(lab, "challenge")?.id ?? null);
  }

  get offered() {
    return this.lab.session.view.challenges;
  }

  keyOf(id) {
    return `${this.lab.about.id}/${id}`;
  }

  take(id) {
    this.inHand = id;
    writeRecord(this.lab, "challenge", id && { id });
    this.show();
  }

  async start(id) {
    const { lab } = this;
    lab.session.pin = null;
    await lab.session.change("challenge", id);
    this.take(id);
    const { free } = this.offered.find((each) => each.id === id) ?? { free: [] };
    const first = free.map((name) => lab.controls.named(name)).find((control) => !control.spec.hidden);
    lab.el.querySelector(".rc-stage").scrollIntoView();
    (first?.slider ?? first?.select)?.focus({ preventScroll: true });
  }

  // The inputs that may move are marked, and those that were folded away come out beside the main ones.
  mark(free) {
    const { controls } = this.lab;
    if (free.join() === this.marked) return;
    this.marked = free.join();
    for (const [place, el] of this.lifted.splice(0)) place.replaceWith(el);
    for (const control of controls.all) {
      control.el.classList.toggle("rc-free", free.includes(control.name));
      control.lifted = !control.spec.main && free.includes(control.name);
      if (!control.lifted) continue;
      const place = document.createComment("");
      control.el.replaceWith(place);
      controls.main.append(control.el);
      this.lifted.push([place, control.el]);
    }
  }

  row(id) {
    if (!this.rows.has(id)) {
      const [goal, done] = [h("span"), h("b", {}, ` ✓ ${this.lab.words.met}`)];
      const button = this.lab.button("challenge", () => this.start(id));
      const el = this.list.appendChild(h("li", { "data-challenge": id }, h("p", {}, goal, done), button));
      this.rows.set(id, { el, goal, done, button });
    }
    return this.rows.get(id);
  }

  // While the verdict is held back, nothing here follows the answer.
  get meeting() {
    const { asking, player } = this.lab;
    return asking || player.playing ? [] : this.offered.filter(({ met }) => met).map(({ id }) => id);
  }

  notice() {
    const met = this.meeting;
    const fresh = met.filter((id) => !this.met.has(this.keyOf(id)));
    for (const key of fresh.map((id) => this.keyOf(id))) {
      this.met.add(key);
      storeAsMet(key);
    }
    const id = met.includes(this.inHand) ? this.inHand : fresh[0];
    if (!id) return;
    this.reached = id;
    this.take(id);
  }

  follow() {
    clearTimeout(this.resting);
    if (this.meeting.length) this.resting = setTimeout(() => this.notice(), REST_MS);
    this.show();
  }

  show() {
    const { offered, lab: { words } } = this;
    const isMet = ({ id }) => this.met.has(this.keyOf(id));
    if (!this.meeting.includes(this.reached)) this.reached = null;
    this.el.hidden = !offered.length;
    this.count.textContent = `${offered.filter(isMet).length}/${offered.length}`;
    for (const challenge of offered) {
      const { goal, done, button } = this.row(challenge.id);
      setHtml(goal, challenge.goal);
      done.hidden = !isMet(challenge);
      button.textContent = challenge.id === this.inHand ? words.restart : words.start;
    }
    for (const [id, { el }] of this.rows) el.hidden = !offered.some((each) => each.id === id);
    const current = offered.find(({ id }) => id === this.inHand);
    this.bar.hidden = !current;
    this.mark(current?.free ?? []);
    if (!current) return;
    const reached = this.reached === current.id;
    this.bar.dataset.met = reached;
    setHtml(this.goal, current.goal);
    setHtml(this.status, reached ? `✓ ${words.challengeMet}` : current.rule);
  }
}

// Call it once the lab is as the reader left it.
export function offerChallenges(lab, signal) {
  if (!lab.about.challenges.length) return;
  const challenges = new Challenges(lab);
  const follow = () => challenges.follow();
  lab.addEventListener("shown", follow, { signal });
  lab.player.addEventListener("state", follow, { signal });
  lab.session.addEventListener("change", ({ detail: [kind] }) => {
    clearTimeout(challenges.resting);
    if (["reset", "preset", "state", "link"].includes(kind)) challenges.take(null);
  }, { signal });
  signal?.addEventListener("abort", () => clearTimeout(challenges.resting));
  follow();
}
