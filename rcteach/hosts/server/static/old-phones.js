// What anywidget needs in order to work on a slow or an old phone.
(() => {
  // It gives a widget's script 2 s to load, and after that drops every message from the kernel.
  const timeout = AbortSignal.timeout?.bind(AbortSignal);
  AbortSignal.timeout = (ms) => timeout?.(Math.max(ms, 300_000)) ?? new AbortController().signal;

  // It draws nothing in a browser that lacks this.
  AbortSignal.any ??= (signals) => {
    const joined = new AbortController();
    for (const signal of signals) {
      if (signal.aborted) joined.abort(signal.reason);
      else signal.addEventListener("abort", () => joined.abort(signal.reason), { signal: joined.signal });
    }
    return joined.signal;
  };
})();
