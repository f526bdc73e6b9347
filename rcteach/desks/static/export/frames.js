// A lab's views that were computed ahead: its first slider at each stop, and its predictions' cases. See print/frames.py.

import { h } from "../dom.js";
import { patched } from "../lab/session.js";

// Equal as JSON, whatever the order of the keys.
function sameJson(a, b) {
  if (!a || !b || typeof a !== "object") return (a ?? null) === (b ?? null);
  return [...Object.keys(a), ...Object.keys(b)].every((key) => sameJson(a[key], b[key]));
}

export class Frames {
  constructor({ first, slider, values, patches, cases }) {
    Object.assign(this, { first, slider, values, cases });
    let last = first;
    this.views = patches.map((patch) => (last = patched(last, patch)));
  }

  nearest(value) {
    const away = this.values.map((each) => Math.abs(each - value));
    return this.views[away.indexOf(Math.min(...away))];
  }

  known(state, pin) {
    if (!pin) {
      const view = [this.first, ...this.views].find((each) => sameJson(each.state, state));
      if (view) return view;
    }
    const found = Object.values(this.cases).find((each) => sameJson(each.state, state) && sameJson(each.pin, pin));
    return found && patched(this.first, found.patch);
  }

  // The desk's reply, or nothing if it takes Python. With `anyhow`, the slider leaves a case that has no frames.
  answer(request, anyhow = false) {
    if (request.type === "case") return this.cases[request.link];
    if (request.type !== "view" || !request.state || request.compare) return undefined;
    const slides = (name, value) => name === this.slider && typeof value === "number";
    let view = this.known(request.state, request.pin);
    const framed = () => anyhow || view === this.first || this.views.includes(view);
    for (const [kind, what, value] of request.changes ?? []) {
      if (kind === "state") view = this.known(what, request.pin);
      else if (kind === "set" && slides(what, value) && framed()) view = this.nearest(value);
      else if (kind === "reset" && (anyhow || sameJson({ ...request.state, values: 0 }, { ...this.first.state, values: 0 }))) view = this.first;
      else if (kind !== "refresh") return undefined;
    }
    const { sweep } = request;
    if (!sweep) return view && { patches: [[view]] };
    return slides(sweep.name, 0) && framed() ? { patches: sweep.values.map((value) => [this.nearest(value)]) } : undefined;
  }

  // The arrow keys and ▶ go from one frame to the next, until `false` is given.
  keepToStops(lab, keep = true) {
    const control = lab.controls.named(this.slider);
    if (control) control.stops = keep ? this.values.map((value) => value / control.spec.size) : null;
  }

  // Takes away whatever has no frames. `notes` has the words that say so.
  hold(lab, notes) {
    lab.el.classList.add("rc-held");
    this.keepToStops(lab);
    const kept = '[data-tool="reset"], [data-tool="present"], .rc-while-presenting';
    const tools = [...lab.tools.querySelectorAll(`:scope > :not(${kept})`)];
    for (const tool of tools) tool.remove();
    lab.controls.more.hidden = !lab.controls.more.querySelector(".rc-control");
    lab.gone = [lab.words.own, ...tools.flatMap((tool) => [...(tool.options ?? [tool])].map(({ textContent }) => textContent.replace("…", "")))];
    for (const control of lab.controls.all) {
      if (control.box) control.box.readOnly = true;
      if (control.select) control.select.disabled = true;
      if (control.name !== this.slider) control.fix?.();
    }
    lab.session.addEventListener("change", ({ detail: [kind] }) => kind === "set" && (lab.session.pin = null));
    const named = (text) => text.replace("‹slider›", lab.controls.named(this.slider)?.spec.title ?? "");
    lab.findings.notes.append(h("p.rc-caveat", {}, this.slider ? named(notes.lab) : notes.fixed));
  }
}

// Marks the text that sends the reader to a control that is gone. A prediction needs no mark: its case has a frame.
export function markPrompts(page, words) {
  const gone = new Set([...page.querySelectorAll(".rc-held")].flatMap(({ lab }) => lab.gone));
  for (const text of page.querySelectorAll(".book-prose > p, .book-prose > :is(ul, ol) > li")) {
    const asks = text.nextElementSibling?.matches("details") && /^(Predict|ทายก่อน)/.test(text.textContent);
    const names = [...text.querySelectorAll("strong, em")].some((name) => gone.has(name.textContent));
    if ((asks || names) && !text.querySelector(".book-needs")) text.append(h("small.book-needs", {}, words));
  }
}
