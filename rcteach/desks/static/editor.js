// Drawing nodes and members on a panel, by mouse, touch or keyboard, as its `editor` declares (drawing/editor.py).

import { download, fill, h, svg } from "./dom.js";
import { Drawing } from "./drawing.js";

const NODE_REACH = 20; // pixels, as are the next three
const MEMBER_REACH = 10;
const LINE_UP = 7;
const LEAST_DRAG = 5;
const GRID_MM = 10;
const MOST_UNDOS = 200;
const MODEL_FILE = { format: "rcteach-model", version: 1 };
const LARGEST_MODEL_FILE = 20000;
const EDITOR_KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

function nearestOn([a, b], point) {
  const along = ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / (apart(a, b) ** 2 || 1);
  return a.map((from, axis) => from + Math.max(0, Math.min(along, 1)) * (b[axis] - from));
}

function nearestWithin(reach, items, distance) {
  return items.map((item) => [distance(item), item]).filter(([far]) => far < reach).sort((a, b) => a[0] - b[0])[0]?.[1];
}

export class Editor {
  past = [];
  future = [];
  chosen = null; // a node's name, or a member as "A B"
  own = false; // whether the reader drew what is on show

  // `holder` keeps the text: it has set(input, text) and awaits(input), and may have saved() and open(case).
  constructor(holder, words) {
    this.holder = holder;
    this.words = words;
    this.lines = svg("svg");
    this.nodes = h("div");
    this.members = h("div");
    this.el = h(".rc-editor", { onclick: (event) => this.clicked(event), onkeydown: (event) => this.pressed(event) },
      this.lines, this.nodes, this.members);
    this.file = h("input", { type: "file", accept: ".json,application/json", hidden: true, onchange: () => this.open() });
    const actions = {
      undo: () => this.travel(this.past, this.future),
      redo: () => this.travel(this.future, this.past),
      remove: () => this.remove(this.chosen),
      clear: () => this.commit(Drawing.read(this.spec.fixed, ""), null),
      add: () => this.addByKey(),
      ...(holder.saved && { save: () => this.save(), open: () => this.file.click() }),
    };
    this.buttons = Object.fromEntries(Object.entries(actions).map(([name, onclick]) =>
      [name, h("button", { type: "button", "data-edit": name, onclick }, words[name])]));
    this.hint = h("p", { role: "status" });
    this.tools = h(".rc-edit-tools", { onkeydown: (event) => this.pressed(event) },
      h("div", {}, Object.values(this.buttons), this.file), this.hint);
  }

  // Returns the boxes that the nodes cover.
  show(spec, frame) {
    const [before, moved] = [this.drawing, spec.subject !== this.spec?.subject];
    [this.spec, this.frame] = [spec, frame];
    const waiting = before && !moved && (this.drag?.moved || this.holder.awaits(spec.input));
    this.drawing = Drawing.read(spec.fixed, waiting ? before.text : (this.holder.text?.() ?? spec.text));
    if (moved) Object.assign(this, { past: [], future: [], chosen: null, own: false });
    else if (this.drawing.text !== before.text) {
      if (this.own) this.past.push(before.text);
      Object.assign(this, { future: [], chosen: null, own: false });
    }
    this.paint();
    return this.drawing.names.map((name) => this.pixel(this.drawing.at(name))).map(([x, y]) => ({ x: x - 8, y: y - 9, w: 16, h: 18 }));
  }

  pixel([x, y]) {
    return [this.frame.x(x), this.frame.y(y)];
  }

  get mmPerPixel() {
    return 1 / (this.frame.x(1) - this.frame.x(0));
  }

  pointOf({ clientX, clientY }) {
    const { left, top } = this.el.getBoundingClientRect();
    const [x, y] = this.pixel([0, 0]);
    return [(clientX - left - x) * this.mmPerPixel, (top + y - clientY) * this.mmPerPixel];
  }

  within(point) {
    const { box } = this.spec;
    return point.map((value, axis) => Math.max(box[axis] + GRID_MM, Math.min(value, box[axis + 2] - GRID_MM)));
  }

  // In line with another node, if one is near, and otherwise on the grid.
  snapped(point, moving) {
    const others = this.drawing.names.filter((name) => name !== moving).map((name) => this.drawing.at(name));
    return this.within(point.map((value, axis) =>
      nearestWithin(LINE_UP * this.mmPerPixel, others.map((at) => at[axis]), (other) => Math.abs(other - value))
        ?? Math.round(value / GRID_MM) * GRID_MM));
  }

