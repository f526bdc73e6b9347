// The lab as a Jupyter widget.

import { connect, keepKeys, loadPlotly } from "../kernel.js";
import { answerCaseLinks } from "./cases.js";
import { offerChallenges } from "./challenges.js";
import { followSettings } from "./follow.js";
import { Lab } from "./lab.js";
import { remember } from "./memory.js";
import { offerPapers } from "./papers.js";
import { offerPresenting } from "./present.js";
import { followLink, offerLink } from "./share.js";
import { offerUpload } from "./upload.js";

function render({ model, el }) {
  const ask = connect(model);
  const lab = new Lab({ about: model.get("about"), first: model.get("first"), ask, plotly: loadPlotly(ask), folded: true });
  const closing = new AbortController();
  el.append(lab.el);
  lab.el.lab = lab;
  offerLink(lab, ask);
  offerPapers(lab, ask);
  const uploaded = offerUpload(lab, ask);
  const present = offerPresenting(lab, closing.signal);
  lab.restored = Promise.all([uploaded, remember(lab, closing.signal)]).then(() => {
    offerChallenges(lab, closing.signal);
    followSettings(lab, closing.signal);
    followLink(lab, ask, present, closing.signal); // it asks for the link's case at once, so a prediction's comes after
  });
  answerCaseLinks(lab, closing.signal);
  model.on("msg:custom", (message) => message.type === "state" && lab.session.change("state", message.state));
  keepKeys(lab.el);
  return () => {
    closing.abort();
    lab.close();
  };
}

export default { render };
