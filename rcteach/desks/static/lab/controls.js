// The controls: a slider with a box to type in, a list, or a box alone.

import { h, setHtml, uniqueId } from "../dom.js";

const LOG_STOPS = 120;
const tidy = (value, digits = 10) => Number(value.toPrecision(digits));
const PLAY_ICON = '<svg viewBox="0 0 16 16" aria-hidden="true"><path d="M4 2 14 8 4 14Z"/></svg>';
const PAUSE_ICON = '<svg viewBox="0 0 16 16" aria-hidden="true"><path d="M3 2h4v12H3zM9 2h4v12H9z"/></svg>';

class Control {
  constructor(spec, lab) {
    this.lab = lab;
    this.name = spec.name;
    this.id = uniqueId();
    this.label = h("label", { for: this.id });
    this.el = h(`.rc-control.rc-${spec.kind}`, { "data-name": spec.name }, this.label);
  }

  set(value) {
    return this.lab.session.change("set", this.name, value);
  }

  show(spec) {
    this.spec = spec;
    setHtml(this.label, `${spec.symbol && `<var>${spec.symbol}</var> `}<span>${spec.label}</span>`);
    this.label.title = spec.title;
    this.el.hidden = spec.hidden;
    if (!this.lab.session.awaits(this.name)) this.showValue(spec);
  }
}

class ChoiceControl extends Control {
  constructor(spec, lab) {
    super(spec, lab);
    this.select = h("select", { id: this.id, onchange: () => this.set(this.select.value) });
    this.el.append(this.select);
  }

  showValue(spec) {
    // The sizes of bar follow the catalogue, and one of another catalogue may have been set.
    const options = spec.text && !spec.options.some(([id]) => id === spec.text) ? [...spec.options, [spec.text, spec.text]] : spec.options;
    if (options.join() !== this.listed) this.select.replaceChildren(...options.map(([value, title]) => h("option", { value }, title)));
    this.listed = options.join();
    this.select.value = spec.text;
  }
}

class TextControl extends Control {
  constructor(spec, lab) {
    super(spec, lab);
    this.box = h("input", {
      id: this.id, type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false", maxlength: spec.longest ?? 400,
      enterkeyhint: "done", list: spec.examples.length ? this.id + "l" : null,
      oninput: () => (this.typing = true),
      onblur: () => (this.typing = false),
      onchange: () => {
        this.typing = false;
        this.typed(this.box.value.trim() || null);
      },
    });
    this.el.append(this.box, (this.examples = h("datalist", { id: this.id + "l" })));
  }

  // A bare span in US units is inches. One that is far too short for that, but fits as feet, is asked about.
  typed(text) {
    const { feet, low, high } = this.spec;
    this.question?.remove();
    if (!(feet && text > 0 && text < low && 12 * text <= 2 * high)) return this.set(text);
    const reading = (unit) => h("button", { type: "button", onclick: () => this.typed(`${text} ${unit}`) }, `${text} ${unit}`);
    this.el.append((this.question = h(".rc-feet", { role: "alert" }, this.lab.words.feetOrInches, reading("ft"), reading("in"))));
  }

  showValue(spec) {
    const { box } = this;
    if (spec.examples !== this.listed) this.examples.replaceChildren(...spec.examples.map((value) => h("option", { value })));
    if (spec.text !== this.shown) this.question?.remove();
    [this.listed, this.shown] = [spec.examples, spec.text];
    if (!this.typing && box.value !== spec.text) {
      const selected = box.matches(":focus") && box.selectionEnd > box.selectionStart;
      box.value = spec.text;
      if (selected) box.select();
    }
    this.box.placeholder = spec.held ? "?" : "";
    this.box.ariaInvalid = spec.bad;
  }
}

class NumberControl extends TextControl {
  stops = null; // in an exported file, the only values that have frames

