// Brings a site's page to life, and changes page without a new load, so that Python need not start again.

import { pause } from "./download.js";
import { Python } from "./python.js";
import { Sketcher } from "./sketcher.js";
import { Visit } from "./visit.js";

const configOf = (page) => JSON.parse(page.getElementById("site-config")?.textContent ?? "null");
const site = configOf(document);
const root = new URL(site.base, location).href;
const absolute = (address) => new URL(address, root).href;
const python = new Python(site.python, absolute);
const sketcher = new Sketcher(absolute(site.plotly));
Object.assign((window.rcteach ??= {}), { base: root, plotlyLoaded: Promise.resolve(sketcher), python });

// The page's folder under the root, or undefined for any address that is not one of the site's pages.
function folderOf({ origin, pathname }) {
  if (!`${origin}${pathname}/`.startsWith(root)) return undefined;
  const route = `${origin}${pathname}`.slice(root.length).replace(/(^|\/)index\.html$|\/$/, "");
  const folder = route && `${route}/`;
  return site.folders.includes(folder) ? folder : undefined;
}

let visit;
let shown = folderOf(location);
let turns = 0;

function placeNow() {
  const block = [...document.querySelectorAll("[data-block]")].find((el) => el.getBoundingClientRect().bottom > 0);
  return block && scrollY > 100 ? [block.dataset.block, block.getBoundingClientRect().top] : null;
}

function goTo(place) {
  const block = place && document.querySelector(`[data-block="${place[0]}"]`);
  if (block) return scrollBy(0, block.getBoundingClientRect().top - place[1]);
  const name = new URLSearchParams(`=${location.hash.slice(1).replaceAll("+", "%2B")}`).get("");
  const target = name && document.getElementById(name);
  target?.closest?.("details")?.setAttribute("open", "");
  return target?.scrollIntoView?.();
}

// The labs are taller than their stills, so the place is found again once they are there, unless the reader has moved.
function begin(place) {
  const mine = (visit = new Visit(configOf(document), { python, sketcher, absolute }));
  let held = true;
  for (const type of ["wheel", "pointerdown", "keydown"]) addEventListener(type, () => (held = false), { signal: mine.leaving.signal });
  goTo(place);
  mine.mounted.then(() => held && !mine.left && goTo(place));
  mine.live.then(() => pause(0)).then(() => readAhead(mine));
}

// The next chapter's labs are loaded one at a time, so that a slider never waits for more than one.
async function readAhead(from) {
  const next = !from.left && document.querySelector('a[rel="next"]');
  const page = next && (await fetchPage(folderOf(next)));
  for (const { lab } of page ? configOf(page).widgets : []) if (lab && !from.left) await python.take({ ahead: lab });
}

async function fetchPage(folder) {
  try {
    const response = await fetch(absolute(`${folder}index.html`));
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    return configOf(page)?.build === site.build ? page : null;
  } catch {
    return null;
  }
}

// A page of another build, or one that cannot be had, is left to the browser.
async function turnTo(url, { place = null, push = true } = {}) {
  const [folder, turn] = [folderOf(url), ++turns];
  document.body.style.cursor = "progress";
  const page = await fetchPage(folder);
  if (turn !== turns) return;
  document.body.style.cursor = "";
  const address = absolute(folder + site.index) + url.search + url.hash;
  if (!page) return push ? location.assign(address) : location.reload();
  visit.leave();
  if (push) {
    history.replaceState({ place: placeNow() }, "");
    history.pushState({ place }, "", address);
  }
  shown = folder;
  document.title = page.title;
  document.documentElement.lang = page.documentElement.lang;
  for (const link of document.querySelectorAll('link[rel="manifest"]')) link.href = absolute(`${configOf(page).home}manifest.json`);
  for (const unwanted of page.querySelectorAll("noscript")) unwanted.remove();
  const body = document.adoptNode(page.body);
  for (const name of document.body.getAttributeNames()) document.body.removeAttribute(name);
  for (const { name, value } of body.attributes) document.body.setAttribute(name, value);
  document.body.replaceChildren(...body.childNodes);
  scrollTo(0, 0);
  document.querySelector("main").focus({ preventScroll: true });
  begin(place);
  dispatchEvent(new Event("rcteach:page"));
}

addEventListener("click", (event) => {
  const link = event.target.closest?.("a[href]");
  const plain = !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || event.defaultPrevented);
  if (!link || !plain || link.target || link.hasAttribute("download")) return;
  const url = new URL(link.getAttribute("href"), location);
  const folder = folderOf(url);
  if (folder === undefined || (url.hash && url.pathname === location.pathname && url.search === location.search)) return;
  event.preventDefault();
  const translating = link.matches(".book-language");
  if (translating) url.search = location.search;
  turnTo(url, { place: translating ? placeNow() : null });
});
addEventListener("popstate", ({ state }) => {
  if (folderOf(location) !== shown) turnTo(new URL(location), { place: state?.place, push: false });
  else {
    turns++;
    if (state?.place) goTo(state.place);
  }
});
addEventListener("pagehide", () => history.replaceState({ place: placeNow() }, ""));

// An install that fails has kept what it had checked, so each try gets further.
async function keepOffline() {
  for (let wait = 5000; ; wait = Math.min(2 * wait, 120000)) {
    const registration = await navigator.serviceWorker.register(absolute("offline.js"), { updateViaCache: "none" });
    await registration.update().catch(() => {});
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (worker && !["activated", "redundant"].includes(worker.state)) {
      await new Promise((done) => worker.addEventListener("statechange", done, { once: true }));
    }
    if (worker?.state === "activated") return;
    await pause(wait);
  }
}

// The head outlives the address that its links are relative to.
for (const link of document.head.querySelectorAll('link:not([rel="stylesheet"])')) link.setAttribute("href", link.href);
begin(history.state?.place);
visit.live.then(async () => {
  await sketcher.load().catch(() => sketcher.load()).catch(() => {});
  try {
    if (!site.offline) return;
    await keepOffline();
    document.documentElement.dataset.offline = "";
  } catch {
    // Plain http, a private window and some frames allow no service worker. The site then needs its host.
  }
});