  nodeNear(point) {
    return nearestWithin(NODE_REACH * this.mmPerPixel, this.drawing.names, (name) => apart(this.drawing.at(name), point));
  }

  get chosenNode() {
    return this.drawing.names.includes(this.chosen) ? this.chosen : null;
  }

  paint(notice) {
    const { drawing, chosen, words, buttons } = this;
    const pairs = [...drawing.members].sort();
    const place = (button, part, title, [x, y]) => {
      button.dataset.part = part;
      button.ariaLabel = `${title} ${part.replace(" ", "")}`;
      button.ariaPressed = part === chosen;
      button.style.transform = `translate(${x}px, ${y}px)`;
    };
    fill(this.nodes, drawing.names, () => this.makeNode(), (button, name) => {
      place(button, name, words.node, this.pixel(drawing.at(name)));
      button.classList.toggle("rc-fixed", drawing.fixed.has(name));
      if (button.textContent !== name) button.firstChild.textContent = name;
    });
    fill(this.members, pairs, () => h("button.rc-member", { type: "button" }), (button, pair) => {
      const [a, b] = drawing.ends(pair);
      place(button, pair, words.member, this.pixel([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]));
    });
    // The panel draws the members once it has their forces. Until then, and where it never will, they are drawn here.
    const unsolved = drawing.text !== Drawing.read(this.spec.fixed, this.spec.text).text;
    fill(this.lines, pairs.filter((pair) => unsolved || pair === chosen), () => svg("path"), (path, pair) => {
      path.setAttribute("d", `M${drawing.ends(pair).map((end) => this.pixel(end)).join(" ")}`);
      path.classList.toggle("rc-chosen", pair === chosen);
    });
    // Not `disabled`, which would drop the keyboard's focus.
    const idle = { undo: !this.past.length, redo: !this.future.length, remove: !chosen, clear: drawing.text === "-" };
    for (const [name, off] of Object.entries(idle)) buttons[name].ariaDisabled = off;
    const hint = notice ?? words[this.chosenNode ? "joining" : chosen ? "chosen" : "idle"];
    if (this.hint.textContent !== hint) this.hint.textContent = hint;
    this.hint.classList.toggle("rc-refused", Boolean(notice));
  }

  makeNode() {
    const button = h("button.rc-node", { type: "button" }, h("span"));
    button.onpointerdown = (event) => {
      const from = this.pointOf(event);
      const name = this.nodeNear(from) ?? button.dataset.part;
      this.drag = { name, from, at: this.drawing.at(name), text: this.drawing.text, moved: false };
      button.setPointerCapture(event.pointerId);
    };
    button.onpointermove = (event) => {
      const { drag } = this;
      if (!drag) return;
      const point = this.pointOf(event);
      drag.moved ||= apart(point, drag.from) > LEAST_DRAG * this.mmPerPixel;
      if (!drag.moved) return;
      const to = this.snapped(drag.at.map((value, axis) => value + point[axis] - drag.from[axis]), drag.name);
      this.send(this.drawing.placing(drag.name, to));
    };
    button.onpointerup = () => this.drag && !this.drag.moved && this.tapNode(this.drag.name);
    button.onlostpointercapture = () => {
      if (this.drag?.moved && this.drag.text !== this.drawing.text) this.remember(this.drag.text);
      this.drag = null;
      this.paint(this.hint.matches(".rc-refused") ? this.hint.textContent : undefined);
    };
    return button;
  }

  send(drawing) {
    const changed = drawing.text !== this.drawing.text;
    this.drawing = drawing;
    if (changed) {
      this.own = true;
      this.holder.set(this.spec.input, drawing.text);
    }
    this.paint();
  }

  remember(text) {
    this.past = [...this.past, text].slice(-MOST_UNDOS);
    this.future = [];
  }

  commit(drawing, chosen) {
    const { nodes, members } = this.spec.most;
    if (drawing.names.length > nodes || drawing.members.size > members) return this.paint(this.words.full);
    if (drawing.text !== this.drawing.text) this.remember(this.drawing.text);
    this.chosen = chosen;
    this.send(drawing);
  }

  travel(from, to) {
    if (!from.length) return;
    to.push(this.drawing.text);
    this.chosen = null;
    this.send(Drawing.read(this.spec.fixed, from.pop()));
  }

  remove(part) {
    if (!part) return;
    const focused = this.el.contains(document.activeElement);
    this.commit(this.drawing.without(part), null);
    if (focused && !this.el.contains(document.activeElement)) this.nodes.firstChild.focus({ preventScroll: true });
  }

