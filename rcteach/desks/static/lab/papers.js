// A lab's report, the files that it exports, and its project file. The title and the name outlive a reload.

import { download, h } from "../dom.js";
import { readRecord, writeRecord } from "./memory.js";

const COVER = ["title", "student", "id"];

// The frame stays until the next report, since some browsers go on reading it after print() returns.
function printPage(content) {
  document.querySelector("iframe.rc-printing")?.remove();
  const frame = h("iframe.rc-printing", { sandbox: "allow-same-origin allow-modals", "aria-hidden": "true", tabindex: -1 });
  frame.srcdoc = new TextDecoder().decode(content);
  frame.addEventListener("load", () => frame.contentWindow.print(), { once: true });
  document.body.append(frame);
}

function offerProject(lab, ask, { fetchFile, setCover }) {
  const { about: { papers: { words, project } }, session } = lab;
  const picker = h("input", { type: "file", hidden: true, "data-tool": "project", onchange: async () => {
    const [file] = picker.files;
    if (!file) return;
    const content = file.size <= project.maxBytes && (await file.arrayBuffer());
    picker.value = "";
    if (!content) return lab.tell(project.tooBig);
    lab.player.stop();
    const { state, cover, notice } = await ask({ type: "open", units: session.view.state.units }, [content]);
    if (!state) return lab.tell(notice);
    setCover(cover);
    await session.change("state", state);
  } });
  const save = async () => {
    const { name, buffers, notice } = await fetchFile({ type: "save" });
    lab.tell(notice);
    if (!notice) download(name, buffers[0], "application/octet-stream");
  };
  lab.tools.append(lab.button("save-project", save, words.save), lab.button("open-project", () => picker.click(), words.open), picker);
}

export function offerPapers(lab, ask) {
  const { about: { papers }, session } = lab;
  const { words } = papers;
  const cover = () => Object.fromEntries(COVER.map((name) => [name, boxes[name].value]));
  const keep = () => writeRecord(lab, "cover", cover());
  const box = (name) => h("input", { type: "text", name, maxlength: papers.longest, oninput: keep });
  const boxes = Object.fromEntries(COVER.map((name) => [name, box(name)]));
  const fillCover = (given) => COVER.forEach((name) => (boxes[name].value = typeof given?.[name] === "string" ? given[name] : ""));
  fillCover(readRecord(lab, "cover"));

  const fetchFile = async (request) => {
    lab.player.stop();
    await session.settled;
    const { state } = session.view;
    return ask({ ...request, state, units: state.units, cover: cover() });
  };
  const status = h("p.rc-notice", { role: "status" });
  const button = (name, title, request, use) => lab.button(name, async () => {
    if (dialog.ariaBusy === "true") return;
    [dialog.ariaBusy, status.textContent] = ["true", words.working];
    const { name: file, buffers, notice } = await fetchFile(request);
    [dialog.ariaBusy, status.textContent] = ["false", notice ?? ""];
    if (!notice) use(file, buffers[0]);
  }, title);
  const saveFile = (file, content) => download(file, content, "application/octet-stream");
  const dialog = h("dialog.rc-papers", { "aria-label": words.report }, h("strong", {}, words.report),
    COVER.map((name) => h("label", {}, words[name], boxes[name])), status,
    h("div", {},
      button("print", words.print, { type: "report" }, (_file, content) => printPage(content)),
      button("save-report", words.page, { type: "report" }, saveFile),
      papers.exports.map((title, index) => button("export", title, { type: "export", index }, saveFile)),
      lab.button("close-report", () => dialog.close(), lab.words.close)));
  dialog.addEventListener("keydown", (event) => event.stopPropagation()); // typing here must not work the lab's keys
  lab.el.append(dialog);
  lab.tools.append(lab.button("report", () => {
    status.textContent = "";
    dialog.showModal();
  }, words.report));
  const setCover = (given) => {
    fillCover(given);
    keep();
  };
  if (papers.project) offerProject(lab, ask, { fetchFile, setCover });
}
