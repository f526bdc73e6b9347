// A phone's page in a class vote. It asks every two seconds which question is open.

import { h } from "../dom.js";

const { api, words } = JSON.parse(document.getElementById("book-config").textContent);
const [question, options, status] = ["question", "options", "status"].map((name) => document.getElementById(`ballot-${name}`));
let shown = null;
let latest = 0;
let failed = false;

function show({ round, asked, mine, known }) {
  const key = asked && round;
  if (key !== shown) {
    failed = false;
    question.innerHTML = asked?.question ?? "";
    options.replaceChildren(...(asked?.options ?? []).map(([letter, html]) =>
      h("button", { type: "button", "data-letter": letter, onclick: () => hear({ round, letter }) }, h("b", {}, letter), h("div", { html }))));
  }
  shown = key;
  for (const button of options.children) button.ariaPressed = button.dataset.letter === mine;
  const said = !known ? words.cookies : !asked ? words.wait : failed ? words.lost : mine ? words.counted.replace("‹letter›", mine) : words.choose;
  if (status.textContent !== said) status.textContent = said;
}

// Resolves with whether the vote still exists. Only the reply to the latest request is shown.
async function hear(vote) {
  const turn = ++latest;
  try {
    const sent = vote && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(vote) };
    const reply = await fetch(api, { ...sent, signal: AbortSignal.timeout?.(8000) });
    if (reply.status === 404) {
      show({ known: true });
      status.textContent = words.over;
      return false;
    }
    const state = await reply.json();
    if (vote) failed = false;
    if (turn === latest) show(state);
  } catch {
    if (vote) [failed, status.textContent] = [true, words.lost];
  }
  return true;
}

(async () => {
  while (await hear()) await new Promise((done) => setTimeout(done, 1500 + 1000 * Math.random()));
})();
