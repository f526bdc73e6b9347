// The exercises as a Jupyter widget.

import { connect, loadPlotly } from "../kernel.js";
import { Practice } from "./practice.js";

function render({ model, el }) {
  const ask = connect(model);
  const practice = new Practice({ about: model.get("about"), first: model.get("first"), ask, plotly: loadPlotly(ask) });
  el.append(practice.el);
  // JupyterLab would take these keys as commands.
  practice.el.dataset.lmSuppressShortcuts = "true";
  return () => practice.close();
}

export default { render };
