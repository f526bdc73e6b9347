// Shows a term's definition beside it, on a tap, on focus or under the mouse. Enter follows the link to the glossary.

const MARGIN = 8;
let shown = null; // { term, box, held }: one that was tapped or focused stays when the mouse leaves
let waiting;

const termAt = (target) => target?.closest?.(".book-term");

function hide() {
  clearTimeout(waiting);
  if (shown) shown.box.hidden = true;
  shown = null;
}

function show(term, held) {
  hide();
  const box = document.getElementById(`term-${term.hash.slice(1)}`);
  if (!box) return;
  box.hidden = false;
  shown = { term, box, held };
  const { left, top, bottom } = term.getBoundingClientRect();
  const fitsBelow = bottom + box.offsetHeight + MARGIN < innerHeight || top < box.offsetHeight + MARGIN;
  const furthest = document.documentElement.clientWidth - box.offsetWidth - MARGIN;
  box.style.left = `${scrollX + Math.max(MARGIN, Math.min(left, furthest))}px`;
  box.style.top = `${scrollY + (fitsBelow ? bottom + 4 : top - box.offsetHeight - 4)}px`;
}

// It captures, so that a host that follows links itself finds the click already dealt with.
addEventListener("click", (event) => {
  const term = termAt(event.target);
  if (!term) return void (shown?.box.contains(event.target) || hide());
  if (!event.detail || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (shown?.term === term && shown.held) hide();
  else show(term, true);
}, { capture: true });

addEventListener("focusin", ({ target }) => {
  if (termAt(target)?.matches(":focus-visible")) show(target, true);
  else if (target !== shown?.term && !shown?.box.contains(target) && target.tabIndex >= 0) hide();
});

addEventListener("pointerover", ({ target, pointerType }) => {
  if (pointerType !== "mouse" || shown?.held) return;
  clearTimeout(waiting);
  const term = termAt(target);
  if (term) waiting = setTimeout(() => show(term, false), 250);
  else if (shown && !shown.box.contains(target)) waiting = setTimeout(hide, 250);
});

addEventListener("keydown", ({ key }) => key === "Escape" && hide());
addEventListener("rcteach:page", hide);

let width = innerWidth; // a phone's bar that slides away changes the height alone
addEventListener("resize", () => {
  if (innerWidth !== width) hide();
  width = innerWidth;
});
