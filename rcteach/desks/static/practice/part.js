// One part of a question: its prompt, its box or its choices, and what has been said of each try.

import { h, setHtml, uniqueId } from "../dom.js";

export const worded = (words, slots) => words.replace(/‹(\w+)›/g, (_, name) => slots[name]);

export class PartView {
  // `act(kind, text)` sends an action, and `typed(text)` keeps what is in the box.
  constructor({ part, index, words, act, typed }) {
    Object.assign(this, { words, act });
    const [prompt, unit, note] = [uniqueId(), uniqueId(), uniqueId()];
    const button = (name, more) => h("button", { type: "button", "data-act": name, ...more }, words[name]);
    const check = button("check", { type: "submit" });
    this.hint = button("hint", { onclick: () => act("hint") });
    const aids = h(".rc-aids", {}, this.hint, button("show", { onclick: () => act("show") }));
    if (part.options) {
      const choices = part.options.map(([value, html]) =>
        h("label", {}, h("input", { type: "radio", name: prompt, value }),
          part.numbered && h("b.rc-line-number", {}, value), h(part.numbered ? "span.rc-line" : "span", { html })));
      this.choices = h(".rc-choices", { role: "radiogroup", "aria-labelledby": prompt }, choices);
    } else {
      this.box = h("input", {
        type: "text", maxlength: 200, autocomplete: "off", autocapitalize: "off", spellcheck: "false",
        enterkeyhint: "done", "aria-labelledby": `${prompt} ${unit}`, "aria-describedby": note,
        oninput: () => typed(this.box.value),
      });
    }
    const field = this.box && h(".rc-field", {}, part.symbol && h("span.rc-sign", { html: `<var>${part.symbol}</var> =` }),
      this.box, h("span.rc-in-unit", { id: unit }, part.unit));
    this.note = h("p.rc-fine", { id: note });
    this.doubt = h(".rc-doubt");
    this.entry = h(".rc-entry", {}, h(".rc-answer-row", {}, field, check, aids), this.doubt, this.note);
    this.said = h(".rc-said");
    const onsubmit = (event) => {
      event.preventDefault();
      act("answer", this.box?.value ?? this.choices.querySelector(":checked:enabled")?.value ?? "");
    };
    this.el = h("li.rc-part", {}, h("span.rc-letter", { "aria-hidden": "true" }, String.fromCharCode(97 + index)),
      h("form", { onsubmit }, h("p.rc-prompt", { id: prompt, html: part.prompt }), this.choices, this.entry, this.said));
  }

  show(part, doubt) {
    const { words } = this;
    const open = part.state === "open";
    this.el.dataset.state = part.state;
    this.entry.hidden = !open;
    this.hint.disabled = !part.moreHints;
    this.note.textContent = [
      part.like && worded(words.like, part),
      part.tolerance && worded(part.unit ? words.within : words.withinPlain, { n: part.tolerance }),
      worded(words.left, { n: part.left }),
    ].filter(Boolean).join(" ");
    const readings = (doubt?.readings ?? []).map((text) =>
      h("button", { type: "button", onclick: () => this.act("answer", (this.box.value = text)) }, text));
    this.doubt.replaceChildren(...(open && doubt ? [h("p", { html: doubt.html }), ...readings] : []));
    if (this.choices) this.showChoices(part, open);
    const hints = part.hints.map((html, n) => h("p.rc-hint", {}, h("b", {}, `${words.hint} ${n + 1}`), " ", h("span", { html })));
    const said = h("div", {}, hints, part.tries.map((tried) => this.tried(tried)));
    const exact = (name) => h("span.rc-exact", {}, name && `${words[name]} `, h("b", { html: part.exact }));
    if (part.state === "shown" && part.exact) {
      said.append(h("p.rc-shown", {}, exact(part.design ? null : "answer"), part.reasons.map((html) => h("span.rc-reason", { html }))));
    } else if (part.state === "right" && this.box && part.exact) said.lastChild.append(" ", exact(part.design ? null : "exactly"));
    setHtml(this.said, said.innerHTML);
  }

  showChoices(part, open) {
    this.choices.hidden = part.state === "later";
    for (const radio of this.choices.querySelectorAll("input")) {
      const tried = part.tries.find(({ text }) => text === radio.value);
      radio.disabled = !open || Boolean(tried);
      if (radio.disabled) radio.checked = Boolean(tried?.right);
      radio.parentNode.dataset.mark = radio.value === part.key ? "right" : tried ? "wrong" : "";
    }
  }

  tried({ text, unit, right, says }) {
    const reasons = says.map((html, n) => h("span.rc-reason", {}, n > 0 && `${this.words.or} `, h("span", { html })));
    return h("p.rc-tried", { "data-right": String(right) }, h("b", {}, this.words[right ? "right" : "wrong"]), " ",
      this.box && h("span.rc-typed", {}, `${text} ${unit}`.trim()), " ", reasons);
  }

  // What has just been said, for a screen reader.
  news(kind) {
    const last = (selector) => [...this.said.querySelectorAll(selector)].at(-1)?.textContent ?? "";
    if (kind === "hint") return last(".rc-hint");
    return this.doubt.textContent || `${kind === "answer" ? last(".rc-tried") : ""} ${last(".rc-shown")}`;
  }

  focus() {
    (this.box ?? this.choices.querySelector("input:enabled")).focus();
  }
}
