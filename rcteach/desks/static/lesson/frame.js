// The menu of chapters, and what scrolls sideways. A host that swaps the page's body announces it with `rcteach:page`.
const all = (selector) => document.querySelectorAll(selector);

// What scrolls sideways must be within the keyboard's reach; what does not must not be a stop on its way.
const scrollers = new ResizeObserver(() => {
  for (const node of all(".book-scroll, .book-prose pre")) {
    if (node.scrollWidth > node.clientWidth) node.tabIndex = 0;
    else node.removeAttribute("tabindex");
  }
});

function watchScrollers() {
  scrollers.disconnect();
  all(".book-prose").forEach((node) => scrollers.observe(node));
}

addEventListener("rcteach:page", watchScrollers);
watchScrollers();

addEventListener("click", ({ target }) => {
  for (const menu of all(".book-menu[open]")) menu.open = menu.contains(target);
});
addEventListener("keydown", ({ key, target }) => {
  const menu = target.closest?.(".book-menu");
  if (key !== "Escape" || !menu) return;
  menu.open = false;
  menu.firstElementChild.focus();
});
