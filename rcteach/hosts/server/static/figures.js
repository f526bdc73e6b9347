// Draws a notebook's own plotly figures, with the page's copy of plotly.js.
(() => {
  const KIND = "application/vnd.plotly.v1+json";
  const HEIGHT = 450; // plotly's own default

  function createRenderer(rendermime, plotly) {
    const view = rendermime.createRenderer("text/html"); // for its widget, which Jupyter's outputs know how to hold
    const graph = document.createElement("div");
    view.addClass("book-figure");
    view.node.append(graph);
    const render = async (model) => {
      const { data, layout = {}, frames, config } = structuredClone(model.data[KIND]);
      graph.style.height = `${layout.height ?? HEIGHT}px`;
      const Plotly = await plotly();
      await new Promise((resolve) => {
        const sized = new ResizeObserver(() => {
          if (!graph.clientWidth) return; // not yet attached, or in a closed tab
          if (graph.data) Plotly.Plots.resize(graph);
          resolve();
        });
        sized.observe(graph);
        view.disposed.connect(() => {
          sized.disconnect();
          Plotly.purge(graph);
        });
      });
      await Plotly.react(graph, { data, layout, frames, config: { ...config, displaylogo: false, showSendToCloud: false } });
    };
    view.renderModel = async (model) => void render(model); // a hidden figure must not hold up the page
    return view;
  }

  // `plotly` returns a promise of the library.
  window.rcteachFigures = (rendermime, plotly) =>
    rendermime.addFactory({ safe: true, mimeTypes: [KIND], createRenderer: () => createRenderer(rendermime, plotly) }, 0);
})();
