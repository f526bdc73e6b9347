// Brings a served page to life: fills its slots from the kernel, and says so when the kernel is gone.
(() => {
  const config = JSON.parse(document.getElementById("book-config").textContent);
  const one = (selector) => document.querySelector(selector);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const element = (tag, className, textContent) => Object.assign(document.createElement(tag), { className, textContent });
  const PLACE = "rcteach:place";
  const TYPESET = "text/vnd.rcteach.steps+html";

  const absolute = (address) => (address ? new URL(address, location).href : undefined);
  window.rcteach = { plotly: config.plotly, base: absolute(config.base), room: absolute(config.room) };

  // A script added before the load event would hold up Voilà, which starts on it.
  function loadPlotly() {
    window.rcteach.plotlyReady = new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src: config.plotly, onerror: reject });
      script.onload = () => resolve(window.Plotly);
      if (document.readyState === "complete") document.head.append(script);
      else addEventListener("load", () => setTimeout(() => document.head.append(script)));
    });
    return window.rcteach.plotlyReady;
  }

  function save() {
    dispatchEvent(new Event("rcteach:save"));
    const block = all("[data-block]").find((node) => node.getBoundingClientRect().bottom > 0);
    if (!block || scrollY < 100) return;
    history.scrollRestoration = "manual";
    try {
      sessionStorage.setItem(PLACE, JSON.stringify([block.dataset.block, block.offsetHeight, block.getBoundingClientRect().top]));
    } catch {} // storage may be switched off
  }

  function restorePlace() {
    try {
      const [index, height, top] = JSON.parse(sessionStorage.getItem(PLACE));
      sessionStorage.removeItem(PLACE);
      const block = one(`[data-block="${index}"]`);
      block.querySelector(".book-waiting")?.style.setProperty("min-height", `${height}px`);
      scrollBy(0, block.getBoundingClientRect().top - top);
      history.scrollRestoration = "auto";
    } catch {} // nothing was saved
  }

  function resume() {
    save();
    location.reload();
  }

  let leaving = false;
  let told = null;
  function tell(words) {
    if (leaving || words === told) return;
    told = words;
    one(".book-stopped p").textContent = words ?? "";
    one(".book-stopped").hidden = !words;
    document.body.classList.toggle("book-halted", Boolean(words));
    if (words && document.fullscreenElement) document.exitFullscreen();
  }

  // Wi-Fi can fail without closing the socket, so a request that goes unanswered counts as a lost connection too.
  function watch(kernel) {
    const asked = new Map();
    let heard = Date.now();
    const check = () => {
      if (kernel.connectionStatus === "connected") heard = Date.now();
      const oldest = asked.values().next().value ?? Date.now();
      if (kernel.status === "dead" || kernel.isDisposed) tell(config.words.stopped);
      else tell(Date.now() - heard > 4000 || Date.now() - oldest > 15000 ? config.words.offline : null);
    };
    kernel.anyMessage.connect((_, { msg, direction }) => {
      if (direction === "send" && msg.content.data?.method === "custom") asked.set(msg.header.msg_id, Date.now());
      else if (msg.content.execution_state === "idle") asked.delete(msg.parent_header.msg_id);
    });
    kernel.statusChanged.connect(check);
    setInterval(check, 1000);
  }

  async function outputs() {
    for (;;) {
      const answer = await (await fetch(`${config.base}api/kernels/${config.seat}/outputs`)).json();
      if (answer.outputs || !answer.alive) return answer.outputs;
    }
  }

  async function fill(slot, shown, rendermime) {
    const waiting = slot.querySelector(".book-waiting");
    slot.replaceChildren();
    if (waiting && shown.some((output) => output.data)) holdHeight(slot, waiting.style.minHeight);
    for (const output of shown) {
      const kind = output.data && rendermime.preferredMimeType(output.data, "any");
      if (output.failed) {
        slot.append(element("p", "book-prose book-failed", config.words.failed));
        console.error(`Block ${slot.dataset.block} failed; see the server's log.`);
      } else if (output.data?.[TYPESET]) {
        slot.append(Object.assign(element("div", "book-worked rc-steps"), { innerHTML: output.data[TYPESET] }));
      } else if (!kind || kind === "text/plain") {
        if (!slot.lastChild?.matches(".book-printed")) slot.append(element("pre", "book-printed", ""));
        const lines = (output.text ?? output.data["text/plain"] ?? "").replace(/\n$/, "").split("\n");
        slot.lastChild.append(...lines.map((line) => element("span", "", line))); // so that a long line hangs
      } else {
        const view = rendermime.createRenderer(kind);
        if (!/widget-view|plotly/.test(kind)) view.addClass("book-prose");
        view.constructor.attach(view, slot);
        await view.renderModel(rendermime.createModel({ data: output.data, trusted: true }));
      }
    }
  }

  // A widget draws a moment after it is attached. Until then its slot keeps its height, so the text stays put.
  function holdHeight(slot, height) {
    slot.classList.add("book-filling");
    slot.style.minHeight = height;
    const observer = new MutationObserver(() => {
      if (!slot.querySelector(":scope > * > * > *, .book-prose, .book-worked, .book-figure")) return;
      slot.classList.remove("book-filling");
      slot.style.minHeight = "";
      observer.disconnect();
    });
    observer.observe(slot, { childList: true, subtree: true });
  }

  async function start() {
    const voila = new Promise((resolve) =>
      Object.defineProperty(window, "jupyterapp", {
        configurable: true,
        set(value) {
          Object.defineProperty(window, "jupyterapp", { value });
          resolve(value);
        },
      }),
    );
    const shown = await outputs().catch(() => null);
    const manager = shown && (await voila).widgetManager;
    if (!manager) return tell(config.words.stopped);
    watch(manager.kernel);
    window.rcteachFigures(manager.rendermime, () => window.rcteach.plotlyReady ?? loadPlotly());
    if (!manager.restoredStatus) await new Promise((resolve) => manager.restored.connect(resolve));
    await Promise.all(all(".book-output").map((slot) => fill(slot, shown[slot.dataset.block], manager.rendermime)));
    document.body.dataset.ready = "";
  }

  // Of Voilà's styles only MathJax's fonts and the controls' icons are wanted; the rest would make the page look like a notebook.
  one("#book-voila-style")?.addEventListener("load", () => {
    for (const style of all("head > style")) if (!/MJXTEX|Font Awesome Free/.test(style.textContent)) style.remove();
  });

  one(".book-language").addEventListener("click", (event) => {
    event.currentTarget.search = location.search;
    save();
  });
  one(".book-stopped button").addEventListener("click", resume);
  restorePlace();

  if (!config.seat) return void (document.body.dataset.ready = "");
  // Voilà hangs up on beforeunload, even when the page then stays, as it does for a download. Hang up on pagehide.
  addEventListener("beforeunload", (event) => event.stopImmediatePropagation());
  addEventListener("pagehide", () => {
    leaving = true;
    navigator.sendBeacon(`${config.base}voila/api/shutdown/${config.seat}`);
  });
  addEventListener("pageshow", (event) => event.persisted && resume());
  if (config.labs) loadPlotly();
  start();
})();
