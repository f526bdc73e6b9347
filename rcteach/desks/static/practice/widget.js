// The exercises as a Jupyter widget.

import { connect, keepKeys, loadPlotly } from "../kernel.js";
import { Homework } from "./homework.js";
import { Practice } from "./practice.js";

function render({ model, el }) {
  const ask = connect(model);
  const link = new URLSearchParams(location.search).get("homework");
  const practice = new (link ? Homework : Practice)({ about: model.get("about"), first: model.get("first"), ask, plotly: loadPlotly(ask), link });
  el.append(practice.el);
  keepKeys(practice.el);
  return () => practice.close();
}

export default { render };
