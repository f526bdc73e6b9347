// Search across the course. Words are matched as substrings, since Thai has no spaces between them.

import { h } from "../dom.js";

const MOST = 30;
const AROUND = 60; // letters of a result's text before the match
const indexes = new Map(); // a promise for each language's

const dialog = () => document.querySelector(".book-search");
const fromBase = (address) => new URL(document.body.dataset.base + address, location).href;
const worded = (words, slots) => words.replace(/‹(\w+)›/g, (_, name) => slots[name]);

// Letter for letter, so that a place in the result is that place in the text. A formula's letters become a keyboard's.
const folded = (text) => text.toLowerCase().replace(/ϕ/g, "φ").replace(/[′’]/g, "'").replace(/[-–‑]/g, " ");
const wordsOf = (query) => folded(query.replace(/\u0e4d\u0e32/g, "ำ").replace(/[\u200b_]/g, "")).split(/\s+/).filter(Boolean);

function load(address) {
  if (!indexes.has(address)) {
    const prepared = (entry) => ({ ...entry, name: folded(entry.title), other: folded(entry.names), body: folded(entry.text) });
    const loading = fetch(address).then((answer) => answer.json()).then((entries) => entries.map(prepared));
    loading.catch(() => indexes.delete(address));
    indexes.set(address, loading);
  }
  return indexes.get(address);
}

// Where a word first stands. In Latin letters it must begin a word there, or "tie" would find "properties".
function place(text, word, from = 0) {
  for (let at = text.indexOf(word, from); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/^[a-z]/.test(word) || !/[a-z]/.test(text[at - 1] ?? "")) return at;
  }
  return -1;
}

function score({ name, other, body }, words) {
  const has = (text, word) => place(text, word) >= 0;
  const each = words.map((word) => (has(name, word) ? 10 : has(other, word) ? 8 : has(body, word) ? 1 : 0));
  if (each.includes(0)) return 0;
  const phrase = words.join(" ");
  if (name === phrase || other.split("\n").includes(phrase)) return 1000; // these keep the index's order: the glossary first
  return each.reduce((a, b) => a + b) + Math.min(body.split(phrase).length - 1, 5);
}

function highlighted(text, words) {
  const [lower, parts] = [folded(text), []];
  for (let from = 0; ; ) {
    const next = words.map((word) => [place(lower, word, from), word.length]).filter(([at]) => at >= 0);
    if (!next.length) return [...parts, text.slice(from)];
    const [at, length] = next.sort((a, b) => a[0] - b[0] || b[1] - a[1])[0];
    const marks = /^\p{M}*/u.exec(text.slice(at + length))[0].length; // a Thai tone mark stays on its letter
    parts.push(text.slice(from, at), h("mark", {}, text.slice(at, (from = at + length + marks))));
  }
}

function excerpt({ text, body }, words) {
  const at = [words.join(" "), ...words].map((word) => place(body, word)).find((found) => found >= 0) ?? 0;
  const space = text.indexOf(" ", at - AROUND);
  const start = at <= AROUND ? 0 : space >= 0 && space < at ? space + 1 : at;
  const end = start + 3 * AROUND;
  return (start ? "… " : "") + text.slice(start, end) + (end < text.length ? "…" : "");
}

function result(entry, words) {
  const title = h("b", {}, highlighted(entry.title, words));
  const text = h("span", {}, highlighted(excerpt(entry, words), words));
  return h("li", {}, h("a", { href: fromBase(entry.address) }, title, h("small", {}, entry.where), text));
}

async function search(box) {
  const [input, status, list] = box.querySelectorAll("input, [role=status], ol");
  const [query, said] = [input.value, box.dataset];
  const words = wordsOf(query);
  const tell = (text, results = []) => {
    status.textContent = text;
    list.replaceChildren(...results);
  };
  if (!words.length) return tell(said.hint);
  if (!list.children.length) tell(said.searching);
  const entries = await load(fromBase(said.index)).catch(() => null);
  if (input.value !== query) return;
  if (!entries) return tell(said.failed);
  const found = entries.map((entry) => [score(entry, words), entry]).filter(([points]) => points).sort((a, b) => b[0] - a[0]);
  const sentence = !found.length ? said.none : found.length > MOST ? said.more : said.found;
  tell(worded(sentence, { n: found.length, shown: MOST, query: query.trim() }), found.slice(0, MOST).map(([, entry]) => result(entry, words)));
}

function open() {
  const box = dialog();
  box.showModal();
  box.querySelector("input").select();
  load(fromBase(box.dataset.index));
}

function steer(event, box) {
  const stops = [...box.querySelectorAll("input, ol a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[stops.indexOf(event.target) + step]?.focus();
  else if (event.key === "Enter" && event.target === stops[0]) stops[1]?.click();
  else if (event.key === "Escape") box.close(); // a search box would only empty itself
  else return;
  event.preventDefault();
}

addEventListener("keydown", (event) => {
  if (event.isComposing) return;
  if (dialog().open) return steer(event, dialog());
  const typing = event.target.closest?.("input, textarea, select, [contenteditable]");
  const slash = event.key === "/" || (event.code === "Slash" && event.key === "ฝ"); // the same key, on a Thai layout
  if (!slash || typing || event.ctrlKey || event.metaKey || event.altKey || document.fullscreenElement) return;
  event.preventDefault();
  open();
});

addEventListener("input", ({ target }) => target.closest(".book-search") && search(dialog()));

addEventListener("click", ({ target }) => {
  if (target.closest?.(".book-find")) open();
  else if (target.matches?.(".book-search") || target.closest?.(".book-search :is(a, button)")) dialog().close();
}, { capture: true });
