// The reader's own tests: a file goes to this page's kernel, and comes back among the published tests.

import { download, fill, h, setHtml } from "../dom.js";
import { tableHtml } from "./findings.js";
import { readRecord, writeRecord } from "./memory.js";

const MAX_KEPT = 2 ** 20; // bytes of a file; a tab has room for about five times this in all

// Of a file that there is no room for, the name is kept, so that the reader can be told what is missing.
function keepFile(lab, { name, skip }, content) {
  const fits = content.byteLength <= MAX_KEPT;
  const base64 = fits && btoa(Array.from(new Uint8Array(content), (byte) => String.fromCharCode(byte)).join(""));
  if (!fits || !writeRecord(lab, "upload", { name, skip, base64 })) writeRecord(lab, "upload", { name });
}

function keptContent({ base64 }) {
  try {
    return base64 && Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)).buffer;
  } catch {
    return null;
  }
}

// Resolves once the file that was given before a reload is back.
export async function offerUpload(lab, ask) {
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
    const { notice } = await send(request, [content.slice(0)]);
    if (!notice) keepFile(lab, request, content);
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
    writeRecord(lab, "upload", null);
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

  const kept = readRecord(lab, "upload");
  if (!kept) return;
  status.parentElement.open = true;
  const content = keptContent(kept);
  const request = { type: "upload", name: kept.name, skip: kept.skip };
  if (content && !(await send(request, [content])).notice) return session.change("refresh");
  skip.hidden = true;
  status.textContent = `${words.chooseAgain} ${kept.name ?? ""}`;
  writeRecord(lab, "upload", null);
}