  tapNode(name) {
    const from = this.chosenNode;
    this.commit(from && from !== name ? this.drawing.joining(from, name) : this.drawing, from === name ? null : name);
  }

  // A new node is joined to the chosen one, and splits the member that it is put on.
  add(point, onMember) {
    const [name, from] = [this.drawing.nextName, this.chosenNode];
    let drawing = this.drawing.placing(name, point);
    if (onMember) drawing = drawing.splitting(onMember, name);
    this.commit(from ? drawing.joining(from, name) : drawing, name);
  }

  addByKey() {
    const { box } = this.spec;
    const member = this.drawing.members.has(this.chosen) ? this.chosen : null;
    const [a, b] = member ? this.drawing.ends(member) : [box.slice(0, 2), box.slice(2)];
    const point = a.map((value, axis) => Math.round((value + b[axis]) / 2));
    while (!member && this.nodeNear(point)) point[0] += 2 * GRID_MM * Math.ceil(this.mmPerPixel);
    this.add(this.within(point), member);
    this.nodes.querySelector('[aria-pressed="true"]')?.focus({ preventScroll: true });
  }

  clicked(event) {
    const { part } = event.target.closest("button")?.dataset ?? {};
    if (part?.includes(" ")) return this.commit(this.drawing, part === this.chosen ? null : part);
    // A pointer's tap on a node was taken when it lifted. This one is the keyboard's.
    if (part) return event.detail === 0 && !event.pointerType && this.tapNode(part);
    const [point, { drawing, spec: { box } }] = [this.pointOf(event), this];
    const member = nearestWithin(MEMBER_REACH * this.mmPerPixel, [...drawing.members],
      (pair) => apart(nearestOn(drawing.ends(pair), point), point));
    if (member && !this.chosenNode) return this.commit(drawing, member === this.chosen ? null : member);
    if (member) return this.add(nearestOn(drawing.ends(member), this.snapped(point)), member);
    const inside = point.every((value, axis) => value > box[axis] && value < box[axis + 2]);
    if (inside) this.add(this.snapped(point));
    else this.commit(drawing, null);
  }

  pressed(event) {
    const { part } = event.target.dataset;
    const way = EDITOR_KEYS[event.key];
    if ((event.ctrlKey || event.metaKey) && ["KeyZ", "KeyY"].includes(event.code)) {
      this.buttons[event.shiftKey || event.code === "KeyY" ? "redo" : "undo"].click();
    } else if (way && this.drawing.names.includes(part)) {
      const step = GRID_MM * (event.shiftKey ? 10 : 1);
      const to = this.drawing.at(part).map((value, axis) => value + step * way[axis]);
      this.commit(this.drawing.placing(part, this.within(to)), this.chosen);
    } else if (["Delete", "Backspace"].includes(event.key)) this.remove(this.chosen ?? part);
    else if (event.key === "Escape" && this.chosen) this.commit(this.drawing, null);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  async save() {
    const saved = await this.holder.saved();
    const file = { ...MODEL_FILE, ...saved, inputs: { ...saved.inputs, [this.spec.input]: this.drawing.text } };
    download(`${saved.lab}-${this.spec.subject}.json`, `${JSON.stringify(file, null, 1)}\n`, "application/json");
  }

  async open() {
    const [chosen] = this.file.files;
    let file;
    try {
      file = chosen.size <= LARGEST_MODEL_FILE && JSON.parse(await chosen.text());
    } catch {
      file = null;
    }
    this.file.value = "";
    if (file?.format !== MODEL_FILE.format || !(file.version >= 1)) return this.paint(this.words.unreadable);
    if (file.version > MODEL_FILE.version) return this.paint(this.words.newer);
    if (!this.holder.open(file)) this.paint(this.words.unreadable);
  }
}

// A lab as the holder of its drawing. A file has the inputs that were set, with bare numbers in its `units`.
export function heldByLab(id, controls) {
  const { session } = controls;
  const typed = (name, value) => (typeof value === "number" ? +(value / controls.named(name).spec.size).toPrecision(11) : value);
  return {
    set: (input, text) => controls.set(input, text),
    awaits: (input) => session.awaits(input),
    locked: (input) => controls.named(input).box.readOnly,
    async saved() {
      await session.settled;
      const { code, units, values } = session.view.state;
      return { lab: id, code, units, inputs: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, typed(name, value)])) };
    },
    open({ lab, code, units, inputs }) {
      if (lab !== id || Object(inputs) !== inputs) return false;
      const values = Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, String(value)]));
      return session.change("state", { code, units, values });
    },
  };
}
