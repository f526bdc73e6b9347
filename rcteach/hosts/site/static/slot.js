// One widget on a page. It runs the script that Jupyter runs, and is answered from its frames until Python is there.

import { h } from "../../../desks/static/dom.js";
import { Frames } from "../../../desks/static/export/frames.js";
import { expanded } from "./download.js";

const stylesheets = new Map();

function styled(href) {
  const load = (done) => document.head.append(h("link", { rel: "stylesheet", href, onload: done, onerror: done }));
  if (!stylesheets.has(href)) stylesheets.set(href, new Promise(load));
  return stylesheets.get(href);
}

// A browser remembers that a module failed, so a second try needs another address.
const widgetScript = (url) => import(url).catch(() => import(`${url}?try=${Date.now()}`));

export class Slot {
  listeners = [];
  waiting = 0;

  constructor(visit, { block, script, style, record }) {
    Object.assign(this, { visit, block, addresses: [script, style, record].map(visit.absolute) });
    this.el = document.querySelector(`.book-output[data-block="${block}"]`);
  }

  get lab() {
    return this.frames && this.el.querySelector(".rc-lab").lab;
  }

  async mount() {
    const [script, style, packed] = this.addresses;
    const [widget, , bytes] = await Promise.all([widgetScript(script), styled(style), expanded(packed)]);
    if (this.visit.left) return;
    const record = JSON.parse(new TextDecoder().decode(bytes));
    if (record.patches) this.frames = new Frames(record);
    const model = {
      get: (name) => record[name],
      on: (_event, listener) => this.listeners.push(listener),
      send: (request, _callbacks, files) => this.carry(request, files),
    };
    const el = h("div");
    this.el.querySelector(".book-still").replaceWith(el);
    this.close = widget.default.render({ model, el });
    this.mounted = true;
    this.follow();
  }

  // Call it when the visit has learnt whether Python has this desk.
  follow() {
    if (!this.mounted || this.held) return;
    const { opened, words } = this.visit;
    this.held = Boolean(opened) && !opened.includes(this.block);
    if (!this.held) this.frames?.keepToStops(this.lab, !opened);
    else if (this.frames) this.frames.hold(this.lab, words);
    else this.el.prepend(h("p.book-failed", { role: "alert" }, words.unavailable));
  }

  refusal(request, notice) {
    const patches = this.frames && request.type === "view" && [[{ ...this.lab.session.view, notice }]];
    return { notice, error: notice, patches };
  }

  async answer(request, files) {
    const { visit, block } = this;
    if (request.type === "labs") return { reply: { labs: visit.labs } };
    const framed = !visit.opened?.includes(block) && this.frames?.answer(request, this.held);
    if (framed) return { reply: framed };
    if (!visit.opened) {
      this.el.classList.toggle("site-waiting", ++this.waiting > 0);
      await visit.awaitOpening();
      this.el.classList.toggle("site-waiting", --this.waiting > 0);
    }
    if (visit.left) return {};
    if (!visit.opened.includes(block)) {
      return { reply: this.frames?.answer(request, true) ?? this.refusal(request, visit.words.unavailable) };
    }
    const answer = await visit.python.take({ block, request }, files);
    return answer.reply ? answer : { reply: this.refusal(request, answer.missing ? visit.words.missing : visit.words.unavailable) };
  }

  async carry(request, files = []) {
    const { reply, files: returned = [] } = await this.answer(request, files);
    if (!reply || this.visit.left) return;
    for (const listener of this.listeners) listener({ ...reply, id: request.id }, returned);
    setTimeout(() => dispatchEvent(new Event("rcteach:answered")));
  }
}
