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

// The lab that a link names takes it. If the page has no such lab, its first says so.
export async function followLink(lab, present) {
  const query = new URLSearchParams(location.search);
  if (!query.has("lab")) return;
  const other = document.querySelector(".book-language");
  if (other && other.lang === query.get("lang")) {
    query.delete("lang");
    return location.replace(`${other.pathname}?${query}`);
  }
  const take = () => lab.session.change("link", location.search.slice(0, MAX_LINK));
  const mine = query.get("lab") === lab.about.id;
  if (mine) take();
  await pageIsReady();
  if (!mine) {
    const all = [...document.querySelectorAll(".rc-lab")];
    if (!window.rcteach?.base || all[0] !== lab.el || all.some((el) => el.dataset.lab === query.get("lab"))) return;
    take();
  }
  await lab.session.settled;
  lab.el.scrollIntoView();
  if (mine && query.has("present")) present();
}
