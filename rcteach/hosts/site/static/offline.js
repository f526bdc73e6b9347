// The service worker: it keeps one whole build, and nothing that it has not checked.
// The build puts SITE before this: its `build`, its `pages`, and the SHA-256 of its other `files`.
/* global SITE */

const PREFIX = `rcteach-site ${self.registration.scope} `;
const CACHE = PREFIX + SITE.build;
const TRIES = 3;
const AT_ONCE = 4;
const PATIENCE_MS = 3000;
const PAGES = new Set(SITE.pages);
const TYPES = { js: "text/javascript", css: "text/css", svg: "image/svg+xml", png: "image/png", json: "application/json", txt: "text/plain; charset=utf-8", html: "text/html; charset=utf-8" };

const addressOf = (name) => new URL(name, self.registration.scope).href;

// Some hosts add to a page, so a page is known by its build and its last line.
async function isSound(name, bytes) {
  if (PAGES.has(name)) {
    const text = new TextDecoder().decode(bytes);
    return text.includes(SITE.build) && text.includes("</html>");
  }
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("").startsWith(SITE.files[name]);
}

// From an earlier build if it is the same there, or else from the host.
async function keep(cache, name) {
  const url = addressOf(name);
  if (await cache.match(url)) return;
  for (let tries = 0; tries <= TRIES; tries++) {
    try {
      const response = await (tries ? fetch(url, { cache: tries > 1 ? "reload" : "force-cache" }) : caches.match(url));
      const bytes = response?.ok && (await response.arrayBuffer());
      if (!bytes || !(await isSound(name, bytes))) continue;
      const headers = { "Content-Type": TYPES[name.split(".").pop()] ?? "application/octet-stream" };
      return await cache.put(url, new Response(bytes, { headers }));
    } catch {
      // It is tried again.
    }
  }
  throw new Error(`${name} could not be kept`);
}

async function install() {
  const cache = await caches.open(CACHE);
  const names = [...PAGES, ...Object.keys(SITE.files)];
  await Promise.all(Array.from({ length: AT_ONCE }, async () => {
    while (names.length) await keep(cache, names.shift());
  }));
  await self.skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  await self.clients.claim();
}

const kept = (name) => caches.match(addressOf(name), { cacheName: CACHE });

// The host comes first, so that a new build is seen at once.
async function navigate(request, name) {
  const asked = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  const late = new Promise((done) => setTimeout(done, PATIENCE_MS));
  const response = await Promise.race([asked.catch(() => null), late]);
  return response?.ok || response?.type === "opaqueredirect" ? response : ((await kept(name)) ?? asked);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const url = new URL(request.url);
  if (request.method !== "GET" || !request.url.startsWith(self.registration.scope)) return;
  const name = (url.origin + url.pathname).slice(self.registration.scope.length).replace(/(^|\/)$/, "$1index.html");
  if (request.mode === "navigate" && PAGES.has(name)) event.respondWith(navigate(request, name));
  else if (request.mode === "navigate" && PAGES.has(`${name}/index.html`)) event.respondWith(Response.redirect(addressOf(`${name}/${url.search}`)));
  else if (PAGES.has(name) || name in SITE.files) event.respondWith(kept(name).then((found) => found ?? fetch(request)));
});
