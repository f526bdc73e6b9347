// The menu of chapters, and what scrolls sideways.
const all = (selector) => document.querySelectorAll(selector);

// What scrolls sideways must be within the keyboard's reach; what does not must not be a stop on its way.
const scrollers = new ResizeObserver(() => {
  for (const node of all(".book-scroll, .book-prose pre")) {
    if (node.scrollWidth > node.clientWidth) node.tabIndex = 0;
    else node.removeAttribute("tabindex");
  }
});
all(".book-prose").forEach((node) => scrollers.observe(node));

const menu = document.querySelector(".book-menu");
addEventListener("click", (event) => (menu.open &&= menu.contains(event.target)));
menu.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  menu.open = false;
  menu.firstElementChild.focus();
});
