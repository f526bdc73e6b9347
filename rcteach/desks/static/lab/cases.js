// In JupyterLab a prediction stays plain Markdown, and its link, #lab=…, sets the lab that it names.

const follows = (el, other) => Boolean(el.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);

export function answerCaseLinks(lab, signal) {
  document.addEventListener("click", async (event) => {
    const link = event.target.closest?.('a[href*="#lab="]');
    const query = link?.getAttribute("href").split("#")[1];
    if (!link || new URLSearchParams(query).get("lab") !== lab.about.id) return;
    const notebook = link.closest(".jp-Notebook") ?? document;
    const labs = [...notebook.querySelectorAll(".rc-lab")].filter((el) => el.dataset.lab === lab.about.id);
    if ((labs.find((el) => follows(link, el)) ?? labs.at(-1)) !== lab.el) return;
    event.preventDefault();
    event.stopPropagation();
    await lab.showCase(query);
    lab.el.scrollIntoView();
  }, { signal, capture: true });
}
