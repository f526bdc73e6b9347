// The button that starts a lecture. Its scripts are loaded only then.

addEventListener("click", async ({ target }) => {
  const button = target.closest?.(".book-lecture");
  if (!button) return;
  const { Lecture } = await import("../lecture/lecture.js");
  if (!document.querySelector(".book-slide")) new Lecture(JSON.parse(button.dataset.words), button);
});
