// Pointing at a symbol in a formula lights that part of the figure beside it, and pointing at a part lights its symbol.

const SYMBOLS = ["msubsup", "msub", "msup", "mi"].flatMap((tag) => [tag, `mjx-${tag}`]).join();
const plain = (text) => text.replace(/['′]/g, "").normalize("NFKC").replace(/[\s\u2061-\u2064]/g, "") + (/['′]/.test(text) ? "′" : "");

// MathJax writes a letter as a class, and MathML as text.
function spelling(node) {
  const letters = [...node.querySelectorAll("mjx-c")].map(({ className }) => className.match(/mjx-c([0-9A-F]+)/)?.[1] ?? "20");
  return plain(letters.length ? String.fromCodePoint(...letters.map((code) => parseInt(code, 16))) : node.textContent);
}

// The symbols that hold a node, the whole before its base: A with its s, then A.
function around(node) {
  const found = [];
  for (let at = node.closest(SYMBOLS); at; at = at.parentElement.closest(SYMBOLS)) found.unshift(at);
  const subscripted = found.findLastIndex((each) => /msub/.test(each.localName));
  return subscripted < 0 ? found : found.slice(0, subscripted + 1);
}

const namesOf = (part) => part.dataset.part.split(" ").map(plain);

// The figures in view, since one that is not cannot be seen to light.
function inView(selector) {
  return [...document.querySelectorAll(selector)].filter((el) => {
    const { top, bottom } = el.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  });
}

function light({ target }) {
  for (const lit of document.querySelectorAll(".book-lit")) lit.classList.remove("book-lit");
  const part = target.closest?.(".book-prose .rc-picture [data-part]");
  if (!part && !target.closest?.(".book-prose .book-math")) return;
  const parts = inView(".book-prose .rc-picture").flatMap((figure) => [...figure.querySelectorAll("[data-part]")]);
  const drawn = new Set(parts.flatMap(namesOf));
  const nameOf = (node) => around(node).find((symbol) => drawn.has(spelling(symbol)));
  const names = part ? namesOf(part) : [nameOf(target)].filter(Boolean).map(spelling);
  const written = inView(".book-prose .book-math").flatMap((formula) => [...formula.querySelectorAll("mi, mjx-mi")].map(nameOf));
  for (const each of parts) if (namesOf(each).some((name) => names.includes(name))) each.classList.add("book-lit");
  for (const each of written) if (each && names.includes(spelling(each))) each.classList.add("book-lit");
}

document.addEventListener("pointerover", light);
