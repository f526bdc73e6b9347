// An exported file: its labs are answered from their frames, and its pages are turned by the address's #.

import { Lab } from "../lab/lab.js";
import { offerPresenting } from "../lab/present.js";
import { Frames, markPrompts } from "./frames.js";

const notes = JSON.parse(document.querySelector("main").dataset.notes);

async function unpack(text) {
  const bytes = Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

async function mount(slot) {
  const packed = slot.querySelector("script");
  if (!packed) return;
  packed.remove();
  const record = await unpack(packed.textContent);
  const frames = new Frames(record);
  const ask = async (request) => frames.answer(request, true) ?? { patches: [[lab.session.view]] };
  const lab = new Lab({ about: record.about, first: record.first, ask, plotly: Promise.resolve(window.Plotly) });
  frames.hold(lab, notes);
  slot.replaceChildren(lab.el);
  lab.el.lab = lab;
  offerPresenting(lab);
}

async function turnPage() {
  const sections = [...document.querySelectorAll("[data-route]")];
  const shown = sections.find((section) => `#/${section.dataset.route}` === location.hash) ?? sections[0];
  if (shown.hidden) scrollTo(0, 0);
  for (const section of sections) section.hidden = section !== shown;
  await Promise.all([...shown.querySelectorAll(".book-output")].map(mount));
  markPrompts(shown, notes.prompt);
  for (const node of shown.querySelectorAll(".book-scroll")) if (node.scrollWidth > node.clientWidth) node.tabIndex = 0;
  document.body.dataset.ready = "";
}

addEventListener("hashchange", turnPage);
turnPage();
