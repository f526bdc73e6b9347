// The reader's own tests: a file goes to this page's kernel, and comes back among the published tests.

import { download, fill, h, setHtml } from "../dom.js";
import { tableHtml } from "./findings.js";

export function offerUpload(lab, ask) {
  const { about: { upload }, words, session } = lab;
  if (!upload) return;
  const status = h("p.rc-notice", { role: "alert" });
  Object.assign(status.style, { whiteSpace: "pre-line", maxHeight: "20em", overflowY: "auto" });
  const skip = lab.button("skip", null, "");
  skip.hidden = true;
  const [table, notes] = [h("div", { tabindex: 0 }), h("ul")];
  const found = h(".rc-tables", {}, table, notes);
  const send = async (request, buffers) => {
    const reply = await ask({ ...request, units: session.view.state.units }, buffers);
    status.textContent = reply.notice ?? "";
    skip.textContent = reply.offer ?? "";
    skip.hidden = !reply.offer;
    return reply;
  };
  const load = async (request, content) => {
    await send(request, [content.slice(0)]);
    skip.onclick = () => {
      skip.hidden = true;
      status.textContent = words.reading;
      load({ ...request, skip: true }, content);
    };
    session.change("refresh");
  };
  const picker = h("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx", hidden: true, onchange: async () => {
    const [file] = picker.files;
    if (!file) return;
    skip.hidden = true;
    status.textContent = file.size > upload.maxBytes ? upload.tooBig : words.reading;
    const content = file.size <= upload.maxBytes && (await file.arrayBuffer());
    picker.value = "";
    if (!content) return;
    await load({ type: "upload", name: file.name }, content);
  } });
  const template = async () => {
    const { name, buffers } = await send({ type: "template" });
    download(name, buffers[0], "text/csv");
  };
  const remove = lab.button("remove", async () => {
    await send({ type: "remove" });
    session.change("refresh");
  });
  lab.findings.notes.append(h("details.rc-own", {}, h("summary", {}, words.own),
    h(".rc-tools", {}, lab.button("upload", () => picker.click()), lab.button("template", template), remove, picker),
    h("p.rc-caveat", {}, upload.limits), status, skip, found));
  const show = () => {
    const { own } = session.view;
    remove.hidden = found.hidden = !own;
    setHtml(table, own ? tableHtml(own.table) : "");
    fill(notes, own?.notes ?? [], () => h("li"), setHtml);
  };
  session.addEventListener("view", show);
  show();
}
