// The page's side of the worker. It is started once, and outlives every change of page.

import { pause } from "./download.js";

const WORKER_TRIES = 3;

// It fires "change" when `state` (idle, starting, stalled, running, broken) or `progress` changes.
export class Python extends EventTarget {
  state = "idle";
  progress = 0;
  waiting = new Map();
  count = 0;

  // `absolute` resolves an address of the site.
  constructor(setup, absolute) {
    super();
    const located = (key, value) => (key === "url" ? absolute(value) : value);
    this.setup = JSON.parse(JSON.stringify(setup), located);
    this.started = new Promise((resolve) => (this.settle = resolve));
  }

  become(state) {
    this.state = state;
    this.dispatchEvent(new Event("change"));
  }

  async start(tries = 1) {
    if (this.state !== "idle" && tries === 1) return;
    this.become("starting");
    try {
      if (typeof WebAssembly !== "object") throw new Error("this browser has no WebAssembly");
      this.worker = new Worker(`${this.setup.worker.url}${tries > 1 ? `?try=${tries}` : ""}`, { type: "module" });
    } catch (error) {
      return this.fail(error.message);
    }
    this.worker.onmessage = ({ data }) => this.hear(data);
    this.worker.onerror = async (event) => {
      this.worker.terminate();
      if (this.state === "running" || tries === WORKER_TRIES) return this.fail(event.message ?? "the worker did not load");
      await pause(1000 * tries);
      this.start(tries + 1);
    };
    if ((await this.send({ setup: this.setup })).broken) return;
    this.become("running");
    this.settle();
  }

  hear({ id, text, files, progress, stalled, broken }) {
    if (broken) return this.fail(broken);
    if (stalled) return this.become("stalled");
    if (progress !== undefined) {
      const further = progress > this.progress;
      this.progress = Math.max(progress, this.progress);
      return further && this.become("starting");
    }
    this.waiting.get(id)({ ...JSON.parse(text), files });
    this.waiting.delete(id);
  }

  fail(why) {
    console.warn(`Python has stopped: ${why}`);
    this.worker?.terminate();
    for (const resolve of this.waiting.values()) resolve({ broken: true });
    this.waiting.clear();
    this.become("broken");
    this.settle();
  }

  send(data) {
    const id = ++this.count;
    this.worker.postMessage({ ...data, id });
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }

  // Resolves with what `take` in inside.py answers, or with `broken`, or with `missing` if a download failed.
  async take(message, files = []) {
    await this.started;
    if (this.state === "broken") return { broken: true };
    const answer = await this.send({ message: JSON.stringify(message), files });
    if (answer.fault) console.error(answer.fault);
    return answer;
  }
}
