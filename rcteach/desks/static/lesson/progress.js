// The reader's progress on the contents page, from what the exercises and the labs have stored in this browser.

import { isSolved } from "../practice/record.js";
import { Progress } from "../practice/store.js";

function challengesMet() {
  try {
    return new Set(JSON.parse(localStorage.getItem("rcteach:challenges:1")).met);
  } catch {
    return new Set();
  }
}

function showProgress() {
  const summary = document.querySelector(".book-progress");
  if (!summary) return;
  const solved = new Progress().all().filter(({ work }) => isSolved(work));
  const met = challengesMet();
  const isDone = {
    questions: (id, number) => solved.some(({ chapter, question }) => chapter === number && question === id),
    challenges: (id) => met.has(id),
  };
  for (const [kind, done] of Object.entries(isDone)) {
    let [allDone, all] = [0, 0];
    for (const tally of document.querySelectorAll(`.book-chapters [data-${kind}]`)) {
      const ids = tally.dataset[kind].split(" ");
      const count = ids.filter((id) => done(id, Number(tally.closest("li").dataset.chapter))).length;
      tally.hidden = !count;
      tally.children[1].textContent = `${count} / ${ids.length}`;
      tally.children[2].value = count;
      allDone += count;
      all += ids.length;
    }
    const total = summary.querySelector(`[data-total=${kind}]`);
    total.textContent = `${allDone} / ${all}`;
    total.parentElement.hidden = !all;
  }
}

for (const name of ["rcteach:page", "pageshow", "storage"]) addEventListener(name, showProgress);
showProgress();
