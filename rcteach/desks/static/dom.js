// Small helpers for building a page. Strings become text; only the `html` key, which the kernel escapes, is markup.

export function h(spec, attributes = {}, ...children) {
  const [tag, ...classes] = spec.split(".");
  const el = document.createElement(tag || "div");
  el.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "html") el.innerHTML = value;
    else if (name.startsWith("on")) el.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) el.setAttribute(name, value === true ? "" : value);
  }
  el.append(...children.flat().filter((child) => child != null && child !== false));
  return el;
}

export const svg = (tag) => document.createElementNS("http://www.w3.org/2000/svg", tag);

const written = new WeakMap();

export function setHtml(el, html) {
  if (written.get(el) !== html) el.innerHTML = html;
  written.set(el, html);
}

// Make `el` hold one child for each item, keeping the children that it has.
export function fill(el, items, make, update) {
  while (el.children.length > items.length) el.lastChild.remove();
  items.forEach((item, index) => update(el.children[index] ?? el.appendChild(make()), item, index));
}

export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

export const uniqueId = () => "rc" + Math.random().toString(36).slice(2, 12);
