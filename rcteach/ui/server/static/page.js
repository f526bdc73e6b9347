// Brings a served page to life: fills its slots from the kernel, and says so when the kernel is gone.
(() => {
  const config = JSON.parse(document.getElementById("rc-config").textContent);
  const one = (selector) => document.querySelector(selector);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const element = (tag, className, textContent) => Object.assign(document.createElement(tag), { className, textContent });
  const PLACE = "rcteach:place";

  window.rcteach = { plotly: config.plotly, ...(config.room && { room: new URL(config.room, location).href }) };

  // A script added before the load event would hold up Voilà, which starts on it.
  function loadPlotly() {
    window.rcteach.plotlyReady = new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src: config.plotly, onerror: reject });
      script.onload = () => resolve(window.Plotly);
      addEventListener("load", () => setTimeout(() => document.head.append(script)));
    });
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
      block.querySelector(".rc-waiting")?.style.setProperty("min-height", `${height}px`);
      scrollBy(0, block.getBoundingClientRect().top - top);
      history.scrollRestoration = "auto";
    } catch {} // nothing was saved
  }

  function resume() {
    save();
    location.reload();
  }

  let leaving = false;
  function tell(words) {
    if (leaving) return;
    one(".rc-stopped p").textContent = words ?? "";
    one(".rc-stopped").hidden = !words;
    document.body.classList.toggle("rc-halted", Boolean(words));
    if (words && document.fullscreenElement) document.exitFullscreen();
  }

  function watch(kernel) {
    let timer;
    const check = () => {
      clearTimeout(timer);
      if (kernel.status === "dead" || kernel.isDisposed) timer = setTimeout(tell, 0, config.words.stopped);
      else if (kernel.connectionStatus === "connected") tell(null);
      else timer = setTimeout(tell, 4000, config.words.offline);
    };
    for (const signal of [kernel.statusChanged, kernel.connectionStatusChanged, kernel.disposed]) signal.connect(check);
    if (kernel.status === "dead" || kernel.isDisposed) check();
  }

  async function outputs() {
    for (;;) {
      const answer = await (await fetch(`${config.base}api/kernels/${config.seat}/outputs`)).json();
      if (answer.outputs || !answer.alive) return answer.outputs;
    }
  }

  async function fill(slot, shown, rendermime) {
    const waiting = slot.querySelector(".rc-waiting");
    slot.replaceChildren();
    if (waiting && shown.some((output) => output.data)) holdHeight(slot, waiting.style.minHeight);
    for (const output of shown) {
      const kind = output.data && rendermime.preferredMimeType(output.data, "any");
      if (output.failed) {
        slot.append(element("p", "rc-prose rc-failed", config.words.failed));
        console.error(`Block ${slot.dataset.block} failed; see the server's log.`);
      } else if (!kind || kind === "text/plain") {
        if (!slot.lastChild?.matches(".rc-printed")) slot.append(element("pre", "rc-printed", ""));
        const lines = (output.text ?? output.data["text/plain"] ?? "").replace(/\n$/, "").split("\n");
        slot.lastChild.append(...lines.map((line) => element("span", "", line))); // so that a long line hangs
      } else {
        const view = rendermime.createRenderer(kind);
        if (!kind.includes("widget-view")) view.addClass("rc-prose");
        view.constructor.attach(view, slot);
        await view.renderModel(rendermime.createModel({ data: output.data, trusted: true }));
      }
    }
  }

  // A widget draws a moment after it is attached. Until then its slot keeps its height, so the text stays put.
  function holdHeight(slot, height) {
    slot.classList.add("rc-filling");
    slot.style.minHeight = height;
    const observer = new MutationObserver(() => {
      if (!slot.querySelector(":scope > * > * > *, .rc-prose")) return;
      slot.classList.remove("rc-filling");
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
    if (!manager.restoredStatus) await new Promise((resolve) => manager.restored.connect(resolve));
    await Promise.all(all(".rc-output").map((slot) => fill(slot, shown[slot.dataset.block], manager.rendermime)));
    document.body.dataset.ready = "";
  }

  // What scrolls sideways must be within the keyboard's reach; what does not must not be a stop on its way.
  const scrollers = new ResizeObserver(() => {
    for (const node of all(".rc-scroll, .rc-prose pre")) {
      if (node.scrollWidth > node.clientWidth) node.tabIndex = 0;
      else node.removeAttribute("tabindex");
    }
  });
  all(".rc-prose").forEach((node) => scrollers.observe(node));

  // Of Voilà's styles only MathJax's fonts are wanted; the rest would make the page look like a notebook.
  one("#rc-voila-style")?.addEventListener("load", () => {
    for (const style of all("head > style")) if (!style.textContent.includes("MJXTEX")) style.remove();
  });

  const menu = one(".rc-menu");
  addEventListener("click", (event) => (menu.open &&= menu.contains(event.target)));
  menu.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    menu.open = false;
    menu.firstElementChild.focus();
  });
  one(".rc-language").addEventListener("click", (event) => {
    event.currentTarget.search = location.search;
    save();
  });
  one(".rc-stopped button").addEventListener("click", resume);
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