  constructor(spec, lab) {
    super(spec, lab);
    this.unit = h("span.rc-unit");
    this.slider = h("input", { type: "range", "aria-label": spec.title, oninput: () => this.slide() });
    this.slider.onkeydown = (event) => {
      const steps = this.stops && { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
      if (!steps) return;
      event.preventDefault();
      this.nudge(steps);
    };
    this.el.append(this.unit, this.slider);
    if (spec.main) {
      const title = `${lab.words.play}: ${spec.title}`;
      this.button = h("button.rc-play", { type: "button", title, "aria-label": title, onclick: () => this.toggle() });
      this.el.append(this.button);
      lab.player.addEventListener("state", () => this.showPlaying());
      this.showPlaying();
    }
  }

  get playing() {
    return this.lab.player.playing?.name === this.name;
  }

  showPlaying() {
    if (!this.button) return;
    setHtml(this.button, this.playing ? PAUSE_ICON : PLAY_ICON);
    this.button.ariaPressed = this.playing;
  }

  // The value, in the reader's units, that lies this share of the way along.
  along(share) {
    const { low, high } = this;
    const value = this.spec.log ? low * (high / low) ** share : low + (high - low) * share;
    return this.spec.whole ? Math.round(value) : Math.min(Math.max(tidy(value, this.spec.log ? 3 : 10), low), high);
  }

  share(value) {
    const { low, high } = this;
    return this.spec.log ? Math.log(Math.max(value, low) / low) / Math.log(high / low) : (value - low) / (high - low || 1);
  }

  slide() {
    const value = this.spec.log ? this.along(this.slider.valueAsNumber / LOG_STOPS) : tidy(this.slider.valueAsNumber);
    this.box.value = tidy(value, 6);
    this.typing = false;
    this.set(value * this.spec.size);
  }

  place(value) {
    this.slider.value = this.spec.log ? this.share(value) * LOG_STOPS : value;
  }

  moveTo(kept) {
    const before = this.slider.value;
    this.place(kept / this.spec.size);
    if (this.slider.value !== before) this.slide();
  }

  // Keep the value on show, but take its slider away.
  fix() {
    this.slider.remove();
    this.button?.remove();
    this.button = null;
  }

  nudge(steps) {
    if (this.stops) {
      const here = this.stops.findIndex((stop) => stop >= this.spec.at - 1e-9 * Math.abs(this.spec.at));
      return this.set(this.stops[Math.max(0, Math.min(here + steps, this.stops.length - 1))] * this.spec.size);
    }
    this.slider.stepUp(steps);
    this.slide();
  }

  // Sweep the whole range, or go on from where it was paused.
  toggle() {
    const { player } = this.lab;
    if (this.playing) {
      this.pausedAt = this.spec.at;
      return player.stop();
    }
    const { step, size, log, whole, at } = this.spec;
    const stops = log ? LOG_STOPS : Math.max(1, Math.round((this.high - this.low) / step));
    const count = stops > 200 ? 120 : stops * (whole ? 1 : [10, 5, 4, 2, 1].find((n) => stops * n <= 200));
    const all = this.stops ?? [...new Set(Array.from({ length: count + 1 }, (_, i) => tidy(this.along(i / count), 6)))];
    const rest = at === this.pausedAt ? all.filter((value) => value > at) : [];
    player.play(this.name, (rest.length ? rest : all).map((value) => value * size), 3300 / all.length);
  }

  forget() {
    this.ends = null;
  }

  showValue(spec) {
    super.showValue(spec);
    const ends = [spec.low, spec.high, spec.size].join();
    if (ends !== this.ends) Object.assign(this, { ends, low: spec.low, high: spec.high });
    if (spec.at !== null && !spec.bad) {
      // A value beyond the slider stretches it.
      const [over, under] = [spec.at - this.high, this.low - spec.at];
      const toStep = (round) => (spec.log ? spec.at : tidy(round(spec.at / spec.step) * spec.step));
      if (over > spec.step) this.high = Math.max(this.high, toStep(Math.floor));
      if (under > spec.step && (spec.at > 0 || !spec.log)) this.low = Math.min(this.low, toStep(Math.ceil));
    }
    const [min, max, step] = spec.log ? [0, LOG_STOPS, 1] : [this.low, this.high, spec.step];
    Object.assign(this.slider, { min, max, step, ariaValueText: `${spec.text} ${spec.unit}` });
    if (spec.at !== null || !spec.text) this.place(spec.at ?? this.low);
    setHtml(this.unit, spec.unit);
  }
}

export class Controls {
  constructor(lab) {
    const kinds = { number: NumberControl, choice: ChoiceControl, text: TextControl };
    const specs = lab.session.view.controls;
    this.session = lab.session;
    this.all = specs.map((spec) => new kinds[spec.kind](spec, lab));
    const group = (main) => this.all.filter((_, i) => specs[i].main === main).map((control) => control.el);
    this.main = h(".rc-controls.rc-main", {}, group(true));
    this.more = h("details.rc-more", { hidden: !group(false).length },
      h("summary", {}, lab.words.more), h(".rc-controls", {}, group(false)));
    lab.session.addEventListener("change", ({ detail: [kind] }) => {
      if (["reset", "preset", "state", "challenge"].includes(kind)) for (const control of this.all) control.forget?.();
    });
  }

  named(name) {
    return this.all.find((control) => control.name === name);
  }

  // The sliders in view. The first is the one that carries the lesson.
  get sliders() {
    return this.all.filter((control) => (control.button || (control.lifted && control.slider)) && !control.spec.hidden);
  }

  value(name) {
    const { at, size } = this.named(name).spec;
    return at * size;
  }

  moveTo(name, value) {
    this.named(name).moveTo(value);
  }

  set(name, value) {
    this.session.change("set", name, value);
  }

  nudge(name, steps) {
    this.named(name).nudge(steps);
  }

  show(specs) {
    specs.forEach((spec, index) => this.all[index].show(spec));
    if (specs.some((spec) => spec.bad && !spec.main)) this.more.open = true;
  }
}
