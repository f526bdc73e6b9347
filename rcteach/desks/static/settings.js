// The reader's code, its options and their units: chosen once, kept in the browser, and followed by every lab and exercise.
// Version 1 is { version, time, code, units, options: { name: value } }, of which each but the first two may be absent.
// A code with its options is written "ec2,metric,0.85", as Python reads it.

import { h } from "./dom.js";

const SETTINGS_KEY = "rcteach:settings:1";
const SETTINGS_EVENT = "rcteach:settings";

export const codeOf = (spec) => String(spec).split(",")[0];

export function readSettings() {
  try {
    const kept = window.rcteachSettings ?? JSON.parse(localStorage.getItem(SETTINGS_KEY));
    return kept.version === 1 ? kept : {};
  } catch {
    return {};
  }
}

export function chooseSettings({ options, ...changes }) {
  const before = readSettings();
  const after = { ...before, ...changes, options: { ...before.options, ...options }, version: 1, time: Date.now() };
  try {
    localStorage.setItem(SETTINGS_KEY, JSON.stringify(after));
  } catch {
    window.rcteachSettings = after; // it then lasts as long as the page
  }
  dispatchEvent(new Event(SETTINGS_EVENT));
}

export const onSettings = (listener, signal) => addEventListener(SETTINGS_EVENT, listener, { signal });

// The code, with the reader's choices among its options, or else the ones usual with it.
export function specOf(about, code, chosen = readSettings().options) {
  const values = about.options[code].map(({ name, choices, usual, default: plain }) => {
    const value = choices.some(([id]) => id === chosen?.[name]) ? chosen[name] : usual;
    return value === plain ? null : value;
  });
  return [code, ...values.filter(Boolean)].join();
}

// The value of each option in a spec.
export function optionsOf(about, spec) {
  const [code, ...words] = spec.split(",");
  const valueOf = ({ choices, default: plain }) =>
    words.find((word) => choices.some(([id]) => id === word) || (plain > 0 && word > 0)) ?? plain;
  return Object.fromEntries(about.options[code].map((option) => [option.name, valueOf(option)]));
}

// A list for each option of the code in use. `chosen(name, value)` hears of a change.
export class OptionLists {
  el = h(".rc-options");

  constructor(about, chosen) {
    Object.assign(this, { about, chosen });
  }

  show(spec) {
    if (spec === this.spec) return;
    const [options, values] = [this.about.options[codeOf(spec)], optionsOf(this.about, spec)];
    if (codeOf(spec) !== codeOf(this.spec)) {
      this.el.replaceChildren(...options.map(({ name, label, choices }) =>
        h("label", {}, h("span", { html: label }), " ",
          h("select", { "data-option": name, onchange: ({ target }) => this.chosen(name, target.value) },
            choices.map(([value, title]) => h("option", { value }, title))))));
    }
    for (const list of this.el.querySelectorAll("select")) {
      const value = values[list.dataset.option];
      if (![...list.options].some((each) => each.value === value)) list.append(h("option", { value }, value));
      list.value = value;
    }
    this.spec = spec;
  }
}
