// "Copy link" with its QR code, and the opening of such a link.

import { h } from "../dom.js";

const MAX_LINK = 2001; // one more than the kernel takes, so that it can say why

// Where the link points, and why others might not reach it.
function addressOf({ about, words }) {
  const { room, base } = window.rcteach ?? {};
  if (!base) return [new URL(about.route, "http://localhost:8866/").href, words.linkNeedsServer];
  const here = location.pathname.slice(new URL(base).pathname.length);
  const address = new URL(here, room ?? base);
  return [address.href, ["localhost", "127.0.0.1", "[::1]"].includes(address.hostname) ? words.linkIsLocal : ""];
}

async function copy(box) {
  box.select();
  try {
    await navigator.clipboard.writeText(box.value);
    return true;
  } catch {
    return document.execCommand("copy"); // a page on plain http has no clipboard API
  }
}

export function offerLink(lab, ask) {
  const { words, session } = lab;
  const box = h("input", { type: "text", readonly: true, "aria-label": words.link });
  const [picture, caution, status] = [h("img", { alt: words.qr }), h("p"), h("span", { role: "status" })];
  const copied = async () => (status.textContent = (await copy(box)) ? words.copied : "");
  const dialog = h("dialog.rc-share", { "aria-label": words.link }, picture, box, caution,
    h("div", {}, status, lab.button("copy", copied, words.link), lab.button("close", () => dialog.close())));
  dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
  lab.el.append(dialog);
  lab.tools.append(lab.button("link", async () => {
    lab.player.stop();
    await session.settled;
    const [address, why] = addressOf(lab);
    const reply = await ask({ type: "link", state: session.view.state, address });
    if (reply.notice) return lab.tell(reply.notice);
    [box.value, picture.src, caution.textContent] = [reply.url, reply.qr, why];
    dialog.showModal();
    await copied();
  }));
}

async function pageIsReady() {
  while (window.rcteach?.base && !("ready" in document.body.dataset)) await new Promise((done) => setTimeout(done, 50));
}

// A link wins once: it leaves the address when the lab leaves its case, so that a reload keeps the reader's values.
function dropLinkOnChange({ session }, signal) {
  const [{ search }, linked] = [location, JSON.stringify(session.view.state)];
  const drop = () => location.search === search && history.replaceState(history.state, "", location.pathname + location.hash);
  session.addEventListener("change", ({ detail: [kind] }) => kind === "refresh" || drop(), { signal });
  session.addEventListener("view", () => JSON.stringify(session.view.state) === linked || drop(), { signal });
}

// Labs are mounted in any order, and each moves those below it. Hold this one in view until the reader takes over.
async function bringIntoView(lab, count, signal) {
  let held = true;
  for (const type of ["wheel", "pointerdown", "keydown"]) addEventListener(type, () => (held = false), { once: true, signal });
  while (held && !signal.aborted) {
    lab.el.scrollIntoView();
    if (document.querySelectorAll(".rc-lab").length >= count) return;
    await new Promise((done) => setTimeout(done, 100));
  }
}

// The lab that a link names takes it. If the page has no such lab, its first says so.
export async function followLink(lab, ask, present, signal) {
  const query = new URLSearchParams(location.search);
  if (!query.has("lab")) return;
  const other = document.querySelector(".book-language");
  if (other && other.lang === query.get("lang")) {
    query.delete("lang");
    return location.replace(`${other.pathname}?${query}`);
  }
  const take = async () => {
    const linked = location.search.slice(0, MAX_LINK);
    lab.session.change("state", lab.session.first.state);
    await lab.session.change("link", linked);
    dropLinkOnChange(lab, signal);
  };
  const mine = query.get("lab") === lab.about.id;
  if (mine) await take();
  else if (!window.rcteach?.base || lab.about.place) return;
  await pageIsReady();
  // The kernel knows every lab of the page, those that are not yet mounted too.
  const { labs } = window.rcteach?.base ? await ask({ type: "labs" }) : { labs: [] };
  if (!mine) {
    if (labs.includes(query.get("lab"))) return;
    await take();
  } else if (labs.length && labs.indexOf(lab.about.id) !== lab.about.place) return;
  bringIntoView(lab, labs.length, signal);
  if (mine && query.has("present")) present();
}
