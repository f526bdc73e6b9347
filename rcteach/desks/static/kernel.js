// Requests to a widget's kernel, and plotly.js, which is loaded once a page.

import { h, uniqueId } from "./dom.js";

// Returns ask(request, buffers), which resolves with the kernel's reply.
export function connect(model) {
  const waiting = new Map();
  const hear = (reply, buffers) => waiting.get(reply?.id)?.({ ...reply, buffers });
  model.on("msg:custom", hear);
  return async (request, buffers) => {
    const id = uniqueId();
    // anywidget passes on no message if this script took over 2 s to load, so listen to the kernel as well.
    const stream = model.widget_manager?.kernel?.anyMessage;
    const overhear = (_, { msg, direction }) => direction === "recv" && hear(msg.content.data?.content, msg.buffers);
    stream?.connect(overhear);
    const reply = await new Promise((resolve) => {
      waiting.set(id, resolve);
      model.send({ ...request, id }, undefined, buffers);
    });
    waiting.delete(id);
    stream?.disconnect(overhear);
    return reply;
  };
}

// JupyterLab would take the keys pressed in `el` as its own commands, and would cancel Enter in a text box.
export function keepKeys(el) {
  // Its shortcuts match whatever has the focus, so a mark on `el` alone would come too late.
  el.addEventListener("focusin", ({ target }) => (target.dataset.lmSuppressShortcuts = "true"));
  el.addEventListener("beforeinput", (event) => event.inputType === "insertLineBreak" && event.stopPropagation(), true);
}

function runScript(src) {
  return new Promise((resolve, reject) => {
    document.head.append(h("script", { src, onload: () => resolve(window.Plotly), onerror: reject }));
  });
}

// From the page's static URL if it has one, or else over the widget's own connection.
export function loadPlotly(ask) {
  const page = (window.rcteach ??= {});
  const fromKernel = async () => {
    const { buffers } = await ask({ type: "plotly" });
    const source = ["(function (define, module, exports) {", buffers[0], "\n}).call(window)"];
    return runScript(URL.createObjectURL(new Blob(source, { type: "text/javascript" })));
  };
  const fromPage = async () => {
    await (page.plotlyReady ?? (page.plotly && runScript(page.plotly)));
    return window.Plotly;
  };
  return (page.plotlyLoaded ??= fromPage()
    .catch(() => null)
    .then((found) => found ?? fromKernel()));
}
