// A lesson as slides, from the page itself. Each has its `source` on the page, and a `kind`:
// "text" (with `words` and `figures`), "predict", "case" and "reason" (with their prediction's `card`), or "lab".

const SLIDE_LETTERS = 520;
const SLIDE_STEPS = 4;
const LEFT_OUT = "details.deeper, nav, .book-skippable, script, style";

// A formula or a table takes more room than its letters.
const lengthOf = (el) => (el.matches(".book-scroll") ? 350 : el.querySelector(".book-display") ? 110 : el.innerText.length);

export function slidesOf(main) {
  const slides = [];
  let [title, figures, open] = [null, [], null];
  const add = (slide) => slides.push({ title, ...slide }) && slides.at(-1);
  const text = (source) => (open = add({ kind: "text", source, words: [], figures, length: 0 }));
  for (const block of main.querySelectorAll(":scope > .book-prose, :scope > .book-output")) {
    if (block.matches(".book-output")) {
      const lines = [...(block.querySelector(".book-worked")?.children ?? [])];
      for (let at = 0; at < lines.length; at += SLIDE_STEPS) {
        add({ kind: "text", source: block, words: lines.slice(at, at + SLIDE_STEPS), figures: [], steps: true });
      }
      if (block.querySelector(".rc-lab, .book-waiting, .book-filling")) add({ kind: "lab", source: block });
      else if (!lines.length && block.innerText.trim()) add({ kind: "text", source: block, words: [block], figures: [] });
      open = null;
      continue;
    }
    for (const el of block.children) {
      if (el.matches(LEFT_OUT)) continue;
      if (el.matches("h1, h2, h3, h4")) [title, figures, open] = [el, [], null];
      else if (el.card) {
        for (const kind of ["predict", "case", "reason"]) add({ kind, source: el, card: el.card });
        open = null;
      } else if (el.querySelector(".rc-picture, img")) {
        // A figure joins the words that lead up to it, and stays for those that follow.
        const own = open && (open.figures !== figures || !open.pictured);
        figures = [el];
        Object.assign(own ? open : text(el), { figures, pictured: true });
      } else {
        if (!open || (open.length && open.length + lengthOf(el) > SLIDE_LETTERS && !el.querySelector(".book-display"))) text(el);
        open.words.push(el);
        open.length += lengthOf(el);
      }
    }
  }
  return slides;
}
