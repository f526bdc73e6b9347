// The exercises as a Jupyter widget.

import { connect, keepKeys, loadPlotly } from "../kernel.js";
import { Practice } from "./practice.js";

function render({ model, el }) {
  const ask = connect(model);
  const practice = new Practice({ about: model.get("about"), first: model.get("first"), ask, plotly: loadPlotly(ask) });
  el.append(practice.el);
  keepKeys(practice.el);
  return () => practice.close();
}

export default { render };
