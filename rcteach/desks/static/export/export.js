// An exported file: its labs are answered from their frames, and its pages are turned by the address's #.

import { h } from "../dom.js";
import { Lab } from "../lab/lab.js";
import { offerPresenting } from "../lab/present.js";
import { patched } from "../lab/session.js";

async function unpack(text) {
  const bytes = Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

async function mount(slot) {
  const packed = slot.querySelector("script");
  if (!packed) return;
  packed.remove();
  const { about, first, slider, values, patches } = await unpack(packed.textContent);
  let last = first;
  const frames = patches.map((patch) => (last = patched(last, patch)));
  const nearest = (value) => frames[values.reduce((best, v, i) => (Math.abs(v - value) < Math.abs(values[best] - value) ? i : best), 0)];
  const ask = async ({ sweep, changes }) => {
    const [kind, , value] = changes?.at(-1) ?? [];
    const views = sweep ? sweep.values.map(nearest) : [kind === "set" ? nearest(value) : first];
    return { patches: views.map((view) => [view]) };
  };
  const lab = new Lab({ about, first, ask, plotly: Promise.resolve(window.Plotly) });
  for (const tool of lab.tools.querySelectorAll(':not([data-tool="reset"], option)')) tool.remove();
  for (const control of lab.controls.all) {
    if (control.box) control.box.readOnly = true;
    if (control.select) control.select.disabled = true;
    if (control.name === slider) control.stops = values.map((value) => value / control.spec.size);
    else control.fix?.();
  }
  lab.findings.notes.append(h("p.rc-caveat", {}, slot.dataset.note));
  slot.classList.remove("book-filling");
  slot.append(lab.el);
  lab.el.lab = lab;
  offerPresenting(lab);
}

async function turnPage() {
  const sections = [...document.querySelectorAll("[data-route]")];
  const shown = sections.find((section) => `#/${section.dataset.route}` === location.hash) ?? sections[0];
  if (shown.hidden) scrollTo(0, 0);
  for (const section of sections) section.hidden = section !== shown;
  await Promise.all([...shown.querySelectorAll(".book-output")].map(mount));
  for (const node of shown.querySelectorAll(".book-scroll")) if (node.scrollWidth > node.clientWidth) node.tabIndex = 0;
  document.body.dataset.ready = "";
}

addEventListener("hashchange", turnPage);
turnPage();
