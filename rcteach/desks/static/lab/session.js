// A lab's conversation with its backend. One request is out at a time, and of what waits, the latest value wins.
// Changes are sent in order with the last confirmed state, so that typed text is read in the units it was typed in.

const SLOW_MS = 250;

// The inverse of `difference` in desks/patch.py. Whatever did not change keeps its identity.
export function patched(before, patch) {
  if (Array.isArray(patch)) return patch[0];
  if (!Object.keys(patch).length) return before;
  const after = Array.isArray(before) ? [...before] : { ...before };
  for (const [key, part] of Object.entries(patch)) after[key] = patched(before[key], part);
  return after;
}

export class Session extends EventTarget {
  queue = [];
  sent = [];
  pin = null;
  compare = false;
  busy = false;

  constructor(first, ask) {
    super();
    this.ask = ask;
    this.view = this.received = this.first = first;
    this.have = "first";
    this.turn = Promise.resolve();
  }

  // The views that a request gives. Requests take turns, as each reply is a patch on the one before.
  request(body, buffers) {
    const reply = this.turn.then(async () => {
      // While a slider moves, a panel may be drawn `rough`.
      const moving = Boolean(body.sweep) || typeof body.changes?.at(-1)?.[2] === "number";
      const { patches, id } = await this.ask({ type: "view", have: this.have, pin: this.pin, compare: this.compare, moving, ...body }, buffers);
      this.have = id;
      return patches.map((patch) => (this.received = patched(this.received, patch)));
    });
    this.turn = reply.catch(() => {});
    return reply;
  }

  show(view) {
    this.view = view;
    this.dispatchEvent(new Event("view"));
  }

  // A change is ["set", name, value], ["code", id], ["units", id], ["preset", n], ["action", n], ["reset"]…
  change(...change) {
    this.dispatchEvent(new CustomEvent("change", { detail: change }));
    const last = this.queue.findLastIndex((c) => c[0] !== "set" || c[1] === change[1]);
    if (change[0] === "set" && this.queue[last]?.[0] === "set") this.queue.splice(last, 1);
    this.queue.push(change);
    return (this.settled = this.busy ? this.settled : this.flush());
  }

  async flush() {
    this.busy = true;
    try {
      while (this.queue.length) {
        this.sent = this.queue.splice(0, 50);
        const slow = setTimeout(() => this.dispatchEvent(new Event("slow")), SLOW_MS);
        const [view] = await this.request({ state: this.view.state, changes: this.sent }).finally(() => {
          clearTimeout(slow);
          this.dispatchEvent(new Event("answered"));
        });
        this.sent = [];
        this.show(view);
      }
    } finally {
      this.busy = false;
    }
  }

  // Whether a value of this input is on its way, so that its control must not be set back.
  awaits(name) {
    return [...this.sent, ...this.queue].some((change) => change[0] === "set" && change[1] === name);
  }

  async setPinned(pinned) {
    await this.settled;
    this.pin = pinned ? this.view.state : null;
    return this.change("refresh");
  }
}
